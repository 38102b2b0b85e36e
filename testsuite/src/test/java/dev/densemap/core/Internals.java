package dev.densemap.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** The invariant checker, and the few looks inside a container that tests need. */
public final class Internals {
  private Internals() {}

  static Table engineOf(Object container) {
    return (Table) field(container, "table");
  }

  private static Object field(Object owner, String name) {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          try {
            field.setAccessible(true);
            return field.get(owner);
          } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
          }
        }
      }
    }
    throw new AssertionError(owner.getClass() + " has no field " + name);
  }

  /** Grows by one for each key added or removed, and by one for each rebuild. */
  public static int modCount(Object container) {
    return engineOf(container).modCount();
  }

  public static Options<?> options(Object container) {
    return engineOf(container).options();
  }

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

  public static boolean hasIndex(Object container) {
    return ((OrderedTable<?, ?>) engineOf(container)).slots != null;
  }

  public static boolean isFlooded(Object container) {
    return ((OrderedTable<?, ?>) engineOf(container)).overflow() != null;
  }

  /** Returns the array of keys, which is a new one after every allocation, or null. */
  public static Object keyArray(Object container) {
    return field(engineOf(container), "cells");
  }

  /** Returns the share of an index's slots at which a miss has to go on. */
  public static double passedShare(Object container) {
    int[] slots = ((OrderedTable<?, ?>) engineOf(container)).slots;
    return (double) Arrays.stream(slots).filter(Slots::isPassed).count() / slots.length;
  }

  /** Returns how many places a new iterator reads to reach the first entry. */
  public static int stepsToFirst(Object container) {
    if (engineOf(container) instanceof FlatTable flat) {
      int start = flat.emptySlotFrom(flat.finger);
      int down = flat.hasZero ? 0 : (start - flat.nextSlot(-1)) & flat.mask;
      return ((start - flat.finger) & flat.mask) + down;
    }
    OrderedTable<?, ?> table = (OrderedTable<?, ?>) engineOf(container);
    return table.after(table.first() - 1) - table.first() + 1;
  }

  /** Counts the strings that a container keeps alive. */
  public static long reachableStrings(Object container) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    visit(engineOf(container), seen);
    return seen.stream().filter(String.class::isInstance).count();
  }

  private static void visit(Object object, Set<Object> seen) {
    if (object == null || object == ReflectionGuard.INSTANCE || !seen.add(object)) {
      return;
    }
    if (object instanceof Object[] array) {
      Arrays.stream(array).forEach(element -> visit(element, seen));
    } else if (object instanceof Map<?, ?> map) {
      visit(map.values().toArray(), seen);
    } else if (object instanceof Set<?> set) {
      visit(set.toArray(), seen);
    }
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.densemap.core");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          visit(field(object, field.getName()), seen);
        }
      }
    }
  }

  /** Fails unless the container's engine is sound. */
  public static void check(Object container) {
    Table engine = engineOf(container);
    if (engine instanceof FlatTable flat) {
      checkFlat(flat);
    } else {
      checkOrdered((OrderedTable<?, ?>) engine);
    }
    assertTrue(engine.size() <= engine.capacity(), "size within capacity");
    assertTrue(engine.loadFactor() <= engine.maxLoadFactor(), "load within its maximum");
  }

  private static void checkOrdered(OrderedTable<?, ?> table) {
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

  private static void checkFlat(FlatTable table) {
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
}
