package dev.densemap.core.flat;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.primitive.IntSet;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The slot from which iteration and pops start. */
class FlatIterationTest {
  private static final int COUNT = 5000;

  /** Ids in sequence make one long run, and one long gap. */
  private static IntSet ids() {
    IntSet ids = new IntSet();
    IntStream.rangeClosed(1, COUNT).forEach(ids::add);
    return ids;
  }

  private static IntTable table(int capacity, int... keys) {
    IntTable table = new IntTable();
    table.ensureCapacity(capacity);
    IntStream.of(keys).forEach(table::claim);
    return table;
  }

  @Test
  @Metered
  void lookingAtTheFirstKeyTakesConstantTime() {
    IntSet ids = ids();
    Meter.assertAtMost(
        10 * COUNT,
        () -> {
          for (int id = 1; id < COUNT * 9 / 10; id++) {
            assertTrue(ids.has(ids.iterator().nextInt()));
            ids.discard(id);
          }
        });
  }

  @Test
  @Metered
  void poppingBetweenRemovalsAtEitherEndIsAmortised() {
    for (int direction : new int[] {1, -1}) {
      IntSet ids = ids();
      Meter.assertAtMost(
          20 * COUNT,
          () -> {
            for (int id = direction > 0 ? 1 : COUNT; ids.size() > 1; id += direction) {
              ids.discard(id);
              ids.pop();
            }
          });
    }
  }

  @Test
  void theStartReturnsToAKeyAsATableRefills() {
    IntTable table = table(512, 700);
    table.discard(700);
    for (int key = 1; key < 40; key++) {
      table.claim(key);
      FlatInternals.check(table);
    }
  }

  @Test
  void theStartOfASparseTableFollowsRemovals() {
    IntTable table = table(512, 700, 300, 100);
    table.discard(700);
    table.discard(300);
    assertEquals(300, table.scanStart);
    assertEquals(100, table.nextPosition(-1));
  }

  @Test
  void aLongSearchForAKeyToPopShrinksANearlyEmptyTable() {
    for (int gap : new int[] {512, 513}) {
      IntTable table = table(3072, 7, 7 + gap);
      table.discard(7);
      try (var pin = table.pin()) {
        fails(IllegalStateException.class, table::slotToPop, "pinned");
      }
      assertEquals(7 + gap, table.keyAt(table.slotToPop()));
      assertEquals(gap == 512 ? 3072 : 12, table.capacity());
    }
  }
}
