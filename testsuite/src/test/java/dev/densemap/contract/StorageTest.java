package dev.densemap.contract;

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
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** Options, and control over when a table allocates. */
class StorageTest {
  @ParameterizedTest
  @EnumSource
  void anEmptyTableOwnsNoArray(Subject subject) {
    Handle fresh = subject.create();
    Handle freed = subject.filled(100);
    freed.storage().clearAndFree();
    Handle trimmed = subject.filled(100);
    trimmed.storage().clear();
    assertTrue(trimmed.storage().capacity() >= 100);
    trimmed.storage().shrinkToFit();
    fresh.storage().rehash();
    for (Handle handle : List.of(fresh, freed, trimmed)) {
      assertNull(Internals.keyArray(handle.storage()));
      assertEquals(
          new TableStats(0, 0, 0, 0, 0, subject.isOrdered() ? 64 : 88), handle.storage().stats());
      assertEquals(0, handle.storage().capacity());
      assertEquals(0, handle.storage().loadFactor());
      assertEquals(20, handle.fill(0, 20).check().size());
    }
    assertEquals(0, subject.create().size());
  }

  @ParameterizedTest
  @EnumSource
  void capacityIsExactlyWhatFitsWithoutGrowing(Subject subject) {
    Handle handle = subject.filled(1);
    while (handle.size() < 20_000) {
      int capacity = handle.storage().capacity();
      long bytes = handle.storage().stats().bytes();
      assertEquals(bytes, handle.fill(handle.size(), capacity).storage().stats().bytes());
      assertTrue(handle.fill(capacity, capacity + 1).storage().stats().bytes() > bytes);
      assertTrue(handle.storage().capacity() <= 4 * capacity);
    }
  }

  @ParameterizedTest
  @EnumSource
  void insertsAfterReserveKeepTheArrays(Subject subject) {
    for (int count : new int[] {1, 8, 9, 1000, 5000}) {
      Handle handle = subject.filled(Math.min(count, 600));
      for (int i = 1; i < 600; i += 2) {
        handle.remove(i);
      }
      handle.storage().reserve(count);
      Object arrays = Internals.keyArray(handle.storage());
      int buckets = handle.storage().bucketCount();
      for (long key = 1; handle.size() < count; key++) {
        handle.add(key << 12);
      }
      assertSame(arrays, Internals.keyArray(handle.check().storage()));
      assertEquals(buckets, handle.storage().bucketCount());
      assertTrue(
          subject.create(Options.defaults().expectedSize(count)).storage().capacity() >= count);
    }
  }

  @ParameterizedTest
  @EnumSource
  void badArgumentsNameTheValueAndTheLimit(Subject subject) {
    Handle handle = subject.filled(20);
    Storage storage = handle.storage();
    TableStats before = storage.stats();
    String max = "" + storage.maxSize();
    fails(IllegalArgumentException.class, () -> storage.reserve(-1), "-1", max);
    fails(
        IllegalArgumentException.class,
        () -> storage.reserve(storage.maxSize() + 1),
        "" + (storage.maxSize() + 1),
        max);
    fails(IllegalArgumentException.class, () -> storage.reserveExtra(-3), "-3");
    fails(
        IllegalArgumentException.class,
        () -> storage.reserveExtra(Integer.MAX_VALUE),
        "2147483647",
        max);
    fails(IllegalArgumentException.class, () -> storage.rehash(-2), "-2");
    fails(
        IllegalArgumentException.class,
        () -> storage.rehash(storage.maxBucketCount() + 1),
        "" + storage.maxBucketCount());
    for (float factor : new float[] {0, -1, Float.NaN, 1e-9f}) {
      fails(IllegalArgumentException.class, () -> storage.maxLoadFactor(factor), "" + factor);
    }
    assertEquals(before, storage.stats());
    assertEquals(0.5f, handle.check().storage().maxLoadFactor());
  }

