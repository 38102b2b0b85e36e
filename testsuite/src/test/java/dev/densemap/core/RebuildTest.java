package dev.densemap.core;

import static dev.densemap.suite.Calls.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** When a table rebuilds, when it does not, and that iterators can always tell. */
class RebuildTest {
  /** If one change could lower the count, another could hide it from an iterator. */
  @ParameterizedTest
  @EnumSource
  void everyChangeRaisesTheModCount(Subject subject) {
    for (int size : new int[] {1, 2, 9, 64}) {
      Handle handle = subject.create();
      Storage storage = handle.storage();
      IntStream.range(0, size).forEach(key -> raises(handle, () -> handle.add(key)));
      raises(handle, storage::rehash);
      raises(handle, () -> storage.reserve(storage.capacity() + 1));
      raises(handle, () -> storage.rehash(2 * storage.bucketCount()));
      raises(handle, storage::shrinkToFit);
      for (int key = 0; key < 200; key++) {
        int oldest = key;
        raises(handle, () -> handle.add(oldest + size));
        raises(handle, () -> handle.remove(oldest));
      }
      if (size > 16) {
        raises(handle, () -> storage.maxLoadFactor(0.01f));
      }
      raises(handle, storage::clear);
    }
  }

  @Test
  void aMoveAndABulkCopyRaiseItToo() {
    Handle handle = Subject.DICT.create();
    raises(handle, () -> call(handle.storage(), "update", Subject.DICT.filled(20).storage()));
    raises(handle, () -> call(handle.storage(), "moveToEnd", 3L));
  }

  private static void raises(Handle handle, Runnable change) {
    int before = Internals.modCount(handle.storage());
    change.run();
    assertTrue(Internals.modCount(handle.storage()) > before);
  }

  @ParameterizedTest
  @EnumSource
  void aTableThatIsExactlyFullIsLeftAlone(Subject subject) {
    Handle handle = subject.filled(64);
    Storage storage = handle.storage();
    storage.shrinkToFit();
    int before = Internals.modCount(storage);
    storage.reserve(64);
    storage.maxLoadFactor(0.5f);
    assertEquals(before, Internals.modCount(storage));
    assertEquals(128, handle.check().storage().bucketCount());
  }

  @ParameterizedTest
  @EnumSource
  void aPinAllowsFreeingATableWithNoKeys(Subject subject) {
    Storage storage = subject.create(Options.defaults().expectedSize(100)).storage();
    assertEquals(0, Internals.options(storage).expectedSize());
    try (var pin = storage.pin()) {
      storage.clearAndFree();
    }
    assertEquals(0, storage.capacity());
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void shrinkingToTheInlineLimitDropsTheIndex(Subject subject) {
    Handle handle = subject.filled(17);
    handle.storage().shrinkToFit();
    assertTrue(OrderedInternals.hasIndex(handle.storage()));
    handle.remove(0);
    handle.storage().shrinkToFit();
    assertFalse(OrderedInternals.hasIndex(handle.check().storage()));
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE_HASH_MAP", "DENSE_HASH_SET"})
  void removeIfShrinksOnlyIfItRemoves(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true)).fill(0, 20);
    handle.storage().reserve(5000);
    assertFalse(handle.set().removeIf(key -> false));
    assertTrue(handle.storage().capacity() >= 5000);
    assertTrue(handle.set().removeIf(subject.key(7)::equals));
    assertTrue(handle.check().storage().capacity() < 100);
  }

  /** Popping the last entry frees its place, so only the passed bits can call for a sweep. */
  @Test
  void passedBitsAreSweptWhenHalfTheVacantSlotsHaveOne() {
    Handle handle = Subject.KEY_SET.create(Options.defaults().seed(1).expectedSize(1024));
    Storage storage = handle.storage();
    Random random = new Random(1);
    random.longs(1000).forEach(handle::add);
    storage.rehash();
    double swept = OrderedInternals.passedShare(storage);
    int before = Internals.modCount(storage);
    int rounds = 0;
    double most = 0;
    for (; Internals.modCount(storage) == before + 2 * rounds && rounds < 5000; rounds++) {
      most = OrderedInternals.passedShare(storage);
      long key = random.nextLong();
      handle.add(key);
      handle.remove(key);
    }
    assertEquals((2048 - 1000) / 2.0, (most - swept) * 2048, 8);
    assertEquals(swept, OrderedInternals.passedShare(handle.check().storage()), 0.005);
    storage.clear();
    assertEquals(0, OrderedInternals.passedShare(storage));
  }
}
