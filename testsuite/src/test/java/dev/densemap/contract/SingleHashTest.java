package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.ObjectDoubleMap;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A call that reads and then writes asks its key for a hash code once, present or absent. */
class SingleHashTest {
  private int hashes;

  private final Object key =
      new Object() {
        @Override
        public int hashCode() {
          return ++hashes * 0;
        }

        @Override
        public boolean equals(Object other) {
          return other == this;
        }
      };

  private <T> void assertOnce(Supplier<T> make, List<BiConsumer<T, Object>> calls) {
    for (BiConsumer<T, Object> call : calls) {
      T container = make.get();
      for (int round = 0; round < 3; round++) {
        hashes = 0;
        call.accept(container, key);
        assertEquals(1, hashes, container.getClass() + ", call " + calls.indexOf(call));
      }
    }
  }

  @Test
  void throughTheJdksInterface() {
    for (Subject subject : Subject.ordered().filter(Subject::isMap).toList()) {
      Object value = subject.value(1);
      Supplier<Handle> make = () -> subject.filled(3);
      this.<Map<Object, Object>>assertOnce(
          () -> make.get().map(),
          List.of(
              (map, key) -> map.put(key, value),
              (map, key) -> map.putIfAbsent(key, value),
              (map, key) -> map.merge(key, value, (a, b) -> b),
              (map, key) -> map.merge(key, value, (a, b) -> null),
              (map, key) -> map.compute(key, (k, old) -> value),
              (map, key) -> map.compute(key, (k, old) -> old == null ? value : null),
              (map, key) -> map.computeIfAbsent(key, k -> value),
              (map, key) -> map.computeIfPresent(key, (k, old) -> value)));
    }
  }

  @Test
  void whenAKeyIsRemovedThroughAView() {
    for (Subject subject : Subject.ordered().filter(Subject::isMap).toList()) {
      Map<Object, Object> map = subject.filled(3).map();
      map.put(key, subject.value(1));
      hashes = 0;
      assertTrue(map.keySet().remove(key));
      assertEquals(1, hashes, subject.name());
    }
  }

  @Test
  void throughTheContainersOwnCalls() {
    this.<ObjectIntMap<Object>>assertOnce(
        ObjectIntMap::new,
        List.of(
            (map, key) -> map.computeIfAbsent(key, k -> 1),
            (map, key) -> map.upsert(key, 1, Integer::sum),
            (map, key) -> map.setDefault(key, 1),
            (map, key) -> map.emplace(key, 1),
            (map, key) -> map.addTo(key, 1),
            (map, key) -> map.set(key, 1)));
    this.<ObjectDoubleMap<Object>>assertOnce(
        ObjectDoubleMap::new,
        List.of((map, key) -> map.computeIfAbsent(key, k -> 1), (map, key) -> map.addTo(key, 1)));
    this.<Dict<Object, Integer>>assertOnce(
        () -> new DefaultDict<>(() -> 0),
        List.of(
            Dict::at,
            (dict, key) -> dict.computeIfAbsent(key, k -> 1),
            (dict, key) -> dict.upsert(key, 1, Integer::sum),
            (dict, key) -> dict.emplace(key, 1)));
    this.<Counter<Object>>assertOnce(
        Counter::new,
        List.of(
            Counter::add,
            (counter, key) -> counter.set(key, 2),
            (counter, key) -> counter.subtract(List.of(key))));
  }
}
