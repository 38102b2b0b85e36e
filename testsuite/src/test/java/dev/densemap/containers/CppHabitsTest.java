package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Lookup;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a C++ programmer types without thinking. */
class CppHabitsTest {
  private final DenseHashMap<String, Integer> map = new DenseHashMap<>();
  private final DenseHashSet<String> set = new DenseHashSet<>();

  private void add(String... keys) {
    for (String key : keys) {
      map.insert(key, map.size());
      set.insert(key);
    }
  }

  @Test
  void everyWayToTheEndGivesOneObject() {
    Object mapEnd = map.cbegin();
    Object setEnd = set.begin();
    add("a");
    List.of(
            map.end(),
            map.cend(),
            map.find("z"),
            map.find("z", Lookup.chars()),
            map.begin().next(),
            map.cbegin().next(),
            map.equalRange("a").last(),
            map.eraseAt(map.begin()))
        .forEach(end -> assertSame(mapEnd, end));
    List.of(
            set.end(),
            set.cend(),
            set.find("z"),
            set.begin().next(),
            set.eraseRange(set.begin(), set.end()))
        .forEach(end -> assertSame(setEnd, end));
    map.swap(new DenseHashMap<>());
    map.clearAndFree();
    set.moveFrom(new DenseHashSet<>());
    assertSame(mapEnd, map.end());
    assertSame(setEnd, set.end());
  }

  @Test
  void eraseAndExtractTakeACursor() {
    add("a", "b", "c");
    assertEquals(2, map.erase(map.find("a")) + set.erase(set.find("a")));
    assertEquals(Map.entry("b", 1), map.extract(map.cbegin()));
    assertEquals("b", set.extract(set.begin()));
    fails(NoSuchElementException.class, () -> map.erase(map.end()), "end()");
    assertEquals("{c=2} [c]", map + " " + set);
  }

  @Test
  void aForeignCursorIsRefusedUnlessCursorsAreKeys() {
    add("a");
    DenseHashMap<String, Integer> other = map.copy();
    fails(
        IllegalArgumentException.class, () -> other.erase(map.begin()), "another table", "eraseAt");
    DenseHashSet<Object> cursors = new DenseHashSet<>(List.of("x", map.begin()));
    assertEquals(0, cursors.erase(map.end()));
    assertEquals(1, cursors.erase(map.begin()));
    assertEquals(map, other);
  }

  @Test
  void aCursorOutlivesInsertsUntilARebuild() {
    map.reserve(100);
    set.reserve(100);
    add("a");
    var entry = map.begin();
    var element = set.begin();
    for (int i = 1; i < 100; i++) {
      add("k" + i);
    }
    assertEquals("0 k1 k1", entry.value() + " " + entry.next().key() + " " + element.next().key());
    assertEquals(map.find("a"), entry);
    map.reserve(1000);
    set.reserve(1000);
    fails(ConcurrentModificationException.class, entry::value, "stale");
    fails(ConcurrentModificationException.class, element::key, "stale");
  }

  /** Crowded keys use up the marks that an index allows itself, which must not cost a cursor. */
  @ParameterizedTest
  @CsvSource({"0.5, false", "0.9, false", "0.5, true", "0.9, true"})
  void reservedRoomKeepsACursorAtAnyLoad(float factor, boolean accessOrder) {
    int count = (int) (4096 * factor);
    for (int stride : new int[] {1, 0x2C1B3C6D, 0x10001 << 4}) {
      DenseHashMap<Integer, Integer> table = new DenseHashMap<>(0, factor, accessOrder);
      table.reserve(count);
      var kept = table.insertNew(0, -1);
      for (int i = 1; i < count; i++) {
        table.insertNew(i * stride, i);
        assertEquals(-1, kept.value());
      }
    }
  }

  @Test
  void erasuresDoNotUseUpReservedRoom() {
    for (int room : new int[] {3, 16, 17, 100, 128, 5000}) {
      DenseHashMap<Integer, Integer> map = new DenseHashMap<>();
      map.reserve(room);
      var cursor = map.insert(-1, 7).cursor();
      SplittableRandom random = new SplittableRandom(room);
      for (int inserts = 1, previous = 0; inserts < room; inserts++) {
        int key = random.nextInt(1, Integer.MAX_VALUE);
        map.insert(key, 0);
        map.erase(inserts % 3 == 0 ? previous : 0);
        previous = key;
      }
      assertEquals(7, cursor.value());
    }
  }

  @Test
  void anExtractedEntryGoesIntoAnotherMap() {
    add("a", "b");
    DenseHashMap<CharSequence, Number> other = new DenseHashMap<>();
    assertTrue(other.insert(map.extract(new StringBuilder("a"), Lookup.chars())).inserted());
    assertFalse(other.insert(Map.entry("a", 9)).inserted());
    var nothing = other.insert(map.extract("z", Lookup.chars()));
    assertFalse(nothing.inserted());
    assertSame(other.end(), nothing.cursor());
    assertEquals("{b=1} {a=0}", map + " " + other);
    assertEquals("a", set.extract(new StringBuilder("a"), Lookup.chars()));
    assertNull(set.extract("a", Lookup.chars()));
    assertEquals(Set.of("b"), set);
  }
}
