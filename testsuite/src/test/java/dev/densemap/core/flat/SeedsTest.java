package dev.densemap.core.flat;

import static dev.densemap.core.flat.Seeds.CHOOSY_FAILURES;
import static dev.densemap.core.flat.Seeds.PREDICTABLE_FAILURES;
import static dev.densemap.core.flat.Seeds.STRICT_FAILURES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The policy for seeds, without a table. */
class SeedsTest {
  private static final long PLAIN = 1L << 54;

  @Test
  void scatteringSeedsAreOddAndUnalike() {
    long[] seeds = LongStream.range(-500, 500).map(Seeds::scattering).distinct().toArray();
    assertEquals(1000, seeds.length);
    assertTrue(LongStream.of(seeds).allMatch(seed -> seed % 2 != 0 && !Seeds.isPlain(seed)));
    for (int bit = 2; bit < 64; bit++) {
      long mask = 1L << bit;
      assertEquals(500.0, (double) LongStream.of(seeds).filter(s -> (s & mask) != 0).count(), 70);
    }
  }

  @Test
  void onlyAPlainSeedFollowsTheSizeOfItsTable() {
    assertEquals(1L << 52, Seeds.resized(PLAIN, -2));
    assertEquals(1L << 57, Seeds.resized(PLAIN, 3));
    assertEquals(1, Seeds.resized(2, -3));
    assertEquals(12_345, Seeds.resized(12_345, -2));
  }

  @Test
  void keysAtAStrideStayPlainWithoutTheirLowBits() {
    assertEquals(1L << 42, Seeds.next(PLAIN, 7, 0x5000, 54, CHOOSY_FAILURES));
    assertEquals(PLAIN, Seeds.next(1L << 42, 7, 0x5001, 54, 1));
    assertFalse(Seeds.isPlain(Seeds.next(1L << 42, 7, 0x5000, 54, 1)), "it has just failed");
    assertFalse(Seeds.isPlain(Seeds.next(12_345, 7, 0x5000, 54, 1)));
    assertFalse(Seeds.isPlain(Seeds.next(PLAIN, 7, 0x5000, 54, CHOOSY_FAILURES + 1)));
  }

  @Test
  void seedsFollowFromTheKeysUntilTooManyHaveFailed() {
    long next = Seeds.next(3, 7, 1, 54, PREDICTABLE_FAILURES);
    assertEquals(next, Seeds.next(3, 7, 1, 54, 1));
    assertNotEquals(next, Seeds.next(3, 15, 1, 54, 1));
    assertNotEquals(next, Seeds.next(7, 7, 1, 54, 1));
    assertNotEquals(
        Seeds.next(3, 7, 1, 54, PREDICTABLE_FAILURES + 1),
        Seeds.next(3, 7, 1, 54, PREDICTABLE_FAILURES + 1));
  }

  @Test
  void failuresAreForgivenOnceChangesHavePaidForTheRebuild() {
    assertEquals(5, Seeds.standing(5, 100, 3200));
    assertEquals(0, Seeds.standing(5, 101, 3200));
    assertEquals(0, Seeds.standing(5, Integer.MIN_VALUE, 3200), "a count that has wrapped");
  }

  @Test
  void theAllowedTotalRisesWithTheLoadTheFailuresAndChurn() {
    assertEquals(19, Seeds.allowedTotal(10, 20, 0, false));
    assertEquals(816, Seeds.allowedTotal(1000, 2000, CHOOSY_FAILURES, false));
    assertEquals(2316.0, (double) Seeds.allowedTotal(1000, 1333, 0, false), 3);
    assertEquals(469, Seeds.allowedTotal(1000, 1 << 20, 0, false));
    assertEquals(1816, Seeds.allowedTotal(1000, 2000, CHOOSY_FAILURES + 1, false));
    assertEquals(4566.0, (double) Seeds.allowedTotal(1000, 1333, STRICT_FAILURES, false), 6);
    assertEquals(4 * 1816, Seeds.allowedTotal(1000, 2000, STRICT_FAILURES + 2, false));
    assertEquals(4066, Seeds.allowedTotal(1000, 2000, 0, true));
  }

  @Test
  void oneKeyIsTooFarOnlyWhereChanceCannotPutIt() {
    assertFalse(Seeds.isTooFar(128, 1, 2000, 0));
    assertTrue(Seeds.isTooFar(129, 1, 2000, 0));
    assertTrue(Seeds.isTooFar(130, 1000, 2000, STRICT_FAILURES));
    assertFalse(Seeds.isTooFar(250, 1000, 2000, STRICT_FAILURES + 1));
    assertFalse(Seeds.isTooFar(4600, 1800, 2000, 0));
    assertTrue(Seeds.isTooFar(4700, 1800, 2000, 0));
  }
}
