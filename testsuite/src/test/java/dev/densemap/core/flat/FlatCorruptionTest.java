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
  void everySlotIsFullAndPassed(Subject subject) {
    Handle handle = subject.filled(4);
    Soundness.exempt(handle.storage());
    FlatTable table = (FlatTable) Internals.engineOf(handle.storage());
    IntStream.range(0, 16).forEach(slot -> table.storeKey(slot, 15 + slot));
    Arrays.fill(table.passed, -1);
    assertTrue(handle.has(30) && !handle.has(99));
    reports(() -> handle.add(99));
    reports(() -> table.nextSlot(table.nextSlot(-1)));
    assertTrue(handle.remove(20));
  }

  @Test
  void aTableCountsKeysThatItLacks() {
    IntTable table = new IntTable();
    table.claim(1);
    table.storeKey(1, 0);
    reports(() -> table.nextSlot(-1));
    reports(table::slotToPop);
  }

  @Test
  void aSizeBelowZeroSuitsNoSeed() {
    IntTable table = new IntTable();
    table.claim(1);
    Internals.miscount(table, -100);
    reports(() -> table.insert(2));
  }

  @Test
  void aTableHoldsKeysThatItDoesNotCount() {
    IntTable table = new IntTable();
    table.reserve(500);
    table.claim(1);
    IntStream.range(0, 900).forEach(slot -> table.storeKey(slot, 1 + slot * slot * slot));
    table.rehash(0);
    assertEquals(900, IntStream.range(0, 900).filter(i -> table.find(1 + i * i * i) >= 0).count());
  }
}
