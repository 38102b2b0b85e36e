package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static dev.densemap.suite.Support.reserialize;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import dev.densemap.util.ReversibleCollection;
import dev.densemap.util.ReversibleMap;
import dev.densemap.util.ReversibleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Java 17's linked classes cannot be asked: the two ends, and the C++ calls in a cache. */
class BothEndsTest {
  private static final class Cache extends DenseHashMap<String, Integer> {
    private static final long serialVersionUID = 1;
    private final int limit;

    Cache(int limit) {
      super(16, 0.75f, true);
      this.limit = limit;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > limit;
    }
  }

  private static <M extends Map<String, Integer>> M abc(M map) {
    List.of("a", "b", "c").forEach(key -> map.put(key, map.size()));
    return map;
  }

  private static DenseHashMap<String, Integer> create(boolean subclass) {
    return subclass ? new DenseHashMap<>() {} : new DenseHashMap<>();
  }

  private static String keys(Map<String, ?> map) {
    return String.join("", map.keySet());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMapIsWrittenAtBothEndsInBothDirections(boolean subclass) {
    ReversibleMap<String, Integer> map = create(subclass);
    ReversibleMap<String, Integer> back = map.reversed();
    assertNull(back.pollFirstEntry());
    assertNull(abc(map).putFirst("y", 7));
    assertEquals(2, map.putFirst("c", 8));
    assertEquals(0, back.putFirst("a", 9));
    assertNull(back.putLast("x", 6));
    back.put("z", 5);
    assertEquals("{z=5, a=9, b=1, y=7, c=8, x=6}", back.toString());
    assertEquals(
        List.of(Map.entry("z", 5), Map.entry("x", 6)),
        List.of(back.firstEntry(), back.lastEntry()));
    assertEquals("z=5 x=6", back.pollFirstEntry() + " " + back.pollLastEntry());
    assertEquals("cyba", keys(map));
    assertSame(map, back.reversed());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyViewHasBothEnds(boolean subclass) {
    List<Function<ReversibleMap<String, Integer>, ReversibleCollection<?>>> views =
        List.of(
            ReversibleMap::sequencedKeySet,
            ReversibleMap::sequencedValues,
            ReversibleMap::sequencedEntrySet);
    for (var view : views) {
      for (int way = 0; way < 4; way++) {
        ReversibleMap<String, Integer> map = abc(create(subclass));
        List<Object> order = new ArrayList<>(view.apply(map));
        ReversibleCollection<?> ends = view.apply(way < 2 ? map : map.reversed());
        ends = way % 2 == 0 ? ends : ends.reversed();
        if (way == 1 || way == 2) {
          Collections.reverse(order);
        }
        checkEnds(ends, order);
        assertTrue(map.isEmpty());
        ReversibleCollection<?> emptied = ends.reversed().reversed();
        for (ReversibleCollection<?> closed : List.of(ends, emptied)) {
          fails(UnsupportedOperationException.class, () -> closed.addFirst(null), "cannot add");
          fails(UnsupportedOperationException.class, () -> closed.addLast(null), "cannot add");
        }
      }
    }
  }

  private static void checkEnds(ReversibleCollection<?> ends, List<?> order) {
    assertEquals(order, ends.stream().toList());
    assertEquals(List.of(order.get(0), order.get(2)), List.of(ends.getFirst(), ends.getLast()));
    assertEquals(order.get(0), ends.removeFirst());
    assertEquals(order.get(2), ends.removeLast());
    assertEquals(order.get(1), ends.removeLast());
    fails(NoSuchElementException.class, ends::getFirst, "empty");
    fails(NoSuchElementException.class, ends::removeLast, "empty");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSetIsWrittenAtBothEndsInBothDirections(boolean subclass) {
    ReversibleSet<String> set = subclass ? new DenseHashSet<>() {} : new DenseHashSet<>();
    ReversibleSet<String> back = set.reversed();
    set.addFirst("a");
    back.addLast("b");
    back.addFirst("c");
    set.addFirst("a");
    assertEquals("[a, b, c]", set.toString());
    assertSame(set, back.reversed());
    checkEnds(back, List.of("c", "b", "a"));
  }

  @Test
  @Metered
  void bothEndsTakeConstantTimeWhenAveraged() {
    int count = 50_000;
    DenseHashMap<Integer, Integer> map = new DenseHashMap<>();
    DenseHashSet<Integer> set = new DenseHashSet<>();
    Meter.assertAtMost(
        400L * count,
        () -> {
          for (int i = 0; i < count; i++) {
            map.putFirst(i, i);
            map.putLast(i / 2, i);
            set.addFirst(i);
            set.reversed().addFirst(-i);
          }
          for (int i = 0; i < count; i++) {
            map.putFirst(map.reversed().pollFirstEntry().getKey(), i);
            set.addFirst(set.reversed().iterator().next());
          }
        });
    assertEquals(List.of(count, 2 * count - 1), List.of(map.size(), set.size()));
  }

  @Test
  void theCppCallsThatReadOrWriteAValueAreAccesses() {
    List<Consumer<Cache>> accesses =
        List.of(
            map -> map.at("a"),
            map -> map.get(new StringBuilder("a"), Lookup.chars()),
            map -> map.getOrInsert("a", () -> 9),
            map -> map.insert("a", 9),
            map -> map.insert(Map.entry("a", 9)),
            map -> map.insertOrAssign("a", 9),
            map -> map.emplace("a", () -> 9),
            map -> map.emplace("a", Lookup.chars(), CharSequence::toString, () -> 9));
    for (var access : accesses) {
      Cache cache = abc(new Cache(3));
      access.accept(cache);
      assertEquals("bca", keys(cache));
      cache.remove("a");
      cache.put("d", 3);
      if (accesses.indexOf(access) > 1) {
        access.accept(cache);
        assertEquals("cda", keys(cache));
      }
    }
    Cache cache = abc(new Cache(3));
    cache.find("a").setValue(cache.count("a") + cache.equalRange("a").first().value());
    fails(IllegalArgumentException.class, () -> cache.insertNew("a", 9), "present");
    assertEquals("{a=1, b=1, c=2}", cache.toString());
  }

  @Test
  void everyInsertMayEvict() {
    Cache ten = new Cache(10);
    for (int i = 0; i < 1000; i++) {
      assertEquals(i, ten.insertNew("k" + i, i).value());
    }
    ten.merge(abc(new DenseHashMap<>()));
    assertEquals("k993k994k995k996k997k998k999abc", keys(ten));

    Cache none = new Cache(0);
    assertSame(none.end(), none.insertOrAssign("a", 1).cursor());
    assertEquals(2, none.getOrInsert("b", () -> 2));
    none.merge(abc(new DenseHashMap<>()));
    assertEquals(Map.of(), none);

    Cache full = abc(new Cache(3));
    full.putFirst("z", 9);
    assertEquals("abc", keys(full), "the entry put first is the eldest");
  }

  @Test
  void accessOrderGoesWithEveryCopyAndStaysThroughASwap() throws Exception {
    DenseHashMap<String, Integer> map = abc(new DenseHashMap<>(4, 0.5f, true));
    DenseHashMap<String, Integer> plain = abc(new DenseHashMap<>());
    map.swap(plain);
    for (var copy :
        List.of(map.clone(), map.copy(), map.copy(Options.defaults()), reserialize(map), map)) {
      copy.get("a");
      assertEquals("bca", keys(copy));
    }
    DenseHashMap<String, Integer> constructed = new DenseHashMap<>(map);
    plain.moveFrom(map);
    for (var copy : List.of(constructed, plain)) {
      copy.get("b");
      assertEquals("bca", keys(copy));
    }
    assertNotEquals(plain.end(), map.end());
  }

  @Test
  void aPinRefusesAnAccessThatWouldReorder() {
    Cache cache = abc(new Cache(3));
    try (Storage.Pin unused = cache.pin()) {
      fails(IllegalStateException.class, () -> cache.put("a", 9), "pinned");
      fails(IllegalStateException.class, () -> cache.putFirst("b", 9), "pinned");
      assertEquals(2, cache.get("c"));
    }
    cache.put("d", 3);
    assertEquals("{b=1, c=2, d=3}", cache.toString());
  }
}
