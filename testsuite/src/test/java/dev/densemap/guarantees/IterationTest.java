package dev.densemap.guarantees;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** "Iteration" in docs/guarantees.md. */
class IterationTest {
  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void removingThroughAnIteratorSeesEachEntryOnce(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true));
    subject.scattered(100_000).keyed().forEach(key -> handle.addKey(key, 0));
    Object arrays = Internals.arrays(handle.storage());
    Set<Object> seen = new HashSet<>();
    for (Iterator<Object> keys = handle.keyed().iterator(); keys.hasNext(); ) {
      assertTrue(seen.add(keys.next()));
      if (seen.size() % 100 != 0) {
        keys.remove();
      }
    }
    assertEquals(List.of(100_000, 1000), List.of(seen.size(), handle.check().size()));
    assertEquals(arrays, Internals.arrays(handle.storage()));
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void overwritingWhileIteratingAFullTableRebuildsNothing(Subject subject) {
    Handle handle = subject.filled(100);
    handle.fill(100, handle.storage().capacity());
    List<Object> arrays = Internals.arrays(handle.storage());
    List<Object> keys = handle.keyed().toList();
    List<Object> seen = new ArrayList<>();
    for (Object key : handle.keyed()) {
      handle.addKey(key, -1);
      seen.add(key);
    }
    assertEquals(keys, seen);
    assertEquals(arrays, Internals.arrays(handle.storage()));
    assertEquals(Set.of(subject.value(-1)), new HashSet<>(handle.map().values()));
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void keptEntriesStayTheirOwn(Subject subject) {
    Handle handle = subject.filled(20);
    List<Map.Entry<Object, Object>> kept = new ArrayList<>(handle.map().entrySet());
    assertEquals(20, new HashSet<>(kept).size());
    Map.Entry<Object, Object> gone = kept.get(0);
    Map.Entry<Object, Object> staying = kept.get(10);
    Object value = gone.getValue();
    handle.map().remove(gone.getKey());
    handle.fill(20, 2000);
    assertEquals(value, gone.getValue());
    assertEquals(value, gone.setValue(subject.value(-1)));
    assertEquals(subject.value(-1), gone.getValue());
    assertFalse(
        handle.map().containsKey(gone.getKey()) || handle.map().containsValue(subject.value(-1)));
    staying.setValue(subject.value(-2));
    assertEquals(subject.value(-2), handle.map().get(staying.getKey()));
    handle.addKey(staying.getKey(), -3);
    assertEquals(subject.value(-3), staying.getValue());
    handle.storage().clearAndFree();
    assertEquals(subject.value(-3), staying.getValue());
  }

  @ParameterizedTest
  @EnumSource
  void nestedLoopsEachHaveAnIterator(Subject subject) {
    Set<Object> view = subject.filled(30).set();
    Set<List<Object>> pairs = new HashSet<>();
    for (Object outer : view) {
      for (Object inner : view) {
        pairs.add(List.of(outer, inner));
      }
    }
    assertEquals(900, pairs.size());
  }

  @ParameterizedTest
  @EnumSource
  void changingKeysInsideACallbackFailsFast(Subject subject) {
    Object present = subject.key(1);
    Object absent = subject.key(-5);
    for (int size : new int[] {2, 8, 100}) {
      Handle handle = subject.filled(size);
      int[] next = {1000};
      Supplier<Object> meddle =
          () -> {
            handle.add(next[0]);
            handle.remove(next[0]++);
            return subject.value(9);
          };
      List<Consumer<Map<Object, Object>>> calls = new ArrayList<>();
      calls.add(map -> handle.set().forEach(key -> assertNotNull(meddle.get())));
      calls.add(map -> handle.set().removeIf(key -> meddle.get() == null));
      calls.add(map -> handle.set().stream().forEach(key -> assertNotNull(meddle.get())));
      if (subject.isMap()) {
        calls.add(map -> map.computeIfAbsent(absent, key -> meddle.get()));
        calls.add(map -> map.computeIfPresent(present, (key, value) -> meddle.get()));
        calls.add(map -> map.compute(absent, (key, value) -> meddle.get()));
        calls.add(map -> map.merge(present, subject.value(1), (a, b) -> meddle.get()));
        calls.add(map -> map.forEach((key, value) -> assertNotNull(meddle.get())));
      }
      for (Consumer<Map<Object, Object>> call : calls) {
        fails(ConcurrentModificationException.class, () -> call.accept(handle.map()));
        assertEquals(subject.filled(size).storage(), handle.check().storage());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRebuildUnderAnIteratorIsReported(Subject subject) {
    List<Consumer<Storage>> rebuilds =
        List.of(
            Storage::rehash,
            s -> s.rehash(9999),
            s -> s.reserve(9999),
            Storage::shrinkToFit,
            s -> s.maxLoadFactor(0.001f),
            Storage::clear,
            Storage::clearAndFree);
    for (Consumer<Storage> rebuild : rebuilds) {
      Handle handle = subject.filled(100);
      handle.storage().reserve(1000);
      Iterator<Object> keys = handle.keyed().iterator();
      keys.next();
      rebuild.accept(handle.storage());
      fails(ConcurrentModificationException.class, keys::next);
      fails(ConcurrentModificationException.class, keys::remove);
    }
  }
}
