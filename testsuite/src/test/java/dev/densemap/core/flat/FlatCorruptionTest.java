package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.core.Internals;
import dev.densemap.suite.Soundness;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worst states that racing writers could leave, made by hand. Every loop must end. */
class FlatCorruptionTest {
  private static void reports(Executable call) {
    assertThrows(ConcurrentModificationException.class, call);
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void everyWindowIsFullAndOverflowed(Subject subject) {
    Handle handle = subject.filled(4);
    Soundness.exempt(handle.storage());
    FlatTable table = (FlatTable) Internals.engineOf(handle.storage());
    Arrays.fill(table.tags, (byte) -1);
    for (int slot = 0; slot < FlatSlots.length(table.mask + 1); slot++) {
      table.storeKey(slot, 16 + slot);
      table.setTag(slot, Window.tagOf(16 + slot));
    }
    assertTrue(handle.has(23) && !handle.has(99));
    reports(() -> handle.add(99));
    assertTrue(handle.remove(20));
  }

  @Test
  void aTableCountsKeysThatItLacks() {
    IntTable table = new IntTable();
    table.claim(1);
    table.setTag(1, 0);
    reports(() -> table.nextPosition(-1));
    reports(table::slotToPop);
  }

  @Test
  void aSizeBelowZeroSuitsNoSeed() {
    IntTable table = new IntTable();
    table.claim(1);
    Internals.miscount(table, -100);
    reports(() -> table.insertSlow(9));
  }

  @Test
  void aTableHoldsKeysThatItDoesNotCount() {
    IntTable table = new IntTable();
    table.reserve(500);
    table.claim(1);
    for (int slot = 0; slot < 900; slot++) {
      table.storeKey(slot, 1 + slot * slot * slot);
      table.setTag(slot, Window.TAG);
    }
    table.rehash(0);
    assertEquals(900, IntStream.range(0, 900).filter(i -> table.find(1 + i * i * i) >= 0).count());
  }
}
