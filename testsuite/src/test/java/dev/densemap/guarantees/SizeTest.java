package dev.densemap.guarantees;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** "Size" in docs/guarantees.md. */
class SizeTest {

  @ParameterizedTest
  @EnumSource
  void maxSizeIsTheMostSlotsTimesTheLoadFactor(Subject subject) {
    Storage storage = subject.create().storage();
    assertEquals(1 << 30, storage.maxBucketCount());
    assertEquals(subject.isOrdered() ? 536_870_912 : 805_306_368, storage.maxSize());
    storage.maxLoadFactor(0.25f);
    assertEquals(268_435_456, storage.maxSize());
  }

  @ParameterizedTest
  @EnumSource
  void aReserveBeyondItNamesTheLimit(Subject subject) {
    Storage storage = subject.filled(3).storage();
    int max = storage.maxSize();
    fails(IllegalArgumentException.class, () -> storage.reserve(max + 1), "" + (max + 1), "" + max);
    fails(IllegalArgumentException.class, () -> storage.reserveExtra(max - 2), "" + max);
    assertEquals(subject.filled(3).storage(), storage);
  }

  /** A tiny load factor brings the limit within reach. */
  @ParameterizedTest
  @EnumSource
  void anInsertBeyondItNamesTheLimit(Subject subject) {
    int max = subject.isOrdered() ? 3 : 0;
    Handle handle = subject.create(Options.defaults().maxLoadFactor((max + 0.01f) / (1 << 30)));
    assertEquals(max, handle.fill(0, max).storage().maxSize());
    fails(IllegalStateException.class, () -> handle.add(7), "" + (max + 1), "maxSize(), " + max);
    assertEquals(subject.filled(max).contents(), handle.fill(0, max).contents());
  }
}
