package dev.densemap.core.flat;

import static dev.densemap.core.Internals.engineOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The invariants of the flat engine, and the few looks inside it that tests need. */
public final class FlatInternals {
  private FlatInternals() {}

  public static int seed(Object container) {
    return ((FlatTable) engineOf(container)).seed;
  }

  public static int home(Object container, long key) {
    return ((FlatTable) engineOf(container)).home(key);
  }

  public static boolean passesFilter(Object container, long key) {
    return Marks.mayHold(((FlatTable) engineOf(container)).marks, home(container, key), key);
  }

  public static boolean isMarked(Object container) {
    return ((FlatTable) engineOf(container)).marked;
  }

  public static void check(FlatTable table) {
    int full = table.hasZero ? 1 : 0;
    long displacement = 0;
    for (int slot = 0; slot <= table.mask; slot++) {
      long key = table.storedKey(slot);
      boolean mayBeTombstone = key == 0 && table.stale > 0 && table.leavesTombstones();
      if (table.marks != null && !mayBeTombstone) {
        assertEquals(table.marked && key != 0, Marks.isFull(table.marks, slot));
      }
      if (key == 0) {
        continue;
      }
      full++;
      int distance = table.distanceAt(slot);
      displacement += distance;
      for (int back = 1; back <= distance; back++) {
        int before = (slot - back) & table.mask;
        assertTrue(
            table.storedKey(before) != 0 || table.isTombstone(before), "no gap lies before a key");
      }
      assertTrue(distance <= table.longest, "no key is beyond the longest distance");
      assertTrue(!table.marked || Marks.mayHold(table.marks, table.home(key), key), "filtered in");
      if (distance > 0) {
        boolean jumpsQueue = distance > table.distanceAt((slot - 1) & table.mask) + 1;
        assertFalse(table.isRobinHood() && jumpsQueue, "runs are in Robin Hood order");
      }
    }
    assertEquals(full, table.size());
    assertEquals(displacement, table.displacement);
    assertTrue(table.limit <= table.capacity(), "the limit is never too high");
  }

  public static int stepsToFirst(FlatTable flat) {
    int start = flat.emptySlotFrom(flat.finger);
    int down = flat.hasZero ? 0 : (start - flat.nextSlot(-1)) & flat.mask;
    return ((start - flat.finger) & flat.mask) + down;
  }
}
