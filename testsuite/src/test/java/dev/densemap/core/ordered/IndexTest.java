package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The encoding of a slot, and the order of probes. */
class IndexTest {
  private static final int SEED = 7;

  private static long distinct(int count, IntUnaryOperator function) {
    return IntStream.range(0, count).map(function).distinct().count();
  }

  private static void link(int[] index, int hash, int position) {
    Index.link(index, hash, SEED, Index.vacancy(index, hash, SEED), position);
  }

  private static List<Integer> found(int[] index, int hash) {
    return IntStream.iterate(
            Index.seek(index, hash, SEED, Index.NONE),
            visit -> visit != Index.NONE,
            visit -> Index.seek(index, hash, SEED, visit))
        .mapToObj(visit -> Index.positionAt(index, hash, SEED, visit))
        .toList();
  }

  @Test
  void eitherSlotOfAPairGivesItsPositionToItsHashAlone() {
    for (int hash = 0; hash < 3000; hash++) {
      int[] index = Index.create(1024);
      int home = Index.home(index, hash);
      assertTrue(Index.match(index, home, hash) >= 1024);
      index[home + hash % 2] = Index.encode(index, hash, hash & 1023) | hash / 2 % 2;
      assertEquals(hash & 1023, Index.match(index, home, hash));
      assertEquals(hash % 4 == 3, Index.isPassed(index, home, 0));
      assertEquals(hash % 4 == 2, Index.isPassed(index, home, 1));
      assertTrue(Index.match(index, home, hash + 1024) >= 1024);
    }
  }

  @Test
  void theProbesReachEverySlotAndStartWhereALookupDoes() {
    int[] index = Index.create(64);
    for (int hash : IntStream.range(0, 500).toArray()) {
      IntUnaryOperator slot = visit -> Index.locate(index, hash, SEED, visit);
      assertEquals(64, distinct(Index.lastVisit(index) - 1, slot));
      assertEquals(Index.home(index, hash), slot.applyAsInt(0));
      assertEquals(Index.second(index, hash, SEED) + 1, slot.applyAsInt(3));
      int firstStep = slot.applyAsInt(2) - slot.applyAsInt(0);
      assertEquals(2, (slot.applyAsInt(4) - slot.applyAsInt(2) - firstStep) & 63);
    }
  }

  @Test
  void stepsDependOnTheWholeHashAndTheSeed() {
    int[] index = Index.create(512);
    assertTrue(distinct(256, i -> Index.second(index, i << 24, 1)) > 100);
    assertTrue(distinct(256, i -> Index.second(index, 1, i)) > 100);
    assertEquals(256, distinct(256, i -> Index.spread(i << 16) & 255));
  }

  @Test
  void aSearchGoesOverVacatedSlotsAndEndsAtAPairThatWasNeverPassed() {
    int[] index = Index.create(1024);
    IntStream.range(0, 7).forEach(position -> link(index, 5, position));
    assertEquals(List.of(0, 1, 2, 3, 4, 5, 6), found(index, 5));
    assertEquals(6, Index.visitTo(index, 5, SEED, 6));
    IntStream.of(0, 1, 3).forEach(position -> Index.unlink(index, 5, SEED, position));
    Index.relink(index, 5, SEED, 4, 900);
    assertEquals(List.of(2, 900, 5, 6), found(index, 5));
    assertTrue(Index.linkAtHome(index, 5, 10) && Index.linkAtHome(index, 5, 11));
    assertFalse(Index.linkAtHome(index, 5, 12));
    assertEquals(3, Index.vacancy(index, 5, SEED));
    index[Index.locate(index, 5, SEED, 8)] = Index.encode(index, 5, 99);
    assertEquals(List.of(10, 11, 2, 900, 5, 6), found(index, 5));
  }

  @Test
  void keysThatCrowdOneHomeSendNoOtherHashBeyondItsOwn() {
    int[] index = Index.create(1024);
    IntStream.range(0, 500).forEach(position -> link(index, 6, position));
    int[] passedHomes =
        IntStream.range(0, 1024)
            .filter(hash -> Index.isPassed(index, Index.home(index, hash), 0))
            .toArray();
    assertArrayEquals(new int[] {6, 7}, passedHomes);
    assertEquals(IntStream.range(0, 500).boxed().toList(), found(index, 6));
  }

  @Test
  void eachNewlyPassedPairUsesUpTheAllowance() {
    int[] index = Index.create(1024);
    Index.renewAllowance(index, 1012);
    IntStream.range(0, 8).forEach(position -> link(index, 5, position));
    assertFalse(Index.isWornOut(index));
    link(index, 5, 8);
    assertTrue(Index.isWornOut(index));
    Index.clear(index);
    assertArrayEquals(Index.create(1024), index);
    Index.wearOut(index);
    assertTrue(Index.isWornOut(index));
  }
}
