package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The encoding of a slot, and the order of probes. */
class IndexTest {
  @Test
  void aSlotKeepsItsPositionAndTellsHashesApart() {
    int mask = 1023;
    for (int hash = 0; hash < 10_000; hash++) {
      int slot = Index.encode(hash, hash & mask, mask);
      assertEquals(hash & mask, slot & mask);
      assertEquals(Index.FULL, slot & (Index.FULL | Index.PASSED));
      assertTrue(Index.matches(slot | Index.PASSED, hash, mask));
      assertFalse(Index.matches(0, hash, mask) || Index.matches(Index.PASSED, hash, mask));
      assertFalse(Index.matches(slot, hash + 1024, mask));
    }
  }

  @Test
  void theProbesReachEverySlot() {
    int[] index = Index.create(64);
    IntStream.range(0, 500)
        .forEach(
            hash ->
                assertEquals(
                    64,
                    IntStream.range(0, Index.lastProbe(index))
                        .map(probe -> Index.locate(index, hash, 7, probe))
                        .distinct()
                        .count()));
  }

  @Test
  void stepsDependOnTheWholeHashAndTheSeed() {
    int[] index = Index.create(256);
    assertTrue(
        IntStream.range(0, 256).map(i -> Index.locate(index, i << 24, 1, 1)).distinct().count()
            > 100);
    assertTrue(
        IntStream.range(0, 256).map(i -> Index.locate(index, 1, i, 1)).distinct().count() > 100);
    assertEquals(
        256, IntStream.range(0, 256).map(i -> Index.spread(i << 16) & 255).distinct().count());
  }
}
