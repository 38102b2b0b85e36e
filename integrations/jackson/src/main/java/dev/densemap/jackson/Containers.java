package dev.densemap.jackson;

import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.Mapping;
import dev.densemap.UnboxedMap;
import dev.densemap.View;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the two modules share, which is all that names no class of Jackson's. Each tells Jackson
 * that a container is map-like or collection-like, and hands its {@code java.util} view to
 * Jackson's own code for maps and collections. Annotations then work as they do for the JDK's.
 */
final class Containers {
  private Containers() {}

  /**
   * Returns the supertype whose type arguments are the key and value types, or the element type.
   * Returns {@code null} for a class that is not ours, for one that Jackson already knows as a
   * {@code Map} or a {@code Collection}, and for one such as {@code Keyed}, which may be either.
   */
  static @Nullable Class<?> shapeOf(Class<?> type) {
    if (!View.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || Collection.class.isAssignableFrom(type)
        || !type.getPackageName().matches("dev\\.densemap(\\.(dict|primitive|util))?")) {
      return null;
    } else if (UnboxedMap.class.isAssignableFrom(type)) {
      return UnboxedMap.class;
    } else if (Mapping.class.isAssignableFrom(type)) {
      return Mapping.class;
    }
    return type == KeyedSet.class || !Modifier.isAbstract(type.getModifiers()) ? View.class : null;
  }

  static boolean isMap(Class<?> type) {
    Class<?> shape = shapeOf(type);
    return shape != null && shape != View.class;
  }

  static boolean isCollection(Class<?> type) {
    return shapeOf(type) == View.class;
  }

  /** Returns the live {@code Map} or {@code Set} of a container, or a list of values or items. */
  static Object viewOf(Object container) {
    if (container instanceof UnboxedMap<?, ?> unboxed) {
      return unboxed.asMap();
    } else if (container instanceof Mapping<?, ?> mapping) {
      return mapping.asMap();
    }
    return container instanceof Keyed<?> keyed ? keyed.asSet() : ((View<?>) container).toList();
  }

  @SuppressWarnings("unchecked")
  static Object addAll(Object into, Object from) {
    if (viewOf(into) instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map).putAll((Map<?, ?>) viewOf(from));
    } else {
      ((Collection<Object>) viewOf(into)).addAll((Collection<?>) viewOf(from));
    }
    return into;
  }

  static Object make(Class<?> type) {
    if (type == DefaultDict.class) {
      return new DefaultDict<>(Containers::noFactory);
    } else if (type == Mapping.class || type == KeyedSet.class) {
      return type == Mapping.class ? new Dict<>() : new KeySet<>();
    }
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "cannot make a " + type.getName() + ": declare it as a container, or a view as a List",
          e);
    }
  }

  private static Object noFactory() {
    throw new IllegalStateException(
        "this DefaultDict was read from JSON, which holds no factory: read into one that has it,"
            + " with @JsonMerge or readerForUpdating");
  }
}
