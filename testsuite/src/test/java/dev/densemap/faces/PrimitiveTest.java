package dev.densemap.faces;

import static dev.densemap.suite.Calls.call;
import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.dict.KeyError;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntSet;
import dev.densemap.primitive.LongDoubleMap;
import dev.densemap.suite.Calls.Lambda;
import dev.densemap.suite.Scripts;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The unboxed surface of every generated variant. */
class PrimitiveTest {
  static Stream<Subject> maps() {
    return Subject.flat().filter(Subject::isMap);
  }

  @ParameterizedTest
  @MethodSource("maps")
  void mapsSpeakAsDictDoes(Subject subject) {
    for (long number :
        new long[] {0, -1, 5, Integer.MIN_VALUE, Long.MIN_VALUE + 1, Long.MAX_VALUE}) {
      Handle handle = subject.create();
      Object map = handle.storage();
      Object key = subject.key(number);
      Object one = subject.value(1);
      Object two = subject.value(2);
      assertEquals(key, fails(KeyError.class, () -> call(map, "at", key)).key());
      fails(KeyError.class, () -> call(map, "pop", key), "" + key);
      fails(KeyError.class, () -> call(map, "delete", key), "" + key);
      fails(KeyError.class, () -> call(map, "popItem"), "empty");
      assertEquals(
          List.of(two, two, false),
          List.of(
              call(map, "get", key, two), call(map, "pop", key, two), call(map, "discard", key)));
      assertEquals(
          List.of(true, false),
          List.of(call(map, "emplace", key, one), call(map, "emplace", key, two)));
      assertEquals(
          List.of(one, one, true),
          List.of(
              call(map, "setDefault", key, two),
              call(map, "get", key, two),
              call(map, "has", key)));
      assertEquals(
          two,
          call(map, "upsert", key, two, (Lambda) pair -> pair[0].equals(one) ? pair[1] : null));
      assertEquals(
          List.of(two, "{" + key + ": " + two + "}"),
          List.of(call(map, "at", key), map.toString()));
      assertEquals(two, call(map, "pop", key));
      assertEquals(one, call(map, "upsert", key, one, (Lambda) pair -> null));
      assertEquals(one, call(map, "pop", key, two));
      assertEquals(two, call(map, "setDefault", key, two));
      call(map, "delete", key);
      call(map, "set", key, one);
      assertEquals("(" + key + ", " + one + ")", call(map, "popItem").toString());
      if (subject.hasObjectValues()) {
        assertNull(call(map, "get", key));
        assertEquals(one, call(map, "computeIfAbsent", key, (Lambda) k -> one));
        assertEquals(
            List.of(one, one),
            List.of(call(map, "computeIfAbsent", key, (Lambda) k -> two), call(map, "get", key)));
        call(map, "set", key, map);
        assertEquals("{" + key + ": {...}}", map.toString());
      } else {
        assertEquals(one, call(map, "addTo", key, one));
        assertEquals(
            2 * ((Number) one).doubleValue(),
            ((Number) call(map, "addTo", key, one)).doubleValue());
      }
      assertEquals(
          List.of(true, true),
          List.of(
              call(handle.keyed().keys(), "has", key),
              call(handle.keyed().keys(), "discard", key)));
      assertEquals(0, handle.check().size());
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void anInsertAmongCollidingKeysSaysWhetherItAdded(Subject subject) {
    Handle handle = subject.create();
    Set<Object> added = new HashSet<>();
    Random random = new Random(3);
    for (int i = 0; i < 600; i++) {
      Object key = subject.key(new Random(random.nextInt(400)).nextLong());
      assertEquals(
          added.add(key),
          subject.isMap()
              ? call(handle.storage(), "emplace", key, subject.value(i))
              : call(handle.storage(), "add", key));
    }
    assertEquals(added, handle.check().set());
  }

  @ParameterizedTest
  @MethodSource("maps")
  void viewsAndItemsAreLive(Subject subject) throws Exception {
    Handle handle = subject.filled(40);
    Object map = handle.storage();
    List<Object> visited = new ArrayList<>();
    call(map, "forEach", (Lambda) entry -> visited.add(Map.entry(entry[0], entry[1])));
    assertEquals(new ArrayList<>(handle.map().entrySet()), visited);
    assertEquals(new ArrayList<>(handle.map().values()), call(call(map, "values"), "toList"));
    assertEquals(handle.map().hashCode(), map.hashCode());
    assertEquals(map, map.getClass().getConstructor(Map.class).newInstance(handle.map()));

    Object[] items = (Object[]) call(call(map, "items"), "toArray");
    assertArrayEquals(items, (Object[]) call(call(handle.copy().storage(), "items"), "toArray"));
    Object key = call(items[1], "key");
    Handle changed = handle.copy();
    changed.addKey(key, -1);
    assertNotEquals(items[1], ((Object[]) call(call(changed.storage(), "items"), "toArray"))[1]);
    assertTrue(!items[1].equals(items[2]) && !items[1].equals(key));
    for (Object other :
        List.of(
            changed.storage(),
            subject.filled(39).storage(),
            subject.create().fill(1, 41).storage(),
            handle.map())) {
      assertNotEquals(map, other);
    }
    call(map, "update", subject.create().fill(40, 900).storage());
    call(items[1], "setValue", subject.value(-1));
    assertEquals(subject.value(-1), handle.map().remove(key));
    assertEquals(subject.value(-1), call(items[1], "setValue", subject.value(-2)));
    assertEquals(
        List.of(subject.value(-2), 899), List.of(call(items[1], "value"), handle.check().size()));

    Lambda meddle =
        arguments ->
            handle.map().put(subject.key(-handle.size()), subject.value(0)) == null
                ? subject.value(0)
                : null;
    fails(ConcurrentModificationException.class, () -> call(map, "forEach", meddle));
    fails(
        ConcurrentModificationException.class,
        () -> call(map, "upsert", subject.key(100), subject.value(0), meddle));
    if (subject.hasObjectValues()) {
      fails(
          ConcurrentModificationException.class,
          () -> call(map, "computeIfAbsent", subject.key(5000), meddle));
    }
    fails(NullPointerException.class, () -> handle.map().put(null, subject.value(0)), "key");
    assertNull(handle.check().map().get(null));
  }

  @ParameterizedTest
  @EnumSource(names = {"INT_SET", "LONG_SET"})
  void setsSpeakAsKeySetDoes(Subject subject) {
    Handle handle = subject.filled(2);
    Object set = handle.storage();
    assertEquals(handle.set().hashCode(), set.hashCode());
    for (Object other :
        List.of(subject.filled(3).storage(), subject.create().fill(1, 3).storage(), handle.set())) {
      assertNotEquals(set, other);
    }
    call(set, "remove", subject.key(0));
    fails(KeyError.class, () -> call(set, "remove", subject.key(0)), "0");
    assertEquals(
        List.of("{1}", subject.key(1), "set()"),
        List.of(set.toString(), call(set, "pop"), set.toString()));
    fails(KeyError.class, () -> call(set, "pop"), "empty");
    fails(NullPointerException.class, () -> handle.set().add(null), "key");
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void unboxedDiscardMatchesTheModel(Subject subject) {
    for (Options<Object> options : List.of(Options.defaults(), Options.defaults().seed(1))) {
      Handle handle = subject.create(options);
      Set<Object> model = new HashSet<>();
      for (Scripts.Step step : Scripts.script(6, 20_000, 200)) {
        Object key = subject.key(step.key() * (long) step.key());
        if (step.kind() % 2 == 0) {
          assertEquals(model.remove(key), call(handle.storage(), "discard", key));
        } else {
          model.add(key);
          handle.addKey(key, 0);
        }
      }
      assertEquals(model, handle.check().set());
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void removalDuringIterationCrossesTheWrapAround(Subject subject) {
    for (int doomed = 0; doomed < 1 << 5; doomed++) {
      Handle handle = subject.create(Options.defaults().expectedSize(32));
      List.of(62, 63, 126, 127, 64).forEach(handle::add);
      assertEquals(3, handle.storage().stats().longestProbe());
      Set<Object> seen = new HashSet<>();
      for (Iterator<Object> keys = handle.keyed().iterator(); keys.hasNext(); ) {
        assertTrue(seen.add(keys.next()));
        if (((doomed >> (seen.size() - 1)) & 1) == 1) {
          keys.remove();
        }
      }
      assertEquals(
          List.of(5, 5 - Integer.bitCount(doomed)), List.of(seen.size(), handle.check().size()));
    }
  }

  @Test
  void anIteratorOfAnEmptyMapNoticesTheFirstKey() {
    IntIntMap map = new IntIntMap();
    var keys = map.iterator();
    map.set(1, 1);
    assertTrue(keys.hasNext());
    fails(ConcurrentModificationException.class, keys::nextInt);
  }

  @Test
  void poppingFromANearlyEmptyTableStopsPayingForItsSize() {
    IntSet set = new IntSet(Options.defaults().expectedSize(100_000));
    Random random = new Random(1);
    random.ints(100_000).forEach(set::add);
    int capacity = set.capacity();
    try (Storage.Pin unused = set.pin()) {
      fails(IllegalStateException.class, set::pop, "pinned");
    }
    while (!set.isEmpty()) {
      set.pop();
    }
    assertEquals(capacity, set.capacity());
    for (int key : random.ints(100).toArray()) {
      set.add(key);
      assertEquals(key, set.pop());
    }
    assertTrue(set.capacity() < 100);
  }

  @Test
  void oddDoublesAreOrdinaryValues() {
    LongDoubleMap map = new LongDoubleMap();
    map.set(1, Double.NaN);
    assertEquals(-0.0, map.addTo(2, -0.0));
    assertEquals(Map.of(1L, Double.NaN, 2L, -0.0), map.asMap());
    assertEquals(map, map.copy());
    assertEquals(7, map.get(3, 7));
    assertFalse(map.has(3));
  }

  @Test
  void lambdasAreUnambiguousAndNothingIsBoxed() {
    IntIntMap map = new IntIntMap(Options.defaults().expectedSize(50_000));
    long[] sum = {0};
    IntConsumer typed = key -> sum[0] += key;
    Runnable work =
        () -> {
          map.clear();
          for (int key = 1000; key < 51_000; key++) {
            map.addTo(key, map.get(key - 1, 1000));
            map.upsert(key, 1, Integer::sum);
          }
          sum[0] = map.values().intStream().asLongStream().sum();
          map.forEach(key -> sum[0] += key);
          map.forEach(typed);
          map.forEach((key, value) -> sum[0] -= key + value);
          map.keys().forEach(key -> sum[0] -= key);
        };
    work.run();
    assertTrue(Support.bytesAllocatedBy(work) < 10_000);
    assertEquals(0, sum[0]);
    assertArrayEquals(new int[] {7}, IntSet.of(7).keys().toArray());
    assertEquals("[7]", dev.densemap.primitive.LongSet.of(7, 7).keys().toString());
  }
}
