package dev.densemap.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.core.flat.FlatInternals;
import dev.densemap.core.flat.FlatTable;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.core.ordered.OrderedTable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The invariant checker, and the few looks inside a container that tests need. */
public final class Internals {
  private Internals() {}

  public static Table engineOf(Object container) {
    Table table = (Table) field(container, "table");
    return table != null ? table : standIn(container);
  }

  /** Returns the shared table that a container reads while it has none of its own. */
  private static Table standIn(Object container) {
    for (Class<?> type = container.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals("table")) {
          try {
            method.setAccessible(true);
            return (Table) method.invoke(container);
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("table()", e);
          }
        }
      }
    }
    throw new AssertionError(container.getClass() + " has no table()");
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
    Table engine = engineOf(container);
    return engine.modCount() >>> (engine instanceof FlatTable ? 0 : 4);
  }

  /** Puts the count of entries out, as racing writers do when they lose an update. */
  public static void miscount(Object container, int by) {
    Table engine = container instanceof Table table ? table : engineOf(container);
    engine.size += by;
  }

  public static Options<?> options(Object container) {
    return engineOf(container).options();
  }

  /** Returns the array of keys, which is a new one after every allocation, or null. */
  public static Object keyArray(Object container) {
    Object cells =
        field(engineOf(container), engineOf(container) instanceof FlatTable ? "keys" : "cells");
    return cells instanceof Object[] array && array.length == 0 ? null : cells;
  }

  /** Returns the engine's arrays. Two such lists are equal if nothing was allocated between. */
  public static List<Object> arrays(Object container) {
    return fields(engineOf(container)).filter(Internals::isArray).toList();
  }

  /** Returns the engine's fields and the content of its arrays, which any write changes. */
  public static List<Object> snapshot(Object container) {
    return fields(engineOf(container)).map(Internals::content).toList();
  }

  private static Object content(Object value) {
    if (isArray(value)) {
      return cells(value);
    }
    boolean isPart = value != null && value.getClass().getSimpleName().equals("RareState");
    return isPart ? fields(value).map(Internals::content).toList() : value;
  }

  private static boolean isArray(Object value) {
    return value != null && value.getClass().isArray();
  }

  private static Object cells(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList();
  }

  private static Stream<Object> fields(Object owner) {
    return Stream.<Class<?>>iterate(owner.getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .map(field -> field(owner, field.getName()));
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
}
