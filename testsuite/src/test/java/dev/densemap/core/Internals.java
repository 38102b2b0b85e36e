package dev.densemap.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.core.flat.FlatInternals;
import dev.densemap.core.flat.FlatTable;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.core.ordered.OrderedTable;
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

  public static Table engineOf(Object container) {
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

  /** Returns the array of keys, which is a new one after every allocation, or null. */
  public static Object keyArray(Object container) {
    return field(engineOf(container), "cells");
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
      FlatInternals.check(flat);
    } else {
      OrderedInternals.check((OrderedTable<?, ?>) engine);
    }
    assertTrue(engine.size() <= engine.capacity(), "size within capacity");
    assertTrue(engine.loadFactor() <= engine.maxLoadFactor(), "load within its maximum");
  }

  /** Returns how many places a new iterator reads to reach the first entry. */
  public static int stepsToFirst(Object container) {
    return engineOf(container) instanceof FlatTable flat
        ? FlatInternals.stepsToFirst(flat)
        : OrderedInternals.stepsToFirst((OrderedTable<?, ?>) engineOf(container));
  }
}
