package dev.densemap.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The two bit encodings, on their own. */
class EncodingsTest {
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

  @Test
  void marksAgreeWithAPlainModel() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      long[] marks = new long[4];
      BitSet full = new BitSet();
      while (full.cardinality() < 64) {
        int home = random.nextInt(64);
        long key = random.nextLong();
        int slot = full.nextClearBit(home) < 64 ? full.nextClearBit(home) : full.nextClearBit(0);
        assertEquals(slot, Marks.vacancy(marks, home));
        boolean nearby = !Marks.mayHold(marks, home, key) && slot >= home && slot / 16 == home / 16;
        assertEquals(nearby ? slot - home : -1, Marks.claimNearby(marks, home, key));
        if (!nearby) {
          assertEquals((slot - home) & 63, Marks.claim(marks, home, key));
        }
        full.set(slot);
        assertTrue(Marks.mayHold(marks, home, key));
        IntStream.range(0, 64).forEach(at -> assertEquals(full.get(at), Marks.isFull(marks, at)));
      }
      assertThrows(ConcurrentModificationException.class, () -> Marks.vacancy(marks, 5));
      Marks.vacate(marks, 4);
      assertEquals(4, Marks.vacancy(marks, 5));
    }
  }

  @Test
  void theFilterPassesFewAbsentKeysAtTheDefaultLoad() {
    Random random = new Random(2);
    int passed = 0;
    for (int round = 0; round < 20_000; round++) {
      long[] marks = new long[1];
      IntStream.range(0, 8).forEach(slot -> Marks.add(marks, slot, slot, random.nextLong()));
      passed += Marks.mayHold(marks, 0, random.nextLong()) ? 1 : 0;
    }
    assertEquals(0.075, passed / 20_000.0, 0.015);
  }
}
