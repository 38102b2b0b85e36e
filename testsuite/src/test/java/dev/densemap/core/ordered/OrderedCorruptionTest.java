package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.densemap.Lookup;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The worst states that racing writers could leave, made by hand. Every loop must end. */
class OrderedCorruptionTest {
  private static void reports(Executable call) {
    assertThrows(ConcurrentModificationException.class, call);
  }

  @Test
  void anIndexWithNoVacancy() {
    OrderedTable<String, String> table = new OrderedTable<>(ValueKind.NONE);
    IntStream.range(0, 20).forEach(i -> table.add("k" + i));
    Arrays.fill(table.index, 0, 64, Index.PASSED | Index.FULL);
    assertEquals(-1, table.find("absent"));
    assertEquals(-1, table.find("absent", table.hash("absent"), Lookup.chars()));
    reports(() -> table.add("absent"));
    reports(() -> table.removeAt(3));
    Arrays.fill(
        table.index, 0, 64, Index.PASSED | Index.encode(table.index, table.hash("absent"), 0));
    assertEquals(-1, table.find("absent"));
  }

  @Test
  void aRingWithALoopOrATombstoneInIt() {
    for (boolean loops : new boolean[] {true, false}) {
      OrderedTable<Integer, Integer> table = new OrderedTable<>(ValueKind.OBJECTS);
      table.accessOrder(true);
      IntStream.range(0, 4).forEach(i -> table.put(i, i));
      if (loops) {
        AccessOrder.follow(table.rare.links, 1, 2);
      } else {
        table.cells[0] = null;
      }
      reports(() -> table.forEach((key, value) -> {}, false));
      reports(table::clear);
      reports(() -> OrderedInternals.keys(table, true).forEachRemaining(key -> {}));
    }
  }
}
