package dev.densemap.core.ordered;

import static dev.densemap.core.ordered.OrderedInternals.filled;
import static dev.densemap.core.ordered.OrderedInternals.hasIndex;
import static dev.densemap.core.ordered.OrderedInternals.passedShare;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.TableStats;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the ordered engine rebuilds, to what size, and when it does not. */
class OrderedRebuildTest {
  private static final Options<Object> PLAIN = Options.defaults();

  private static List<Integer> steps(
      Options<Object> options, ToIntFunction<OrderedTable<?, ?>> measure) {
    OrderedTable<Object, Object> table = filled(options, 0);
    return IntStream.range(0, 2500)
        .filter(table::add)
        .map(key -> measure.applyAsInt(table))
        .distinct()
        .boxed()
        .toList();
  }

  private static OrderedTable<Object, Object> churned(Options<Object> options, int size) {
    OrderedTable<Object, Object> table = filled(options, size);
    for (int i = 0; i < 4 * size; i++) {
      table.discard(i);
      table.add(size + i);
    }
    return table;
  }

  /** The seed turns off the shortcuts for default options, which must make no difference. */
  @Test
  void smallTablesGrowFastAndLargeOnesSlowly() {
    for (Options<Object> options : List.of(PLAIN, PLAIN.seed(1))) {
      assertEquals(
          List.of(4, 8, 16, 32, 64, 128, 256, 512, 1024, 1536, 2048, 2304, 3456),
          steps(options, OrderedTable::capacity));
      assertEquals(
          List.of(32, 64, 128, 256, 512, 1024, 2048, 4096, 8192),
          steps(options, OrderedTable::bucketCount));
    }
  }

