package dev.densemap.core.flat;

import static dev.densemap.core.Internals.engineOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.TableStats;
import dev.densemap.suite.Subject.Handle;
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
    for (int slot = 0; slot <= table.mask; slot++) {
      long key = table.wideKeyAt(slot);
      if (key == 0) {
        assertFalse(Passed.byAny(table.passed, slot), "no key passes an empty slot");
        continue;
      }
      stored++;
      int distance = table.distanceAt(slot);
      displacement += distance;
      for (int back = 1; back <= distance; back++) {
        assertTrue(Passed.by(table.passed, (slot - back) & table.mask, key), "its bits are set");
      }
      assertTrue(distance <= table.reach, "no key is out of reach");
      if (distance > 0) {
        boolean jumpsQueue = distance > table.distanceAt((slot - 1) & table.mask) + 1;
        assertFalse(table.isRobinHood() && jumpsQueue, "runs are in Robin Hood order");
      }
    }
    assertEquals(stored + (table.hasZero ? 1 : 0), table.size());
    assertEquals(displacement, table.displacement);
    assertTrue(table.limit <= table.capacity(), "the limit is never too high");
    assertTrue(table.credit >= 0 && table.credit <= table.reach, "credit keeps keys in reach");
    assertTrue(
        stored < Sizing.denseFrom(table.mask + 1) || table.wideKeyAt(table.finger) != 0,
        "the finger is on a key unless the table is sparse");
  }
}
