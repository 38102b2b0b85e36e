package dev.densemap.core.ordered;

import static dev.densemap.core.ordered.OrderedInternals.filled;
import static dev.densemap.core.ordered.OrderedInternals.keys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.suite.Support.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the ordered engine offers the containers besides finding, adding, removing and moving. */
class OrderedTableTest {
  private static final Options<Object> PLAIN = Options.defaults();

  private static OrderedTable<Object, Object> mapOf(int size) {
    OrderedTable<Object, Object> table = new OrderedTable<>(ValueKind.OBJECTS);
    for (int i = 0; i < size; i++) {
      table.append(i, table.hash(i), "v" + i);
    }
    return table;
  }

  private static OrderedSpliterator<Object> split(OrderedTable<Object, Object> table) {
    return new OrderedSpliterator<>(() -> table, table::keyAt, true, false);
  }

  @ParameterizedTest
  @EnumSource
  void aBlankIsSharedAndGivesWayToATableOfItsKindAndCapacity(ValueKind kind) {
    for (int capacity : new int[] {0, 1, 16}) {
      OrderedTable<Object, Object> blank = OrderedTable.blank(kind, capacity);
      assertSame(blank, OrderedTable.blank(kind, capacity));
      assertThrows(AssertionError.class, () -> blank.add(1));
      assertThrows(AssertionError.class, blank::pin);
      OrderedTable<Object, Object> owned = blank.owned();
      assertSame(owned, owned.owned());
      assertEquals(List.of(kind, capacity), List.of(owned.values(), owned.places()));
      for (Object key : Arrays.asList("key", null)) {
        OrderedTable<Object, Object> started = blank.startedWith(key, blank.hash(key), "value");
        OrderedInternals.check(started);
        assertEquals(List.of(kind, 1), List.of(started.values(), started.size()));
        assertEquals(capacity == 0 ? 4 : capacity, started.capacity());
        assertTrue(started.holdsAt(0, key) && !started.holdsAt(4, key) && !started.holdsAt(0, 1));
        assertTrue(kind != ValueKind.OBJECTS || started.valueAt(0).equals("value"));
        assertThrows(
            ConcurrentModificationException.class, () -> started.checkUnchanged(blank.modCount()));
      }
    }
    assertFalse(OrderedTable.blank(kind, 17).isShared());
  }

  @Test
  void whatFewTablesHaveNeverReachesTheRest() {
    OrderedTable<Object, Object> table = mapOf(1);
    table.accessOrder(false);
    table.configure(PLAIN.expectedSize(10));
    assertSame(mapOf(1).rare, table.rare);
    table.accessOrder(true);
    table.attach("note");
    assertEquals(List.of(true, "note"), List.of(table.accessOrder(), table.attachment()));
    assertFalse(mapOf(1).accessOrder());
    assertNull(mapOf(1).attachment());
    assertEquals(filled(PLAIN.seed(5), 0).rare.seed, filled(PLAIN.seed(5), 1).rare.seed);
    assertEquals(5, filled(PLAIN.seed(5), 0).rare.seed);
  }

  @Test
  void unboxedValuesAreReadAsTheyWereWritten() {
    OrderedTable<Object, Object> ints = new OrderedTable<>(ValueKind.INTS);
    ints.setIntAt(ints.append(1, 1), -7);
    assertEquals(List.of(-7, -7), List.of(ints.intAt(0), ints.boxedAt(0)));
    assertThrows(NullPointerException.class, () -> ints.setBoxedAt(0, null));
    OrderedTable<Object, Object> doubles = new OrderedTable<>(ValueKind.DOUBLES);
    doubles.setDoubleAt(doubles.append(1, 1), 0.5);
    assertEquals(List.of(0.5, 0.5), List.of(doubles.doubleAt(0), doubles.boxedAt(0)));
  }

