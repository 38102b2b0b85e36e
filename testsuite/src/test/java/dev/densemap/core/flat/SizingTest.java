package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The sizing rules, on their own. */
class SizingTest {
  @Test
  void aTableSkipsOneSizeAndThenDoubles() {
    assertEquals(8, Sizing.grown(0, 2));
    assertEquals(128, Sizing.grown(0, 128));
    assertEquals(32, Sizing.grown(6, 16));
    assertEquals(64, Sizing.grown(24, 64));
    assertEquals(1024, Sizing.grown(256, 1024));
    assertEquals(1 << 30, Sizing.grown(1 << 28, 1 << 30));
  }

  @Test
  void aTableShrinksToRoomForTwiceItsKeys() {
    assertEquals(16, Sizing.shrunk(2));
    assertEquals(64, Sizing.shrunk(32));
  }

  @Test
  void sparseIsUnderAnEighth() {
    assertTrue(Sizing.isSparse(127, 1024));
    assertFalse(Sizing.isSparse(128, 1024));
  }

  @Test
  void onlyALargeTableIsEverNearlyEmpty() {
    assertTrue(Sizing.isNearlyEmpty(15, 1024));
    assertFalse(Sizing.isNearlyEmpty(16, 1024));
    assertFalse(Sizing.isNearlyEmpty(1, 1023));
  }

  @Test
  void aDenseTableHasAKeyBesidesZero() {
    assertEquals(2, Sizing.denseFrom(4));
    assertEquals(18, Sizing.denseFrom(1024));
  }
}