  @Test
  void churnTakesSpareSlotsAndAnEarlyIndex() {
    assertEquals(4096, churned(PLAIN, 1024).bucketCount());
    assertEquals(2048, churned(PLAIN.maxLoadFactor(0.75f), 1024).bucketCount());
    assertFalse(hasIndex(churned(PLAIN, 8)));
    assertTrue(hasIndex(churned(PLAIN, 12)));
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 501})
  void fullEntriesAreCompactedOnlyIfThatFreesEnough(int live) {
    OrderedTable<Object, Object> table = filled(PLAIN.expectedSize(1000), 1000);
    IntStream.range(0, 1000 - live).forEach(table::discard);
    assertEquals(live == 500 ? 1000 : live, table.capacity());
    Object[] cells = table.cells;
    table.add(-1);
    assertEquals(live == 500, cells == table.cells);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTaggedTableSweepsItsTombstonesUntilChurnHasLasted(boolean lasted) {
    OrderedTable<Object, Object> table = filled(PLAIN, 15);
    for (int i = 0; i < (lasted ? 30 : 0); i++) {
      table.add(-1);
      table.discard(-1);
    }
    table.add(15);
    IntStream.range(0, 3).forEach(table::discard);
    assertEquals(lasted ? 13 : 16, table.capacity());
    table.add(16);
    assertEquals(lasted, hasIndex(table));
  }

  @Test
  void aSparseTableShrinksOnRemovalAndKeepsItsStamp() {
    OrderedTable<Object, Object> table = filled(PLAIN.shrinkWhenSparse(true), 1024);
    int stamp = table.stamp();
    IntStream.range(0, 896).forEach(table::discard);
    assertEquals(1024, table.places());
    table.discard(896);
    assertEquals(
        List.of(254, 512, stamp), List.of(table.places(), table.bucketCount(), table.stamp()));
    table.ensureCapacity(5000);
    assertEquals(0, table.removeIf(position -> false));
    assertEquals(5000, table.places());
    assertEquals(127, table.removeIf(position -> true));
    assertEquals(8, table.places());
    assertFalse(hasIndex(table));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 64})
  void whateverMovesEntriesAltersTheStampAndNothingElseDoes(int size) {
    OrderedTable<Object, Object> table = filled(PLAIN, size);
    for (Runnable move :
        List.<Runnable>of(
            () -> table.add(-1),
            table::rehash,
            () -> table.moveToEnd(table.first()),
            () -> table.moveToFront(table.last()),
            () -> table.reserve(1000),
            () -> table.maxLoadFactor(0.001f),
            table::shrinkToFit,
            () -> table.swap(filled(PLAIN, 5)),
            table::clear)) {
      int stamp = table.stamp();
      move.run();
      assertNotEquals(stamp, table.stamp());
    }
    int stamp = table.stamp();
    table.add(1);
    table.add(2);
    table.discard(1);
    assertEquals(stamp, table.stamp());
  }

  @Test
  void aCallThatHasNothingToDoIsNoChange() {
    OrderedTable<Object, Object> table = filled(PLAIN, 64);
    int modCount = table.modCount();
    table.reserve(64);
    table.maxLoadFactor(0.5f);
    table.putAll(filled(PLAIN, 0));
    assertEquals(List.of(0, 63), List.of(table.moveToFront(0), table.moveToEnd(63)));
    assertEquals(List.of(modCount, 128), List.of(table.modCount(), table.bucketCount()));
    OrderedTable<Object, Object> empty = filled(PLAIN, 0);
    empty.reserve(100);
    empty.clear();
    assertEquals(0, empty.modCount());
  }

  @Test
  void aPromisedCapacityIsKeptByEveryWayToTheFirstArrays() {
    for (int way = 0; way < 4; way++) {
      OrderedTable<Object, Object> table = OrderedTable.blank(ValueKind.NONE, 1000);
      table.reserve(0);
      table.rehash(0);
      assertEquals(List.of(1000, 0), List.of(table.capacity(), table.places()));
      switch (way) {
        case 0 -> table.add(1);
        case 1 -> table.reserve(1);
        case 2 -> table.addAll(filled(PLAIN, 3));
        default -> table.rehash(4);
      }
      assertEquals(way < 3 ? 1000 : 1024, table.capacity());
      table.clearAndFree();
      assertEquals(List.of(0, 0), List.of(table.capacity(), table.bucketCount()));
    }
  }

  @Test
  void storageCallsCheckTheirArguments() {
    OrderedTable<Object, Object> table = filled(PLAIN, 100);
    assertThrows(IllegalArgumentException.class, () -> table.reserve(-1));
    assertThrows(IllegalArgumentException.class, () -> table.reserve(table.maxSize() + 1));
    assertThrows(IllegalArgumentException.class, () -> table.rehash(-1));
    assertThrows(IllegalArgumentException.class, () -> table.maxLoadFactor(1e-8f));
    assertThrows(IllegalArgumentException.class, () -> OrderedTable.blank(ValueKind.NONE, -1));
    OrderedTable<Object, Object> tiny = filled(PLAIN.maxLoadFactor(0x1p-28f), 4);
    assertThrows(IllegalStateException.class, () -> tiny.add(-1));
  }

  @Test
  void aReserveSweepsInPlaceIfThatFreesEnoughAndOtherwiseGrowsAStep() {
    OrderedTable<Object, Object> table = filled(PLAIN, 128);
    IntStream.range(0, 64).forEach(table::discard);
    table.reserve(128);
    assertEquals(List.of(128, 64), List.of(table.places(), table.end));
    table.reserve(129);
    assertEquals(256, table.places());
  }

  @Test
  void shrinkingToTheInlineLimitDropsTheIndex() {
    OrderedTable<Object, Object> table = filled(PLAIN, 17);
    table.shrinkToFit();
    assertTrue(hasIndex(table));
    table.discard(0);
    table.shrinkToFit();
    assertFalse(hasIndex(table));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 12, 13, 16, 100, 1000})
  void movesToEitherEndRebuildRarely(int size) {
    OrderedTable<Object, Object> table = filled(PLAIN.maxLoadFactor(0.9f), size);
    long moved = 0;
    for (int i = 0; i < 30 * size; i++) {
      int before = table.modCount();
      int first = table.first();
      boolean toFront = i / (2 * size) % 2 == 0;
      int at = toFront ? table.moveToFront(table.last()) : table.moveToEnd(first);
      boolean rebuilt = toFront ? at != first - 1 : table.modCount() - before > 17;
      moved += rebuilt ? size : 0;
    }
    assertTrue(moved < 7L * 30 * size, moved + " entries moved");
    assertTrue(table.places() <= 4 * size);
  }

  /** Popping the last entry frees its place, so only the passed marks can call for a sweep. */
  @Test
  void stalePassedMarksAreSweptBeforeTheyCoverTheIndex() {
    OrderedTable<Object, Object> table = filled(PLAIN.seed(1).expectedSize(1024), 0);
    Random random = new Random(1);
    random.longs(1000).forEach(table::add);
    table.rehash();
    double swept = passedShare(table);
    double most = 0;
    int[] index = table.index;
    for (int round = 0, allowance = index[2048];
        index[2048] <= allowance && round < 9000;
        round++) {
      allowance = index[2048];
      most = passedShare(table);
      random.longs(20).forEach(table::add);
      while (table.size() > 1000) {
        table.removeAt(table.last());
      }
    }
    assertEquals((2048 - 1000) / 4.0, (most - swept) * 1024, 6);
    // The last round's twenty keys may each have left a mark.
    assertEquals(swept, passedShare(table), 20 / 1024.0);
    assertSame(index, table.index);
    table.clear();
    assertEquals(0, passedShare(table));
    assertEquals(512, index[2048]);
  }

  @Test
  void aSparseIndexIsEmptiedEntryByEntryUnlessAskedToDropItsMarks() {
    OrderedTable<Object, Object> table = filled(PLAIN.expectedSize(1024), 0);
    IntStream.range(0, 3).forEach(i -> table.add(i << 11));
    table.clear();
    assertEquals(1.0 / 1024, passedShare(table));
    OrderedInternals.check(table);
    table.rehash();
    assertEquals(0, passedShare(table));
  }

  @Test
  void aCopyTakesTheLayoutOnlyOfATableThatIsFairlyFull() {
    for (int[] example :
        new int[][] {{1000, 512, 1024}, {1000, 511, 511}, {16, 4, 16}, {16, 3, 3}}) {
      OrderedTable<Object, Object> source = filled(PLAIN, example[0]);
      IntStream.range(example[1], example[0]).forEach(source::discard);
      OrderedTable<Object, Object> copy = filled(PLAIN, 0);
      copy.addAll(source);
      assertEquals(example[2], copy.places());
      OrderedInternals.check(copy);
    }
  }

  @Test
  void statsCountProbesTombstonesAndBytes() {
    assertEquals(new TableStats(0, 0, 0, 0, 0, 24), OrderedTable.blank(ValueKind.NONE).stats());
    OrderedTable<Object, Object> small = filled(PLAIN, 3);
    small.add(256);
    small.discard(1);
    assertEquals(new TableStats(3, 32, 1, 2, 4, 80 + 32 + 32), small.stats());
    assertEquals(new TableStats(32, 64, 0, 1, 1, 80 + 2 * 144 + 280), filled(PLAIN, 32).stats());
    for (ValueKind kind : List.of(ValueKind.INTS, ValueKind.LONGS)) {
      OrderedTable<Object, Object> table = new OrderedTable<>(kind);
      table.add(1);
      assertEquals(80 + 32 + 32 + (kind == ValueKind.INTS ? 32 : 48), table.stats().bytes());
    }
  }

  /** From 2^24 slots a fingerprint is thin, and false matches are common. */
  @Test
  void aHugeIndexStillFindsItsKeys() {
    OrderedTable<Object, Object> table = filled(PLAIN.maxLoadFactor(1f / 4096), 0);
    table.reserve(4096);
    IntStream.range(0, 4096).forEach(i -> table.add(i * 0x10001));
    assertEquals(1 << 24, table.bucketCount());
    assertTrue(IntStream.range(0, 8192).allMatch(i -> table.find(i * 0x10001) >= 0 == i < 4096));
  }

  @Test
  void aRingFillsItsTombstonesAndGrowsByItsOwnRules() {
    OrderedTable<Object, Object> table = new OrderedTable<>(ValueKind.OBJECTS);
    table.accessOrder(true);
    IntStream.range(0, 17).forEach(i -> table.put(i, i));
    assertEquals(new TableStats(17, 64, 0, 1, 1, 80 + 176 + 96 + 192 + 280), table.stats());
    IntStream.range(0, 5).forEach(table::discard);
    assertEquals(20, table.capacity());
    Object[] cells = table.cells;
    IntStream.range(17, 25).forEach(i -> table.put(i, i));
    assertSame(cells, table.cells);
    try (var pin = table.pin()) {
      assertThrows(IllegalStateException.class, () -> table.moveToEnd(table.first()));
    }
    OrderedInternals.check(table);
  }
}
