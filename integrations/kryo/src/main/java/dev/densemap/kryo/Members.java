package dev.densemap.kryo;

import com.esotericsoftware.kryo.KryoException;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a user's subclass declares, below {@code DenseHashMap} or {@code DenseHashSet}. */
final class Members {
  static final ClassValue<Members> OF =
      new ClassValue<>() {
        @Override
        protected Members computeValue(Class<?> type) {
          return new Members(type);
        }
      };

  /** The accessible fields of an instance. */
  final List<Field> fields = new ArrayList<>();

  /** Those that are not transient, by name. A name that repeats gets a prime. */
  final Map<String, Field> stored = new LinkedHashMap<>();

  final Set<String> methods = new HashSet<>();

  /** Whether there is a constructor without arguments, and it and every field are accessible. */
  final boolean constructible;

  private final @Nullable Constructor<?> constructor;

  private Members(Class<?> type) {
    constructor = withoutArguments(type);
    boolean accessible = constructor != null && constructor.trySetAccessible();
    for (Class<?> level = type;
        level != DenseHashMap.class && level != DenseHashSet.class;
        level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        accessible &= Modifier.isStatic(field.getModifiers()) || add(field);
      }
      for (Method method : level.getDeclaredMethods()) {
        methods.add(method.getName());
      }
    }
    constructible = accessible;
  }

  private boolean add(Field field) {
    if (!field.trySetAccessible()) {
      return false;
    }
    fields.add(field);
    if (!Modifier.isTransient(field.getModifiers())) {
      String name = field.getName();
      while (stored.putIfAbsent(name, field) != null) {
        name += "'";
      }
    }
    return true;
  }

  static @Nullable Constructor<?> withoutArguments(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0) {
        return constructor;
      }
    }
    return null;
  }

  /** Returns whether the class may hold or show more than its table and its stored fields say. */
  boolean needsItsOverrides() {
    return fields.size() > stored.size()
        || methods.contains("entrySet")
        || methods.contains("sequencedEntrySet")
        || methods.contains("iterator");
  }

  Object construct() {
    if (constructor == null) {
      throw new KryoException(
          "the subclass has lost the constructor without arguments that it had");
    }
    try {
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new KryoException("cannot make a " + constructor.getName(), e);
    }
  }

  static @Nullable Object get(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new KryoException(e);
    }
  }

  static void set(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new KryoException("cannot restore " + field, e);
    }
  }
}