  @Test
  void userCodeThatChangesTheKeysIsCaught() {
    List<BiConsumer<OrderedTable<Object, Object>, Runnable>> calls =
        List.of(
            (table, change) -> table.forEachPosition(position -> change.run()),
            (table, change) -> table.forEach((key, value) -> change.run(), false),
            (table, change) -> table.forEach((key, value) -> change.run(), true),
            (table, change) -> table.removeIf(position -> after(change, false)),
            (table, change) -> table.supplied(() -> after(change, 1)),
            (table, change) -> table.buildKey("a", 97, Lookup.by(k -> k), k -> after(change, k)),
            (table, change) -> split(table).tryAdvance(key -> change.run()),
            (table, change) -> split(table).forEachRemaining(key -> change.run()),
            (table, change) -> after(change, keys(table, false)).next(),
            (table, change) -> after(change, bound(table)).trySplit(),
            (table, change) -> after(change, bound(table)).tryAdvance(Object::notify),
            (table, change) -> after(change, bound(table)).forEachRemaining(Object::notify));
    for (var call : calls) {
      OrderedTable<Object, Object> table = mapOf(2);
      assertThrows(
          ConcurrentModificationException.class, () -> call.accept(table, () -> table.discard(1)));
    }
  }

  private static <T> T after(Runnable change, T result) {
    change.run();
    return result;
  }

  private static Spliterator<Object> bound(OrderedTable<Object, Object> table) {
    Spliterator<Object> spliterator = split(table);
    assertEquals(table.size(), spliterator.estimateSize());
    return spliterator;
  }

  @Test
  void aPinForbidsEveryChangeOfKeysUntilItIsClosed() {
    List<Consumer<OrderedTable<Object, Object>>> changes =
        List.of(
            table -> table.put(-1, 0),
            table -> table.discard(0),
            table -> table.moveToEnd(0),
            table -> table.moveToFront(1),
            table -> table.swap(mapOf(0)),
            table -> mapOf(0).swap(table),
            table -> table.moveFrom(mapOf(0)),
            table -> mapOf(0).moveFrom(table),
            OrderedTable::clear);
    for (var change : changes) {
      OrderedTable<Object, Object> table = mapOf(3);
      try (var pin = table.pin()) {
        assertThrows(IllegalStateException.class, () -> change.accept(table));
      }
      int modCount = table.modCount();
      change.accept(table);
      assertTrue(table.modCount() > modCount);
    }
  }

  @Test
  void valuesAreVisitedInEitherOrder() {
    OrderedTable<Object, Object> table = mapOf(3);
    assertEquals(3, table.append(3, table.hash(3), table.supplied(() -> "v3")));
    assertEquals("v1", table.remove(1));
    assertNull(table.remove(1));
    List<Object> seen = new ArrayList<>();
    table.forEach((key, value) -> seen.add(value), false);
    table.forEach((key, value) -> seen.add(key), true);
    assertEquals(List.of("v0", "v2", "v3", 3, 2, 0), seen);
  }

  @Test
  void aWalkRefusesToGoPastItsEndOrToRemoveTwice() {
    OrderedTable<Object, Object> table = mapOf(1);
    TableIterator<Object> walk = keys(table, false);
    assertThrows(IllegalStateException.class, walk::remove);
    assertTrue(walk.hasNextStrictly());
    assertEquals(0, walk.next());
    walk.remove();
    assertThrows(IllegalStateException.class, walk::remove);
    assertThrows(NoSuchElementException.class, walk::next);
    assertFalse(walk.hasNextStrictly());
    table.add(1);
    assertThrows(ConcurrentModificationException.class, walk::hasNextStrictly);
  }

  @Test
  void onlyKeysUnderTheNaturalHasherAreReportedDistinct() {
    int always = Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED;
    assertEquals(always | Spliterator.DISTINCT, split(mapOf(1)).characteristics());
    assertEquals(always, split(filled(PLAIN.hasher(Hasher.identity()), 1)).characteristics());
  }

  @Test
  void aMoveTakesTheEntriesAndLeavesTheOptions() {
    OrderedTable<Object, Object> source = filled(PLAIN.seed(3), 20);
    source.accessOrder(true);
    OrderedTable<Object, Object> target = filled(PLAIN, 2);
    source.moveFrom(source);
    target.moveFrom(source);
    assertEquals(List.of(20, 0), List.of(target.size(), source.size()));
    assertEquals(target.options(), source.options());
    assertTrue(!target.accessOrder() && source.accessOrder(), "each keeps its own order");
    assertNotSame(target.rare, source.rare);
  }

