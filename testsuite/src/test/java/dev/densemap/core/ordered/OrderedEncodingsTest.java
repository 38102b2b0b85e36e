package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bit encoding, on its own. */
class OrderedEncodingsTest {
  @Test
  void aSlotKeepsItsPositionAndTellsHashesApart() {
    int mask = 1023;
    int confused = 0;
    for (int hash = 0; hash < 10_000; hash++) {
      int slot = Slots.encode(hash, hash & mask, mask);
      assertEquals(hash & mask, slot & mask);
      assertTrue(Slots.isFull(slot) && !Slots.isPassed(slot));
      assertTrue(Slots.matches(slot | Slots.PASSED, hash, mask));
      assertFalse(Slots.matches(0, hash, mask) || Slots.matches(Slots.PASSED, hash, mask));
      confused += Slots.matches(slot, hash + 1024, mask) ? 1 : 0;
    }
    assertEquals(0, confused);
    assertFalse(Slots.isPassed(0));
  }

  @Test
  void theProbeSequenceReachesEverySlot() {
    int mask = 63;
    for (int hash = 0; hash < 500; hash++) {
      BitSet reached = new BitSet();
      int at = hash;
      int step = Slots.firstStep(hash, 7);
      for (int left = Slots.maxProbes(mask); left >= 0; left--, at += step++) {
        reached.set(at & mask);
      }
      assertEquals(64, reached.cardinality());
    }
  }

  @Test
  void stepsDependOnTheWholeHashAndTheSeed() {
    assertTrue(
        IntStream.range(0, 256).map(i -> Slots.firstStep(i << 24, 1) & 255).distinct().count()
            > 100);
    assertTrue(
        IntStream.range(0, 256).map(i -> Slots.firstStep(1, i) & 255).distinct().count() > 100);
    assertEquals(
        256, IntStream.range(0, 256).map(i -> Slots.spread(i << 16) & 255).distinct().count());
  }
}
