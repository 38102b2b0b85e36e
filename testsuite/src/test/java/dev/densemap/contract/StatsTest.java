package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.suite.Support.Hashing;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code stats()} reports, against what can be counted from outside. */
class StatsTest {

  @ParameterizedTest
  @EnumSource
  void aFixedSeedMakesThemRepeatable(Subject subject) {
    Options<Object> seeded = Options.defaults().seed(5);
    Handle one = subject.create(seeded);
    Handle other = subject.create(seeded);
    new Random(1).longs(750).forEach(one::add);
    new Random(1).longs(750).forEach(other::add);
    TableStats stats = one.storage().stats();
    assertEquals(stats, other.storage().stats());
    assertEquals(750, stats.size());
    assertEquals(one.storage().bucketCount(), stats.bucketCount());
    assertTrue(stats.meanProbe() > 1 && stats.meanProbe() < stats.longestProbe(), "" + stats);
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void keysWithOneHashTakeOneProbeMoreForEachTwo(Subject subject) {
    Options<Object> options = Options.defaults().seed(1).expectedSize(500);
    TableStats stats =
        subject.create(options.hasher(Hashing.COLLIDING)).fill(0, 5).storage().stats();
    assertEquals((1 + 1 + 2 + 2 + 3) / 5.0, stats.meanProbe());
    assertEquals(3, stats.longestProbe());
  }

  /** The tolerance is for the container, which an engine cannot see, and for an options object. */
  @ParameterizedTest
  @EnumSource
  void bytesAreWhatTheHeapHolds(Subject subject) {
    for (int size : new int[] {0, 1, 9, 17, 1000}) {
      Handle handle = subject.filled(size);
      assertEquals(
          (double) Support.ownBytes(handle),
          (double) handle.storage().stats().bytes(),
          96,
          size + " entries");
    }
  }
}
