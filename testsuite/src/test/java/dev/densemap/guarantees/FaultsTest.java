package dev.densemap.guarantees;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Ways in which other hash tables have failed their users. These count work, and never time it. */
class FaultsTest {
  private static Handle scattered(Subject subject, int count) {
    Handle handle = subject.create();
    Random random = new Random(1);
    while (handle.size() < count) {
      handle.add(random.nextLong());
    }
    return handle;
  }

  /** Returns how many rebuilds some work caused, given how many keys it added or removed. */
  private static int rebuilds(Handle handle, int changes, Runnable work) {
    int before = Internals.modCount(handle.storage());
    work.run();
    return Internals.modCount(handle.storage()) - before - changes;
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void copyingInIterationOrderIsLinear(Subject subject) {
    Handle source = scattered(subject, 120_000);
    for (int generation = 0; generation < 2; generation++) {
      Handle copy = subject.create();
      for (Object key : source.keyed()) {
        copy.addKey(key, 1);
        if (copy.size() % 5000 == 0) {
          assertTrue(copy.storage().stats().meanProbe() < 4);
        }
      }
      source = copy;
    }
    Handle bulk = subject.create();
    if (subject.isMap()) {
      bulk.map().putAll(source.map());
    } else {
      bulk.set().addAll(source.set());
    }
    assertEquals(120_000, bulk.check().size());
    assertTrue(bulk.storage().stats().meanProbe() < 4);
  }

  @ParameterizedTest
  @EnumSource
  void churnAtAConstantSizeStaysLevel(Subject subject) {
    Handle handle = subject.create();
    long start = 0;
    for (long i = 0; i < 300_000; i++) {
      handle.add(i * 0x2C1B3C6D);
      handle.remove((i - 1000) * 0x2C1B3C6D);
      start = i == 10_000 ? handle.storage().stats().bytes() : start;
    }
    assertEquals(1000, handle.check().size());
    assertEquals(start, handle.storage().stats().bytes());
    assertTrue(start < 1000 * 70);
    assertTrue(handle.storage().stats().meanProbe() < 3);
    assertFalse(handle.has(-1));
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void pushingAndPoppingInALargeTableIsAmortised(Subject subject) {
    Handle handle = scattered(subject, 50_000);
    Random random = new Random(2);
    int rounds = 500_000;
    Runnable work =
        () -> {
          for (int i = 0; i < rounds; i++) {
            long key = i % 2 == 0 ? 7 : random.nextLong();
            if (!handle.has(key)) {
              handle.add(key);
              handle.remove(key);
            }
          }
        };
    assertTrue(rebuilds(handle, 2 * rounds, work) < 20);
    assertEquals(50_000, handle.check().size());
    assertTrue(!subject.isOrdered() || OrderedInternals.passedShare(handle.storage()) < 0.45);
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void drainingFromTheFrontIsLinear(Subject subject) {
    for (Handle handle : List.of(scattered(subject, 100_000), subject.filled(100_000))) {
      long steps = 0;
      while (handle.size() > 0) {
        steps += Internals.stepsToFirst(handle.storage());
        assertTrue(handle.keyed().discard(handle.keyed().iterator().next()));
      }
      assertTrue(steps < 1_000_000, steps + " steps");
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void removingThroughAnIteratorSeesEachEntryOnce(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true));
    scattered(subject, 100_000).keyed().forEach(key -> handle.addKey(key, 0));
    Object arrays = Internals.keyArray(handle.storage());
    Set<Object> seen = new HashSet<>();
    for (Iterator<Object> keys = handle.keyed().iterator(); keys.hasNext(); ) {
      assertTrue(seen.add(keys.next()));
      if (seen.size() % 100 != 0) {
        keys.remove();
      }
    }
    assertEquals(List.of(100_000, 1000), List.of(seen.size(), handle.check().size()));
    assertSame(arrays, Internals.keyArray(handle.storage()));
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void overwritingWhileIteratingAFullTableRebuildsNothing(Subject subject) {
    Handle handle = subject.filled(100);
    handle.fill(100, handle.storage().capacity());
    assertEquals(
        0, rebuilds(handle, 0, () -> handle.keyed().forEach(key -> handle.addKey(key, -1))));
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
  void missesEndInFullAndTrimmedTables(Subject subject) {
    for (int size = 0; size < 70; size++) {
      Handle handle =
          subject.create(Options.defaults().maxLoadFactor(1f).expectedSize(0)).fill(0, size);
      assertFalse(handle.has(size + 64));
      handle.storage().shrinkToFit();
      assertFalse(handle.check().has(size + 64));
      assertEquals(size + 5, handle.fill(size, size + 5).check().size());
    }
  }

  @Test
  void aNullValueIsReplacedOnlyByPutIfAbsent() {
    DenseHashMap<String, String> map = new DenseHashMap<>();
    map.put("k", null);
    assertFalse(map.insert("k", "x").inserted() || map.emplace("k", () -> "x").inserted());
    assertNull(map.getOrInsert("k", () -> "x"));
    assertNull(map.putIfAbsent("k", "y"));
    assertEquals("y", map.at("k"));

    Dict<String, String> dict = Dict.of("k", null);
    assertFalse(dict.emplace("k", "x"));
    assertNull(dict.setDefault("k", "x"));
    assertNull(dict.get("k", "fallback"));

    IntObjectMap<String> ints = new IntObjectMap<>();
    ints.set(1, null);
    assertFalse(ints.emplace(1, "x"));
    assertNull(ints.setDefault(1, "x"));
    assertNull(ints.computeIfAbsent(1, key -> "x"));
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void oddNumbersAreOrdinaryKeys(Subject subject) {
    List<Object> keys =
        List.of(0, -1, Integer.MIN_VALUE, Long.MIN_VALUE, Double.NaN, -0.0, 0.0, 0L);
    Handle handle = subject.create(Options.defaults().inlineItems(0));
    keys.forEach(key -> handle.addKey(key, 0));
    assertEquals(keys, handle.check().keyed().toList());
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void clearingAOnceHugeTableCostsWhatItHolds(Subject subject) {
    Handle handle = subject.filled(1_000_000);
    handle.storage().clear();
    // Zeroing the old index each time would write 800 GB.
    for (int round = 0; round < 100_000; round++) {
      handle.fill(round, round + 3).storage().clear();
    }
    assertEquals(3, handle.fill(0, 3).check().size());
    assertTrue(
        subject.isOrdered()
            ? handle.storage().capacity() >= 1_000_000
            : handle.storage().capacity() < 1000);
  }

  @ParameterizedTest
  @EnumSource
  void hoveringAtAThresholdDoesNotRebuildEachTime(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true)).fill(0, 1000);
    int full = handle.storage().capacity();
    handle.fill(1000, full);
    int changes = 0;
    for (int size = full; size > 0; size--) {
      Object arrays = Internals.keyArray(handle.storage());
      for (int i = 0; i < 5; i++) {
        handle.add(-1);
        handle.remove(-1);
      }
      handle.remove(size - 1);
      changes += arrays == Internals.keyArray(handle.storage()) ? 0 : 1;
    }
    assertTrue(changes > 1 && changes < 8, changes + " allocations");
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "DENSE_HASH_MAP",
        "DENSE_HASH_SET",
        "DICT",
        "KEY_SET",
        "COUNTER",
        "INT_OBJECT_MAP",
        "LONG_OBJECT_MAP"
      })
  void removedKeysAndValuesAreLetGo(Subject subject) {
    Options<Object> flooded = Options.defaults().hasher(Support.Hashing.FLOODING);
    Handle handle = subject.create(subject.isOrdered() ? flooded : Options.defaults());
    for (int i = 0; i < 100; i++) {
      handle.addKey(subject.isOrdered() ? "k" + i : subject.key(i * 16L), i);
    }
    int perEntry =
        (subject.isOrdered() ? 1 : 0) + ((subject.isMap() && subject.hasObjectValues()) ? 1 : 0);
    long before = strings(handle);
    handle.keyed().toList().stream().limit(60).forEach(handle.keyed()::discard);
    assertEquals(before - 60L * perEntry, strings(handle));
    handle.storage().clear();
    assertEquals(before - 100L * perEntry, strings(handle));
  }

  private static long strings(Handle handle) {
    return Internals.reachableStrings(handle.storage());
  }

  @Test
  void aClonesViewsShowTheClone() {
    DenseHashMap<Integer, Integer> map = new DenseHashMap<>(Map.of(1, 1)) {};
    List<Object> views = List.of(map.keySet(), map.values(), map.entrySet());
    DenseHashMap<Integer, Integer> clone = map.clone();
    clone.put(2, 2);
    assertSame(map.getClass(), clone.getClass());
    assertEquals("[[1], [1], [1=1]]", views.toString());
    assertEquals(
        "[[1, 2], [1, 2], [1=1, 2=2]]",
        List.of(clone.keySet(), clone.values(), clone.entrySet()).toString());

    DenseHashSet<Integer> set = new DenseHashSet<>(List.of(1));
    assertTrue(set.clone().add(2));
    assertEquals(Set.of(1), set);
  }

  @ParameterizedTest
  @EnumSource
  void aCopyIsIndependent(Subject subject) {
    for (int size : new int[] {0, 5, 500}) {
      Handle original = subject.filled(size);
      Handle copy = original.copy();
      assertNotSame(original.storage(), copy.storage());
      assertEquals(original.contents(), copy.contents());
      assertEquals(original.storage().hashCode(), copy.storage().hashCode());
      copy.fill(size, size + 50).remove(0);
      assertEquals(subject.filled(size).contents(), original.check().contents());
      assertEquals(size + 49, copy.check().size());
    }
  }
}
