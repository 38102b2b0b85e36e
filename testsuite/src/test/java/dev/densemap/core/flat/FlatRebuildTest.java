package dev.densemap.core.flat;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** When a flat table rebuilds, to what size, and that iterators can always tell. */
class FlatRebuildTest {
  private static final Subject ANY = Subject.INT_LONG_MAP;

  /** The seed turns off the shortcuts for default options, which must make no difference. */
  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void tablesGrowAtThreeQuartersFull(Subject subject) {
    for (Options<Object> options : List.of(Options.defaults(), Options.defaults().seed(1))) {
      Handle handle = subject.create(options);
      int capacity = 0;
      for (int expected : new int[] {6, 24, 48, 96, 192, 384}) {
        assertEquals(expected, handle.fill(capacity + 1, capacity + 2).storage().capacity());
        capacity = handle.fill(capacity + 2, expected + 1).check().storage().capacity();
        assertEquals(expected, capacity);
        assertEquals(expected / 3 * 4, handle.storage().bucketCount());
      }
    }
  }

  @Test
  void aSparseTableShrinksUnderAnEighthToTwiceItsSizeIfAsked() {
    for (boolean asked : new boolean[] {true, false}) {
      Handle handle = ANY.create(Options.defaults().seed(1).shrinkWhenSparse(asked)).fill(0, 768);
      IntStream.range(96, 768).forEach(handle::remove);
      assertEquals(768, handle.storage().capacity());
      handle.remove(95);
      assertEquals(asked ? 192 : 768, handle.check().storage().capacity());
      IntStream.range(0, 95).forEach(handle::remove);
      assertEquals(asked ? 12 : 768, handle.check().storage().capacity());
    }
  }

