package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.util.Cursor;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the shared suites cannot see: hashing once, cursors, splitting and swapping. */
class DenseHashMapTest {
  private final AtomicInteger hashings = new AtomicInteger();
  private final Options<Integer> counting =
      Options.defaults().hasher(Hasher.<Integer>of(this::countedHash, Integer::equals));

  private int countedHash(int key) {
    hashings.incrementAndGet();
    return key;
  }

  private static DenseHashMap<Integer, Integer> numbers(
      Options<? super Integer> options, int count) {
    DenseHashMap<Integer, Integer> map = new DenseHashMap<>(options);
    IntStream.range(0, count).forEach(i -> map.put(i, i));
    return map;
  }

  private static DenseHashMap<Integer, Integer> numbers(int count) {
    return numbers(Options.defaults(), count);
  }

  @Test
  void eachCallHashesItsKeyOnce() {
    for (int key : new int[] {3, 1000}) {
      List<Consumer<DenseHashMap<Integer, Integer>>> calls =
          List.of(
              map -> map.put(key, 1),
              map -> map.putIfAbsent(key, 1),
              map -> map.putLast(key, 1),
              map -> map.merge(key, 1, Integer::sum),
              map -> map.merge(key, 1, (a, b) -> null),
              map -> map.compute(key, (k, v) -> 1),
              map -> map.computeIfAbsent(key, k -> 1),
              map -> map.computeIfPresent(key, (k, v) -> null),
              map -> map.replace(key, 3, 4),
              map -> map.remove(key, 3),
              map -> map.insert(key, 1).cursor().setValue(2),
              map -> map.insertOrAssign(key, 1),
              map -> map.eraseAt(map.emplace(key, () -> 1).cursor()),
              map -> map.getOrInsert(key, () -> 1),
              map -> map.equalRange(key).forEach(Cursor::value),
              map -> map.extract(key));
      for (var call : calls) {
        DenseHashMap<Integer, Integer> aboutToGrow = numbers(counting, 16);
        hashings.set(0);
        call.accept(aboutToGrow);
        aboutToGrow.copy().rehash(1000);
        assertEquals(1, hashings.get(), "call " + calls.indexOf(call));
      }
    }
  }

  @Test
  void aCursorOutlivesWritesAndOtherErasures() {
    DenseHashMap<Integer, Integer> map = numbers(Options.defaults().shrinkWhenSparse(true), 1000);
    Cursor<Integer, Integer> cursor = map.find(900);
    map.put(900, -1);
    IntStream.range(0, 1000).filter(i -> i != 900 && i != 950).forEach(map::remove);
    assertTrue(map.capacity() < 100);
    assertEquals(-1, cursor.value());
    assertEquals(map.begin(), cursor);
    assertEquals(map.begin().hashCode(), cursor.hashCode());
    assertEquals(950, map.eraseAt(cursor).key());
    fails(ConcurrentModificationException.class, cursor::key, "stale", "erased");
  }

  @Test
  void aBadCursorSaysWhatIsWrongAndChangesNothing() {
    List<Consumer<DenseHashMap<Integer, Integer>>> changes =
        List.of(
            map -> map.remove(19),
            map -> map.putLast(0, 0),
            map -> map.rehash(),
            map -> map.clear(),
            map -> map.swap(numbers(20)),
            map -> map.moveFrom(numbers(20)));
    for (var change : changes) {
      DenseHashMap<Integer, Integer> map = numbers(20);
      Cursor<Integer, Integer> cursor = map.find(19);
      change.accept(map);
      Map<Integer, Integer> before = Map.copyOf(map);
      fails(ConcurrentModificationException.class, cursor::value, "stale");
      fails(ConcurrentModificationException.class, cursor::next, "stale");
      fails(ConcurrentModificationException.class, () -> cursor.setValue(7), "stale");
      fails(ConcurrentModificationException.class, () -> map.eraseAt(cursor), "stale");
      fails(
          ConcurrentModificationException.class,
          () -> map.eraseRange(map.begin(), cursor),
          "stale");
      assertNotEquals(cursor, map.find(19));
      assertEquals(before, map);
    }
    DenseHashMap<Integer, Integer> map = numbers(5);
    fails(IllegalArgumentException.class, () -> map.eraseAt(numbers(5).begin()), "another table");
    fails(
        IllegalArgumentException.class,
        () -> map.eraseRange(map.find(3), map.find(1)),
        "backwards");
    fails(
        IllegalArgumentException.class, () -> map.eraseRange(map.end(), map.find(1)), "backwards");
    fails(NoSuchElementException.class, map.end()::key, "end()");
    fails(NoSuchElementException.class, () -> map.eraseAt(map.cend()), "end()");
    fails(NoSuchElementException.class, () -> map.at(77), "77");
    fails(IllegalArgumentException.class, () -> map.insertNew(4, 0), "4");
    fails(
        ConcurrentModificationException.class,
        () -> map.emplace(9, () -> map.put(8, map.remove(0))));
    assertNotEquals(map.end(), numbers(5).end());
    assertNotEquals(map.begin(), "cursor");
    assertEquals("[cursor at 1, cursor at end]", List.of(map.begin(), map.end()).toString());
    assertFalse(map.cbegin() instanceof Cursor);
  }

