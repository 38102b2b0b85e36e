package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ConcurrentModificationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The worst states that racing writers could leave, made by hand. Every loop must end. */
class FlatCorruptionTest {
  private static void reports(Executable call) {
    assertThrows(ConcurrentModificationException.class, call);
  }

  @Test
  void aFlatTableWithNoVacancy() {
    IntTable table = new IntTable();
    table.reserve(4);
    table.claim(1);
    IntStream.range(0, 8).forEach(slot -> table.storeKey(slot, 8 + slot));
    assertEquals(-1, table.find(99));
    reports(() -> table.claim(99));
  }

  @Test
  void aFlatTableThatCountsKeysItLacks() {
    IntTable table = new IntTable();
    table.reserve(4);
    table.claim(1);
    table.claim(2);
    IntStream.range(0, 8).forEach(slot -> table.storeKey(slot, 0));
    reports(() -> table.nextSlot(-1));
  }
}
