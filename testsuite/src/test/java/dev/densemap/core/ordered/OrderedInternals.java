package dev.densemap.core.ordered;

import static dev.densemap.core.Internals.engineOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The invariants of the ordered engine, and the few looks inside it that tests need. */
public final class OrderedInternals {
  private OrderedInternals() {}

  private static OrderedTable<?, ?> tableOf(Object container) {
    return container instanceof OrderedTable<?, ?> table
        ? table
        : (OrderedTable<?, ?>) engineOf(container);
  }

  /** Returns a bare engine that holds the numbers below this size as a set. */
  static OrderedTable<Object, Object> filled(Options<Object> options, int size) {
    OrderedTable<Object, Object> table = new OrderedTable<>(ValueKind.NONE);
    table.configure(options);
    IntStream.range(0, size).forEach(table::add);
    return table;
  }

  static TableIterator<Object> keys(OrderedTable<?, ?> table, boolean reversed) {
    return new TableIterator<>(table, table.values(), reversed) {
      @Override
      public Object next() {
        return table.keyAt(advance());
      }
    };
  }

  public static boolean hasIndex(Object container) {
    return tableOf(container).index != null;
  }

  public static boolean isFlooded(Object container) {
    return tableOf(container).rare.overflow != null;
  }

  public static boolean hasRing(Object container) {
    return tableOf(container).rare.links != null;
  }

  private static IntStream slots(int[] index) {
    return Arrays.stream(index, 0, Index.slotCount(index));
  }

  /** Returns how many passed marks an index has for each pair. */
  public static double passedShare(Object container) {
    int[] index = tableOf(container).index;
    return 2.0 * slots(index).map(slot -> slot & Index.PASSED).sum() / Index.slotCount(index);
  }

  public static void check(OrderedTable<?, ?> table) {
    int live = 0;
    int spilled = 0;
    int previous = -1;
    for (int position = 0; position < table.places(); position++) {
      if (!table.isLive(position)) {
        checkVacant(table, position);
        continue;
      }
      assertTrue(position < table.end, "nothing lives past the end");
      if (position > previous + 1 && table.rare.links == null) {
        assertEquals(position - 1, table.hashes[previous + 1], "a run names its far end");
        assertEquals(previous + 1, table.hashes[position - 1], "a run names its near end");
      }
      previous = position;
      live++;
      spilled += Search.isSpilled(table, position) ? 1 : 0;
      assertEquals(table.hash(table.keyAt(position)), table.hashAt(position), "cached hash");
      assertEquals(position, table.find(table.keyAt(position)), "each key is found");
    }
    assertEquals(live, table.size());
    if (table.rare.links == null) {
      assertEquals(previous, table.last(), "the last entry is live");
    } else {
      checkRing(table, table.rare.links);
    }
    assertEquals(table.places() << table.rare.shift, table.cells.length);
    assertFalse(table.isShared() && table.places() > 0, "a shared table is empty");
    if (table.index == null) {
      assertTrue(table.places() <= table.options().inlineItems(), "only small tables have tags");
      assertNull(table.rare.overflow);
    } else {
      assertTrue(table.places() <= Index.slotCount(table.index), "a slot can name each place");
      assertEquals(
          live - spilled, slots(table.index).filter(slot -> (slot & Index.FULL) != 0).count());
    }
  }

  private static void checkRing(OrderedTable<?, ?> table, int[] ring) {
    BitSet seen = new BitSet();
    table.forEachPosition(seen::set);
    assertEquals(table.size(), seen.cardinality(), "the ring has each entry");
    for (int left = table.end - table.size(), at = AccessOrder.vacancy(ring); left > 0; left--) {
      seen.set(at);
      at = table.hashes[at];
    }
    assertEquals(table.end, seen.nextClearBit(0), "each tombstone will be filled");
    assertEquals(table.size() == 0, table.end == 0);
  }

  private static void checkVacant(OrderedTable<?, ?> table, int position) {
    if (table.hasValues()) {
      assertNull(table.valueAt(position), "a dead value is let go");
    } else if (table.values() != ValueKind.NONE) {
      assertEquals(0, ((Number) table.boxedAt(position)).doubleValue(), "a dead value is zero");
    }
  }
}
