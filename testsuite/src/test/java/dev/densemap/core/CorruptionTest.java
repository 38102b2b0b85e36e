package dev.densemap.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.densemap.Lookup;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The worst states that racing writers could leave, made by hand. Every loop must end. */
class CorruptionTest {
  private static void reports(Executable call) {
    assertThrows(ConcurrentModificationException.class, call);
  }

  @Test
  void anIndexWithNoVacancy() {
    OrderedTable<String, String> table = new OrderedTable<>(false);
    IntStream.range(0, 10).forEach(i -> table.add("k" + i));
    Arrays.fill(table.slots, Slots.PASSED | Slots.FULL);
    assertEquals(-1, table.find("absent"));
    assertEquals(-1, table.find("absent", table.hash("absent"), Lookup.chars()));
    reports(() -> table.add("absent"));
    reports(() -> table.removeAt(3));
    Arrays.fill(table.slots, Slots.PASSED | Slots.encode(table.hash("absent"), 0, 31));
    assertEquals(-1, table.find("absent"));
  }

  @Test
  void aFlatTableWithNoVacancy() {
    IntTable table = new IntTable();
    table.reserve(4);
    table.claim(1);
    IntStream.range(0, 8).forEach(slot -> table.storeKey(slot, 8 + slot));
    assertEquals(-1, table.find(99));
    reports(() -> table.claim(99));
    reports(() -> table.nextSlot(-1));
  }

  @Test
  void aFlatTableThatCountsKeysItLacks() {
    IntTable table = new IntTable();
    table.reserve(4);
    table.size = 2;
    reports(() -> table.nextSlot(-1));
  }

  @Test
  void aFlatTableThatHoldsKeysItDoesNotCount() {
    IntTable table = new IntTable();
    table.reserve(500);
    IntStream.range(0, 900).forEach(slot -> table.storeKey(slot, 1 + slot));
    reports(() -> table.reseed(-1));
  }
}
