package dev.densemap.contract;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Control over when a table allocates. */
class StorageTest {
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
      Object arrays = Internals.arrays(handle.storage());
      int buckets = handle.storage().bucketCount();
      for (long key = 1; handle.size() < count; key++) {
        handle.add(key << 12);
      }
      assertEquals(arrays, Internals.arrays(handle.check().storage()));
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
    assertEquals(subject.isOrdered() ? 0.5f : 0.75f, handle.check().storage().maxLoadFactor());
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
      assertTrue(Support.ownBytes(handle) < 1000);
      assertEquals(1000, lazy.capacity());
      Object arrays = Internals.arrays(handle.fill(0, 1).storage());
      assertEquals(arrays, Internals.arrays(handle.fill(1, 1000).check().storage()));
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
    Object arrays = Internals.arrays(handle.storage());
    assertEquals(33, handle.storage().stats().tombstones());
    handle.storage().rehash();
    assertEquals(0, handle.storage().stats().tombstones());
    assertEquals(arrays, Internals.arrays(handle.storage()));
    assertEquals(contents, handle.check().contents());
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

  @ParameterizedTest
  @EnumSource
  void aCapacityThatWasAskedForOutlivesSmallerRequests(Subject subject) {
    List<Consumer<Handle>> requests =
        List.of(
            handle -> handle.storage().rehash(),
            handle -> handle.storage().rehash(4),
            handle -> handle.storage().reserve(0),
            handle -> handle.storage().reserve(2),
            handle -> handle.storage().reserveExtra(1),
            handle -> handle.storage().maxLoadFactor(0.75f),
            handle -> handle.storage().pin().close(),
            handle -> handle.storage().clear(),
            handle -> handle.add(1),
            subject.isMap()
                ? handle -> handle.map().putAll(subject.filled(2).map())
                : handle -> handle.set().addAll(subject.filled(2).set()));
    for (int capacity : new int[] {12, 1000}) {
      List<Supplier<Handle>> makers = new ArrayList<>();
      makers.add(() -> subject.create(Options.defaults().expectedSize(capacity)));
      makers.add(() -> subject.sized(capacity));
      for (Supplier<Handle> maker : makers) {
        for (Consumer<Handle> request : requests) {
          Handle handle = maker.get();
          request.accept(handle);
          assertTrue(
              handle.storage().capacity() >= capacity, "request " + requests.indexOf(request));
          List<Object> arrays = Internals.arrays(handle.fill(0, 1).storage());
          assertEquals(arrays, Internals.arrays(handle.fill(1, capacity).storage()));
        }
      }
    }
  }
}
