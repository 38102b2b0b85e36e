package dev.densemap.core.flat;

import static dev.densemap.core.Internals.engineOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.TableStats;
import dev.densemap.suite.Subject.Handle;
import java.util.BitSet;
import java.util.function.Consumer;

/** The invariants of the flat engine, and the few looks inside it that tests need. */
public final class FlatInternals {
  private FlatInternals() {}

  public static long seed(Object container) {
    return ((FlatTable) engineOf(container)).seed;
  }

  /** Returns whether a key's home is still its own low bits. */
  public static boolean isPlain(Object container) {
    return Seeds.isPlain(seed(container));
  }

  /** Adds keys that share a home under each seed in turn, and shows the stats after each key. */
  public static void defeatSeeds(Handle handle, int count, Consumer<TableStats> watcher) {
    FlatTable table = (FlatTable) engineOf(handle.storage());
    long key = 0;
    for (int round = 0; round < count; round++) {
      for (long seed = table.seed; table.seed == seed; ) {
        if (table.home(++key) == 77) {
          handle.add(key);
          watcher.accept(table.stats());
        }
      }
      check(table);
    }
  }

  public static void check(FlatTable table) {
    int stored = 0;
    long displacement = 0;
    BitSet passed = new BitSet();
    for (int slot = 0; slot < FlatSlots.length(table.mask + 1) && table.mask >= 0; slot++) {
      long key = table.wideKeyAt(slot);
      if (!table.isFull(slot)) {
        assertEquals(0, key, "an empty slot holds the key 0");
        continue;
      }
      stored++;
      assertEquals(Window.tagOf(key), table.tags[slot] & Window.TAG);
      int distance = table.distanceAt(slot);
      displacement += distance;
      for (int ahead = 0; ahead + Window.SLOTS <= distance; ahead += Window.SLOTS) {
        passed.set((table.home(key) + ahead) & table.mask);
      }
    }
    for (int start = 0; start < table.tags.length; start++) {
      boolean leadsOn = table.tags[(start + Window.SLOTS) & Math.max(table.mask, 0)] < 0;
      if (table.tags[start] < 0) {
        assertTrue(passed.get(start) || leadsOn, "a mark is needed, or leads to another");
      } else {
        assertFalse(passed.get(start), "a window that a key passed is marked");
      }
    }
    assertEquals(stored, table.size());
    assertEquals(displacement, table.displacement);
    assertTrue(table.limit <= table.capacity(), "the limit is never too high");
    assertTrue(table.mask >= 0 || table.firstLook == FlatTable.AT_WINDOW, "no keys are read");
    assertTrue(
        stored < Sizing.denseFrom(table.mask + 1) || table.isFull(table.scanStart),
        "iteration starts on a key unless the table is sparse");
  }
}