  @Test
  void clearTradesOnlyNearlyEmptyArrays() {
    Handle handle = ANY.filled(1536);
    Object arrays = Internals.keyArray(handle.storage());
    handle.storage().clear();
    handle.fill(0, 24).storage().clear();
    assertSame(arrays, Internals.keyArray(handle.check().storage()));
    handle.fill(0, 23).storage().clear();
    assertNotSame(arrays, Internals.keyArray(handle.check().storage()));
    assertEquals(48, handle.storage().capacity());
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void givingMemoryBackNeverTakesMore(Subject subject) {
    Storage fresh = subject.create().storage();
    Object engine = Internals.engineOf(fresh);
    fresh.shrinkToFit();
    fresh.clear();
    fresh.clearAndFree();
    assertSame(engine, Internals.engineOf(fresh), "it still shares the empty table");

    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true)).fill(0, 2);
    handle.storage().shrinkToFit();
    long least = handle.storage().stats().bytes();
    handle.remove(0);
    handle.storage().clear();
    assertEquals(least, handle.storage().stats().bytes());
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void onlyShrinkToFitAndClearAndFreeGoBelowASizeThatWasGiven(Subject subject) {
    Options<Object> shrinking = Options.defaults().shrinkWhenSparse(true);
    Handle reserved = subject.create(shrinking);
    reserved.storage().reserve(10_000);
    reserved.storage().reserve(10);
    for (Handle handle : List.of(subject.create(shrinking.expectedSize(10_000)), reserved)) {
      Storage storage = handle.storage();
      int floor = storage.capacity();
      assertTrue(handle.fill(1, 2).remove(1));
      handle.fill(0, 100).storage().clear();
      assertEquals(floor, storage.capacity());
      handle.fill(0, 40_000);
      IntStream.range(1, 40_000).forEach(handle::remove);
      assertEquals(floor, storage.capacity(), "growth that nobody asked for is given back");

      Handle copy = handle.copy();
      copy.remove(0);
      assertEquals(12, copy.storage().capacity());
      if (handle == reserved) {
        storage.shrinkToFit();
      } else {
        storage.clearAndFree();
      }
      handle.fill(0, 5000);
      IntStream.range(0, 5000).forEach(handle::remove);
      assertEquals(12, storage.capacity());
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void aSizedTableThatIsFilledAndClearedInTurnNeverAllocatesAgain(Subject subject) {
    Handle handle = subject.sized(5000);
    List<Object> arrays = Internals.arrays(handle.storage());
    for (int count : new int[] {5000, 10, 5000, 10}) {
      handle.fill(0, count).storage().clear();
      assertEquals(arrays, Internals.arrays(handle.storage()));
    }
  }

  @Test
  void aPopKeepsASizeThatWasGiven() {
    IntTable table = new IntTable();
    table.reserve(3072);
    List.of(7, 3000).forEach(table::claim);
    table.discard(7);
    assertEquals(3000, table.keyAt(table.slotToPop()));
    assertEquals(3072, table.capacity());
  }

  @Test
  void aLoopOfClearsForgetsThePeakWhateverTheKeys() {
    LongTable table = new LongTable();
    IntStream.range(0, 300_000).forEach(table::claim);
    table.clear();
    for (int round = 0; round < 3; round++) {
      IntStream.range(0, 144).forEach(i -> table.claim(((long) (i / 12) << 32) | (i % 12)));
      table.clear();
      assertEquals(384, table.capacity());
    }
  }

  /** If one change could lower the count, another could hide it from an iterator. */
  @Test
  void everyChangeRaisesTheModCount() {
    for (int size : new int[] {1, 9, 64}) {
      Handle handle = ANY.create();
      Storage storage = handle.storage();
      IntStream.range(0, size).forEach(key -> raises(handle, () -> handle.add(key)));
      raises(handle, storage::rehash);
      raises(handle, () -> storage.reserve(storage.capacity() + 1));
      raises(handle, () -> storage.rehash(2 * storage.bucketCount()));
      raises(handle, storage::shrinkToFit);
      raises(handle, () -> handle.add(size));
      raises(handle, () -> handle.remove(0));
      raises(handle, () -> storage.maxLoadFactor(0.01f));
      raises(handle, storage::clear);
      raises(handle.fill(0, size), storage::clearAndFree);
    }
  }

  private static void raises(Handle handle, Runnable change) {
    int before = Internals.modCount(handle.storage());
    change.run();
    assertTrue(Internals.modCount(handle.check().storage()) > before);
  }

  @Test
  void aTableThatIsExactlyFullIsLeftAlone() {
    Handle handle = ANY.filled(64);
    Storage storage = handle.storage();
    storage.shrinkToFit();
    int before = Internals.modCount(storage);
    storage.reserve(64);
    storage.shrinkToFit();
    storage.maxLoadFactor(0.75f);
    storage.maxLoadFactor(0.5f);
    assertEquals(before, Internals.modCount(storage));
    assertEquals(128, handle.check().storage().bucketCount());
  }

  @Test
  void onlyALoadFactorThatWasSetReplacesTheEnginesOwn() {
    for (Options<Object> unset : List.of(Options.defaults(), Options.defaults().expectedSize(9))) {
      assertEquals(0.75f, ANY.create(unset.seed(1)).storage().maxLoadFactor());
      assertEquals(0.75f, Internals.options(ANY.create(unset).storage()).maxLoadFactor());
      Handle half = ANY.create(unset.maxLoadFactor(0.5f)).fill(0, 17);
      assertEquals(64, half.storage().bucketCount());
      assertEquals(0.5f, half.copy().storage().maxLoadFactor());
    }
  }

  @Test
  void aPinRefusesWhateverWouldReorderOrChangeTheKeys() {
    Handle handle = ANY.scattered(100);
    Storage storage = handle.storage();
    storage.reserve(300);
    handle.add(1);
    List<Object> contents = handle.contents();
    TableStats stats = storage.stats();
    List<Consumer<Storage>> calls =
        List.of(
            pinned -> handle.add(2),
            pinned -> handle.add(0),
            pinned -> handle.remove(1),
            pinned -> pinned.reserve(5000),
            pinned -> pinned.rehash(4096),
            pinned -> pinned.maxLoadFactor(0.01f),
            Storage::rehash,
            Storage::shrinkToFit,
            Storage::clear,
            Storage::clearAndFree);
    try (var pin = storage.pin()) {
      handle.add(1);
      storage.reserve(300);
      for (Consumer<Storage> call : calls) {
        fails(IllegalStateException.class, () -> call.accept(storage), "pinned");
        assertEquals(contents, handle.check().contents());
        assertEquals(stats, storage.stats());
        assertEquals(0.75f, storage.maxLoadFactor());
      }
    }
    assertTrue(handle.remove(1));
  }

  @Test
  void aPinAllowsAnyArraysWhileThereAreNoKeys() {
    Storage storage = ANY.create(Options.defaults().expectedSize(100)).storage();
    assertEquals(192, storage.capacity());
    assertEquals(0, Internals.options(storage).expectedSize());
    try (var pin = storage.pin()) {
      storage.reserve(200);
      storage.clearAndFree();
      storage.rehash();
    }
    assertEquals(0, storage.bucketCount());
  }

  @Test
  void badArgumentsAreRefused() {
    Storage storage = ANY.filled(3).storage();
    fails(IllegalArgumentException.class, () -> storage.reserve(-1), "-1");
    fails(IllegalArgumentException.class, () -> storage.rehash(-1), "-1");
    fails(IllegalArgumentException.class, () -> storage.maxLoadFactor(1e-9f), "1.0E-9");
    Options<Object> custom = Options.defaults().hasher(Hasher.identity());
    fails(IllegalArgumentException.class, () -> ANY.create(custom), "natural");
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void theArraysAreCountedWhileTheyAreOwned(Subject subject) {
    Handle handle = subject.filled(100);
    Storage storage = handle.storage();
    long bytes = storage.stats().bytes();
    storage.clear();
    long measured = GraphLayout.parseInstance(Internals.arrays(storage).toArray()).totalSize();
    storage.shrinkToFit();
    assertEquals(measured, bytes - storage.stats().bytes(), "so no value is held either");
    assertEquals(subject.create().storage().stats(), storage.stats());
    assertEquals(Internals.arrays(subject.create().storage()), Internals.arrays(storage));
    assertEquals(Internals.arrays(storage), Internals.arrays(handle.copy().storage()));
    assertFalse(handle.has(1) || handle.has(0));
  }
}
