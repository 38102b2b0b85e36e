package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bit encoding, on its own. */
class FlatEncodingsTest {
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
