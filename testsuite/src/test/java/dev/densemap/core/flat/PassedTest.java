package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The encoding of the passed bits, on its own. */
class PassedTest {
  @Test
  void aWordHoldsSixteenSlots() {
    assertEquals(
        List.of(1, 1, 2, 1 << 26),
        IntStream.of(2, 16, 32, 1 << 30).mapToObj(Passed::words).toList());
  }

  @Test
  void aBitBelongsToOneSlot() {
    for (int slot = 0; slot < 48; slot++) {
      for (long key = 1; key < 20; key++) {
        long[] passed = new long[3];
        Passed.set(passed, slot, key);
        Passed.set(passed, slot, key);
        for (int other = 0; other < 48; other++) {
          assertEquals(other == slot, Passed.by(passed, other, key));
          assertEquals(other == slot, Passed.byAny(passed, other));
        }
      }
    }
  }

  @Test
  void clearingASlotLeavesTheOthers() {
    for (int slot = 0; slot < 32; slot++) {
      long[] passed = {-1, -1};
      Passed.clear(passed, slot);
      assertEquals(124, Long.bitCount(passed[0]) + Long.bitCount(passed[1]));
      for (int other = 0; other < 32; other++) {
        assertEquals(other != slot, Passed.byAny(passed, other));
      }
    }
  }

  @Test
  void aQuarterOfTheKeysWithOneHomeShareABit() {
    long[] passed = new long[1];
    Passed.set(passed, 5, 5);
    long sharing =
        IntStream.range(0, 1000).filter(i -> Passed.by(passed, 5, 5 + 1024L * i)).count();
    assertTrue(sharing > 220 && sharing < 280, sharing + " of 1000");
  }
}
