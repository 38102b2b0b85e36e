package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The sizing rules, on each side of each of their limits. */
class GrowthTest {
  @Test
  void placesDoubleAndThenGrowByHalf() {
    assertEquals(
        List.of(0, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 1536, 2304),
        Stream.iterate(0, Growth::grown).limit(12).toList());
  }

  @Test
  void placesReachAsFarAsTheTagsOrTheSlots() {
    assertEquals(16, Growth.reach(0, 16));
    assertEquals(64, Growth.reach(64, 256));
    assertEquals((1 << 30) - 8, Growth.reach(1 << 30, 16));
  }

  @Test
  void aCompactionFreesHalfOfASmallTableAndTwoFifthsOfALargeOne() {
    assertFalse(Growth.isWorthCompacting(0, 0));
    assertTrue(Growth.isWorthCompacting(500, 1000));
    assertFalse(Growth.isWorthCompacting(501, 1000));
    assertTrue(Growth.isWorthCompacting(39_321, 65_536));
    assertFalse(Growth.isWorthCompacting(39_322, 65_536));
  }

  @Test
  void onlyLastingChurnEarnsASmallTableSlack() {
    assertTrue(Growth.wantsSlack(9, 16, 65));
    assertFalse(Growth.wantsSlack(9, 16, 64));
    assertFalse(Growth.wantsSlack(8, 16, 1000));
    assertTrue(Growth.wantsSlack(171, 512, 5000));
    assertFalse(Growth.wantsSlack(170, 512, 5000));
    assertFalse(Growth.wantsSlack(500, 1024, 5000));
  }

  @Test
  void onlyASmallCrowdedIndexAtALowLoadFactorDoublesUnderChurn() {
    assertEquals(2048, Growth.slotsUnderChurn(1024, 257, 0.5f));
    assertEquals(1024, Growth.slotsUnderChurn(1024, 256, 0.5f));
    assertEquals(1024, Growth.slotsUnderChurn(1024, 257, 0.6f));
    assertEquals(65_536, Growth.slotsUnderChurn(65_536, 30_000, 0.5f));
  }

  @Test
  void theFrontGetsHalfOfTheFreePlacesButNoMoreThanTheSize() {
    assertEquals(152, Growth.placesForBothEnds(100));
    assertEquals(26, Growth.frontGap(100, 151));
    assertEquals(100, Growth.frontGap(100, 10_000));
    assertEquals(4, Growth.frontGap(2, 10_000));
  }

  @Test
  void underAnEighthFullATableShrinksToTwiceItsSize() {
    assertEquals(1024, Growth.shrunk(128, 1024));
    assertEquals(254, Growth.shrunk(127, 1024));
    assertEquals(8, Growth.shrunk(0, 1024));
  }

  @Test
  void anIndexIsSparseAtOneEntryForSixtyFourSlots() {
    assertTrue(Growth.isSparse(16, 1024));
    assertFalse(Growth.isSparse(17, 1024));
  }

  @Test
  void aRingsPlacesGrowByAQuarterOnceItIsPastTheTags() {
    assertEquals(
        List.of(0, 4, 8, 16, 20, 25, 31),
        Stream.iterate(0, Growth::grownWithLinks).limit(7).toList());
  }

  @Test
  void aCacheOfMoreThan64DoublesAnIndexThatIsOverThreeEighthsFull() {
    assertEquals(2048, Growth.slotsForCache(1024, 385));
    assertEquals(1024, Growth.slotsForCache(1024, 384));
    assertEquals(256, Growth.slotsForCache(128, 65));
    assertEquals(128, Growth.slotsForCache(128, 64));
    assertEquals(1 << 30, Growth.slotsForCache(1 << 30, 1 << 29));
  }
}
