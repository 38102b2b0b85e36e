package dev.densemap.core.ordered;

import static dev.densemap.core.Internals.engineOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;

/** The invariants of the ordered engine, and the few looks inside it that tests need. */
public final class OrderedInternals {
  private OrderedInternals() {}

  public static boolean hasIndex(Object container) {
    return ((OrderedTable<?, ?>) engineOf(container)).slots != null;
  }

  public static boolean isFlooded(Object container) {
    return ((OrderedTable<?, ?>) engineOf(container)).overflow() != null;
  }

  /** Returns the share of an index's slots at which a miss has to go on. */
  public static double passedShare(Object container) {
    int[] slots = ((OrderedTable<?, ?>) engineOf(container)).slots;
    return (double) Arrays.stream(slots).filter(Slots::isPassed).count() / slots.length;
  }

  public static void check(OrderedTable<?, ?> table) {
    int live = 0;
    int spilled = 0;
    int first = -1;
    for (int position = 0; position < table.allocated(); position++) {
      if (!table.isLive(position)) {
        assertNull(table.cells[(position << table.shift) + table.shift], "a dead value is let go");
        continue;
      }
      assertTrue(position < table.end, "nothing lives past the end");
      first = live == 0 ? position : first;
      live++;
      spilled += (table.overflow() != null && table.overflow().holds(position)) ? 1 : 0;
      assertEquals(table.hash(table.keyAt(position)), table.hashAt(position), "cached hash");
      assertEquals(position, table.find(table.keyAt(position)), "each key is found");
    }
    assertEquals(live, table.size());
    assertEquals(first, table.first());
    assertTrue(table.end == 0 || table.isLive(table.end - 1), "the last entry is live");
    assertTrue(table.room <= table.places() - table.end, "room is never too high");
    if (table.slots == null) {
      assertTrue(table.end <= table.options().inlineItems(), "only small tables scan");
      assertNull(table.overflow());
    } else {
      assertEquals(live - spilled, Arrays.stream(table.slots).filter(Slots::isFull).count());
    }
  }

  public static int stepsToFirst(OrderedTable<?, ?> table) {
    return table.after(table.first() - 1) - table.first() + 1;
  }
}