  @Test
  void aKeyThatChangedOrIsBuiltWronglyIsNoticed() {
    OrderedTable<Object, Object> table = filled(PLAIN, 2);
    List<Object> key = new ArrayList<>();
    table.add(key);
    assertTrue(table.findsEveryKey());
    key.add(1);
    assertFalse(table.findsEveryKey());
    Lookup<Object, Object> same = Lookup.by(k -> k);
    int hash = table.hash("Aa");
    assertEquals("Aa", table.buildKey("Aa", hash, same, probe -> probe));
    for (Object wrong : Arrays.asList("BB", "C", null)) {
      assertThrows(
          IllegalArgumentException.class, () -> table.buildKey("Aa", hash, same, probe -> wrong));
    }
  }

  @Test
  void anEntryFollowsItsKeyAndThenKeepsItsLastValue() {
    OrderedTable<Object, Object> table = mapOf(3);
    TableEntry<Object, Object> entry =
        new TableEntry<>(table, 1) {
          @Override
          @SuppressWarnings("EqualsHashCode") // It is final.
          public boolean equals(Object other) {
            return this == other;
          }
        };
    assertEquals("v1", entry.write(11));
    table.discard(0);
    table.rehash();
    assertEquals(11, table.valueAt(0));
    table.setValueAt(0, 12);
    assertEquals(12, entry.read());
    table.discard(1);
    assertEquals(12, entry.write(13));
    assertEquals(List.of(13, "v2"), List.of(entry.read(), table.valueAt(table.first())));
  }

  @ParameterizedTest
  @EnumSource
  void aKeyIsLocatedFromAPositionThatIsOutOfDate(ValueKind kind) {
    OrderedTable<Object, Object> table = new OrderedTable<>(kind);
    Arrays.asList("a", null, "b").forEach(table::add);
    for (int stale : new int[] {0, 1, 2, 3, 4, 1000}) {
      assertEquals(2, table.locate(stale, "b", kind));
      assertEquals(1, table.locate(stale, null, kind));
      assertEquals(-1, table.locate(stale, "c", kind));
    }
    table.discard(null);
    assertEquals(-1, table.locate(1, null, kind), "a tombstone is not the null key");
  }

  @Test
  void aHasherDecidesWhichKeysAndLookupsMakeSense() {
    OrderedTable<Object, Object> table = mapOf(0);
    table.configure(PLAIN.hasher(Hasher.ignoreCase()));
    table.put("Key", 1);
    assertEquals(List.of(1, 0, -1), List.of(table.get("KEY", 0), table.get(7, 0), table.find(7)));
    assertThrows(IllegalArgumentException.class, () -> table.hash("Key", Lookup.chars()));
    OrderedTable<Object, Object> texts = filled(PLAIN.hasher(Hashing.COLLIDING), 0);
    assertEquals(mapOf(0).hash("Key"), texts.hash("Key", Lookup.chars()));
  }

  @Test
  void putAllOverwritesInPlaceAndHashesByItsOwnHasher() {
    OrderedTable<Object, Object> table = mapOf(0);
    table.configure(PLAIN.hasher(Hashing.SCRAMBLED));
    table.putAll(mapOf(3));
    table.put(0, "old");
    table.putAll(mapOf(4));
    OrderedInternals.check(table);
    assertEquals(List.of(4, "v0"), List.of(table.size(), table.valueAt(0)));
  }

  @Test
  void noWholesaleChangeWritesToASharedTable() {
    OrderedTable<Object, Object> blank = OrderedTable.blank(ValueKind.OBJECTS);
    assertThrows(AssertionError.class, () -> blank.putAll(mapOf(3)));
    assertThrows(AssertionError.class, () -> blank.moveFrom(mapOf(3)));
    assertThrows(AssertionError.class, () -> mapOf(3).moveFrom(blank));
    assertEquals(0, blank.places());
  }

  @Test
  void anEmptyTableGivesTheFallback() {
    assertEquals("fallback", mapOf(0).get(1, "fallback"));
  }
}