  @Test
  void anInsertPastMaxSizeIsRefusedAtOnce() {
    Handle handle =
        Subject.DENSE_HASH_MAP.create(Options.defaults().maxLoadFactor(3f / (1 << 30))).fill(0, 3);
    assertEquals(3, handle.storage().maxSize());
    fails(IllegalStateException.class, () -> handle.add(3), "4", "3");
    assertEquals(3, handle.fill(0, 3).check().size());
    Handle flat = Subject.INT_SET.create(Options.defaults().maxLoadFactor(1e-12f));
    fails(IllegalStateException.class, () -> flat.add(3), "maxSize()");
  }

  @Test
  void theJdksConstructorsAllocateLateAndCheckEarly() {
    for (Storage lazy :
        List.of(
            new DenseHashMap<>(1000),
            new DenseHashMap<>(1000, 1f),
            new DenseHashSet<>(1000),
            new DenseHashSet<>(1000, 0.75f))) {
      Handle handle =
          (lazy instanceof Map ? Subject.DENSE_HASH_MAP : Subject.DENSE_HASH_SET).wrap(lazy);
      assertNull(Internals.keyArray(lazy));
      assertEquals(1000, lazy.capacity());
      Object arrays = Internals.keyArray(handle.fill(0, 1).storage());
      assertSame(arrays, Internals.keyArray(handle.fill(1, 1000).check().storage()));
    }
    DenseHashMap<Integer, Integer> hinted = new DenseHashMap<>(1000);
    hinted.putAll(new DenseHashMap<>(Map.of(1, 1)));
    assertEquals(1000, hinted.capacity());
    assertEquals(0.9f, new DenseHashMap<>(0, 1f).maxLoadFactor());
    fails(IllegalArgumentException.class, () -> new DenseHashMap<>(-1), "-1");
    fails(
        IllegalArgumentException.class,
        () -> new DenseHashSet<>(Integer.MAX_VALUE),
        "2147483647",
        "536870912");
    fails(IllegalArgumentException.class, () -> new DenseHashSet<>(1, Float.NaN), "NaN");
  }