  @Test
  void aViewStaysWithItsMapThroughASwap() {
    DenseHashMap<Integer, Integer> small = numbers(1);
    DenseHashMap<Integer, Integer> large = numbers(counting, 30);
    Set<Integer> view = small.keySet();
    var open = view.iterator();
    small.swap(large);
    assertEquals(30, view.size());
    assertSame(counting.hasher(), small.hashFunction());
    fails(ConcurrentModificationException.class, open::next);
    try (Storage.Pin unused = large.pin()) {
      fails(IllegalStateException.class, () -> small.swap(large), "pinned");
      fails(IllegalStateException.class, () -> large.swap(small), "pinned");
      fails(IllegalStateException.class, () -> small.moveFrom(large), "pinned");
      fails(IllegalStateException.class, () -> large.moveFrom(small), "pinned");
      fails(IllegalStateException.class, () -> large.merge(small), "pinned");
      fails(IllegalStateException.class, () -> new DenseHashMap<>().merge(large), "pinned");
    }
    try (Storage.Pin unused = small.pin()) {
      fails(IllegalStateException.class, () -> small.putLast(0, 5), "pinned");
    }
    assertEquals(List.of(numbers(30), numbers(1)), List.of(small, large));
  }

  @Test
  void spliteratorsSplitIntoExactHalves() {
    for (int removed : new int[] {0, 700}) {
      DenseHashMap<Integer, Integer> map = numbers(1001 + removed);
      Spliterator<Integer> back = map.keySet().spliterator();
      IntStream.range(1, removed + 1).forEach(map::remove);
      Spliterator<Integer> front = back.trySplit();
      assertEquals(List.of(500L, 501L), List.of(front.estimateSize(), back.estimateSize()));
      assertTrue(
          back.hasCharacteristics(
              Spliterator.ORDERED | Spliterator.SUBSIZED | Spliterator.DISTINCT));
      List<Integer> seen = new ArrayList<>();
      assertTrue(front.tryAdvance(seen::add));
      front.forEachRemaining(seen::add);
      back.forEachRemaining(seen::add);
      assertEquals(new ArrayList<>(map.keySet()), seen);
      assertEquals(seen, map.values().parallelStream().toList());
      assertFalse(map.values().spliterator().hasCharacteristics(Spliterator.DISTINCT));
    }
    DenseHashMap<Integer, Integer> map = numbers(10);
    Spliterator<Integer> bound = map.keySet().spliterator();
    fails(ConcurrentModificationException.class, () -> bound.tryAdvance(map::remove));
    fails(ConcurrentModificationException.class, () -> bound.tryAdvance(key -> map.put(key, 77)));
    fails(ConcurrentModificationException.class, bound::trySplit);
    fails(
        ConcurrentModificationException.class,
        () -> bound.forEachRemaining(key -> map.put(key, 77)));
    fails(
        ConcurrentModificationException.class, () -> map.replaceAll((key, value) -> map.remove(9)));
    assertFalse(map.containsValue(77));
  }

  @Test
  void aSpliteratorStepsOverRemovedEntries() {
    Map<Integer, Integer> map = new DenseHashMap<>();
    IntStream.range(0, 20).forEach(i -> map.put(i, i));
    map.keySet().removeIf(key -> key % 5 != 1);
    List<Integer> seen = new ArrayList<>();
    var keys = map.keySet().spliterator();
    IntStream.range(0, 5).forEach(i -> assertEquals(i < 4, keys.tryAdvance(seen::add)));
    map.values().spliterator().forEachRemaining(seen::add);
    assertEquals(List.of(1, 6, 11, 16, 1, 6, 11, 16), seen);
  }

  @Test
  void theFirstEntrySeesALaterPut() {
    Map<String, Integer> map = new DenseHashMap<>(Map.of("a", 1));
    var entry = map.entrySet().iterator().next();
    map.put("a", 2);
    assertEquals(2, entry.getValue());
  }

  @Test
  @SuppressWarnings({"CollectionAddedToSelf", "ModifyingCollectionWithItself", "UndefinedEquals"})
  void oddCornersMatchTheJdk() {
    DenseHashMap<Object, Object> map = new DenseHashMap<>();
    assertNull(map.firstEntry());
    map.put("self", map);
    assertEquals("{self=(this Map)}", map.toString());
    assertEquals(map.values(), map.values());
    assertEquals(map.values().hashCode(), map.values().hashCode());
    assertNotEquals(map.values(), numbers(1).values());
    assertNotEquals(map.values(), map.keySet());
    fails(UnsupportedOperationException.class, () -> map.lastEntry().setValue(1));

    DenseHashSet<Object> set = new DenseHashSet<>();
    fails(NoSuchElementException.class, set::getFirst, "empty");
    set.add(set);
    assertEquals("[(this Collection)]", set.toString());
    DenseHashSet<Integer> some = new DenseHashSet<>(new DenseHashSet<>(Set.of(1, 2)));
    assertTrue(some.removeAll(some) && some.isEmpty());

    DenseHashMap<Integer, Integer> hiding =
        new DenseHashMap<>(numbers(3)) {
          @Override
          public Set<Map.Entry<Integer, Integer>> entrySet() {
            return Set.of(Map.entry(0, 0));
          }
        };
    assertEquals(numbers(1), new DenseHashMap<>(hiding));
    assertEquals(Set.of(1), new DenseHashSet<>(new DenseHashSet<>(List.of(1)) {}));
  }
}
