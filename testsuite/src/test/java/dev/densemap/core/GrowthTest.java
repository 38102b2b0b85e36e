package dev.densemap.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The sizes that tables grow and shrink to, on which the memory figures rest. */
class GrowthTest {
  private static List<Integer> steps(Handle handle, ToIntFunction<Storage> measure) {
    return IntStream.rangeClosed(1, 2500)
        .map(key -> measure.applyAsInt(handle.fill(key, key + 1).storage()))
        .distinct()
        .boxed()
        .toList();
  }

  /** The seed turns off the shortcuts for default options, which must make no difference. */
  @ParameterizedTest
  @EnumSource
  void smallTablesGrowFastAndLargeOnesSlowly(Subject subject) {
    for (Options<Object> options : List.of(Options.defaults(), Options.defaults().seed(1))) {
      assertEquals(
          subject.isOrdered()
              ? List.of(4, 8, 16, 32, 64, 128, 256, 512, 1024, 1536, 2048, 2304, 3456)
              : List.of(2, 8, 32, 128, 512, 1024, 2048, 4096),
          steps(subject.create(options), Storage::capacity));
      assertEquals(
          subject.isOrdered()
              ? List.of(32, 64, 128, 256, 512, 1024, 2048, 4096, 8192)
              : List.of(4, 16, 64, 256, 1024, 2048, 4096, 8192),
          steps(subject.create(options), Storage::bucketCount));
    }
  }

  private static Handle churned(Handle handle, int size) {
    handle.fill(0, size);
    for (int i = 0; i < 4 * size; i++) {
      handle.remove(i);
      handle.add(size + i);
    }
    return handle.check();
  }

  @Test
  void onlySmallTablesTakeSpareSlotsUnderChurn() {
    Subject subject = Subject.KEY_SET;
    assertEquals(4096, churned(subject.create(), 1024).storage().bucketCount());
    assertEquals(2048, churned(subject.create(), 512).storage().bucketCount());
    assertEquals(65_536, churned(subject.create(), 30_000).storage().bucketCount());
    Handle dense = subject.create(Options.defaults().maxLoadFactor(0.75f));
    assertEquals(2048, churned(dense, 1024).storage().bucketCount());
  }

  @Test
  void fullEntriesAreCompactedOnlyIfThatFreesEnough() {
    for (int[] limit : new int[][] {{1000, 500}, {70_000, 42_000}}) {
      for (int live : new int[] {limit[1], limit[1] + 1}) {
        Handle handle = Subject.KEY_SET.create(Options.defaults().expectedSize(limit[0]));
        handle.fill(0, limit[0]);
        IntStream.range(0, limit[0] - live).forEach(handle::remove);
        assertEquals(live == limit[1] ? limit[0] : live, handle.storage().capacity());
        Object arrays = Internals.keyArray(handle.storage());
        handle.add(-1);
        assertEquals(live == limit[1], arrays == Internals.keyArray(handle.check().storage()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSparseTableShrinksUnderAnEighthToTwiceItsSize(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true)).fill(0, 1024);
    IntStream.range(128, 1024).forEach(handle::remove);
    assertEquals(1024, handle.storage().capacity());
    handle.remove(127);
    assertEquals(subject.isOrdered() ? 254 : 256, handle.check().storage().capacity());
    IntStream.range(0, 127).forEach(handle::remove);
    assertEquals(8, handle.check().storage().capacity());
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aCopyOfASparseTableIsSmall(Subject subject) {
    Handle handle = subject.filled(1000);
    assertTrue(handle.copy().storage().stats().bytes() <= handle.storage().stats().bytes());
    IntStream.range(0, 600).forEach(handle::remove);
    assertEquals(400, handle.copy().check().storage().capacity());
  }

  /** From 2^24 slots a fingerprint is thin, and lookups check the whole hash as well. */
  @Test
  void aHugeIndexStillFindsItsKeys() {
    Handle handle = Subject.KEY_SET.create(Options.defaults().maxLoadFactor(1f / 4096));
    IntStream.range(0, 4096).forEach(i -> handle.addKey(i * 0x10001, 0));
    assertEquals(1 << 24, handle.storage().bucketCount());
    assertTrue(IntStream.range(0, 8192).allMatch(i -> handle.keyed().has(i * 0x10001) == i < 4096));
  }
}