  @ParameterizedTest
  @EnumSource
  void theLoadFactorTakesEffectAtOnce(Subject subject) {
    Handle handle = subject.filled(1000);
    assertEquals(1000f / 2048, handle.storage().loadFactor());
    handle.storage().maxLoadFactor(0.1f);
    assertEquals(16_384, handle.check().storage().bucketCount());
    handle.storage().maxLoadFactor(7);
    assertEquals(0.9f, handle.storage().maxLoadFactor());
    handle.fill(1000, 1843).storage().shrinkToFit();
    assertEquals(2048, handle.check().storage().bucketCount());
    assertEquals(0.9f, handle.copy().storage().maxLoadFactor());
    handle.storage().rehash(4097);
    assertEquals(8192, handle.check().storage().bucketCount());
    assertEquals(7372, handle.storage().capacity());
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void rehashSweepsTombstonesInPlace(Subject subject) {
    Handle handle = subject.filled(100);
    for (int i = 0; i < 99; i += 3) {
      handle.remove(i);
    }
    List<Object> contents = handle.contents();
    Object arrays = Internals.keyArray(handle.storage());
    assertEquals(33, handle.storage().stats().tombstones());
    handle.storage().rehash();
    assertEquals(0, handle.storage().stats().tombstones());
    assertSame(arrays, Internals.keyArray(handle.storage()));
    assertEquals(contents, handle.check().contents());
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

  @ParameterizedTest
  @EnumSource
  void onlyTheOptionShrinksATable(Subject subject) {
    for (boolean shrinks : new boolean[] {false, true}) {
      Handle handle = subject.create(Options.defaults().shrinkWhenSparse(shrinks)).fill(0, 5000);
      long bytes = handle.storage().stats().bytes();
      for (int i = 4999; i >= 1500; i--) {
        handle.remove(i);
      }
      assertEquals(bytes, handle.storage().stats().bytes());
      for (int i = 20; i < 1500; i++) {
        handle.remove(i);
      }
      assertEquals(shrinks, handle.storage().stats().bytes() < bytes / 20);
      assertEquals(subject.filled(20).storage(), handle.check().storage());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPinFreezesTheKeys(Subject subject) {
    Handle handle = subject.filled(20);
    Storage.Pin outer = handle.storage().pin();
    Storage.Pin inner = handle.storage().pin();
    inner.close();
    inner.close();
    fails(IllegalStateException.class, () -> handle.add(20), "pinned");
    fails(IllegalStateException.class, () -> handle.remove(3), "pinned");
    fails(IllegalStateException.class, () -> handle.set().removeIf(key -> true), "pinned");
    fails(IllegalStateException.class, handle.storage()::clear, "pinned");
    fails(IllegalStateException.class, handle.storage()::clearAndFree, "pinned");
    assertFalse(handle.remove(20));
    assertEquals(subject.filled(20).contents(), handle.fill(0, 20).check().contents());
    assertTrue(handle.copy().remove(3));
    outer.close();
    assertTrue(handle.fill(20, 21).remove(3));

    Handle empty = subject.create();
    Storage.Pin unused = empty.storage().pin();
    fails(IllegalStateException.class, () -> empty.add(1), "pinned");
    assertEquals(1, subject.create().fill(1, 2).size());
  }

  @ParameterizedTest
  @EnumSource
  void statsCountProbesAndBytes(Subject subject) {
    Handle handle = subject.create(Options.defaults().expectedSize(100).seed(5)).fill(0, 100);
    TableStats stats = handle.storage().stats();
    assertEquals(
        stats,
        subject
            .create(Options.defaults().expectedSize(100).seed(5))
            .fill(0, 100)
            .storage()
            .stats());
    assertTrue(stats.meanProbe() >= 1 && stats.meanProbe() <= stats.longestProbe());
    assertEquals(1, subject.filled(1000).storage().stats().longestProbe());

    Storage large = subject.filled(1000).storage();
    GraphLayout graph = GraphLayout.parseInstance(large);
    long arrays =
        graph.getClasses().stream()
            .filter(type -> type.isArray() && type != byte[].class)
            .mapToLong(graph.getClassSizes()::count)
            .sum();
    assertEquals((double) arrays, (double) large.stats().bytes(), 400);
  }

  @Test
  void probesAreCountedExactly() {
    Handle colliding =
        Subject.KEY_SET.create(
            Options.defaults().seed(1).expectedSize(500).hasher(Support.Hashing.COLLIDING));
    assertEquals(3, colliding.fill(0, 5).storage().stats().meanProbe());
    assertEquals(5, Subject.KEY_SET.filled(5).storage().stats().longestProbe());
    Handle flat = Subject.INT_SET.create(Options.defaults().expectedSize(32));
    List.of(1, 65, 129).forEach(flat::add);
    assertEquals(new TableStats(3, 64, 0, 2, 3, 88 + 280 + 48), flat.storage().stats());
  }

  @Test
  void optionsAreCheckedValues() {
    Options<Object> defaults = Options.defaults();
    List<Options<?>> changed =
        List.of(
            defaults.expectedSize(1),
            defaults.maxLoadFactor(0.6f),
            defaults.hasher(Hasher.identity()),
            defaults.seed(0),
            defaults.inlineItems(256),
            defaults.shrinkWhenSparse(true));
    changed.forEach(options -> assertNotEquals(defaults, options));
    assertNotEquals(defaults, "defaults");
    assertEquals(defaults, defaults.inlineItems(8));
    assertEquals(defaults.hashCode(), defaults.inlineItems(8).hashCode());
    assertTrue(changed.get(2).toString().contains("Hasher.identity()"));
    fails(IllegalArgumentException.class, () -> defaults.expectedSize(-1), "-1");
    fails(IllegalArgumentException.class, () -> defaults.inlineItems(-1), "-1", "256");
    fails(IllegalArgumentException.class, () -> defaults.inlineItems(257), "257", "256");
    Handle inline = Subject.DICT.create(defaults.inlineItems(30)).fill(0, 30);
    assertFalse(OrderedInternals.hasIndex(inline.storage()));
    assertTrue(OrderedInternals.hasIndex(inline.fill(30, 31).storage()));
  }
}
