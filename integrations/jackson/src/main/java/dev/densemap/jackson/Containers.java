package dev.densemap.jackson;

import static java.util.Objects.requireNonNull;

import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.Mapping;
import dev.densemap.SetLike;
import dev.densemap.UnboxedMap;
import dev.densemap.View;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.dict.KeySet;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the two modules share, which is all that names no class of Jackson's. Each tells Jackson
 * that a container is map-like or collection-like, and hands its {@code java.util} view to
 * Jackson's own code for maps and collections. Annotations then work as they do for the JDK's.
 */
final class Containers {
  /** The classes of a frozen tree. Only a type id can ask Jackson to read one. */
  static final Class<?> TREE_MAP = FrozenKeySet.of().withValues().asMap().getClass();

  static final Class<?> TREE_LIST = requireNonNull(new Freezer().freezeTree(List.of())).getClass();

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
    boolean isSet = type == KeyedSet.class || SetLike.class.isAssignableFrom(type);
    return isSet || !Modifier.isAbstract(type.getModifiers()) ? View.class : null;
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
    } else if (container instanceof Keyed<?> keyed) {
      return keyed.asSet();
    }
    return container instanceof View<?> view ? view.toList() : container;
  }

  static boolean isFrozen(Class<?> type) {
    return type == FrozenDict.class
        || type == FrozenKeySet.class
        || type == TREE_MAP
        || type == TREE_LIST;
  }

  /** Returns a frozen container of this class, from what {@link #make} or {@link #thaw} gave. */
  static Object freeze(Class<?> type, Object filled, Freezer freezer) {
    if (filled instanceof Dict<?, ?> dict) {
      FrozenDict<?, ?> frozen = freezer.freeze(dict.asMap());
      return type == TREE_MAP ? frozen.asMap() : frozen;
    }
    return filled instanceof KeySet<?> keys
        ? keys.freeze()
        : requireNonNull(freezer.freezeTree(filled));
  }

  /** Returns a mutable container as it is, and a mutable copy of a frozen one. */
  static Object thaw(Object container) {
    if (container instanceof FrozenKeySet<?> keys) {
      return keys.thaw();
    } else if (container.getClass() == TREE_MAP) {
      return FrozenDict.from((Map<?, ?>) container).thaw();
    } else if (container.getClass() == TREE_LIST) {
      return new ArrayList<>((List<?>) container);
    }
    return container instanceof FrozenDict<?, ?> dict ? dict.thaw() : container;
  }

  /** Returns an empty container of this class, or a mutable one if the class is frozen. */
  static Object make(Class<?> type) {
    if (type == DefaultDict.class) {
      return new DefaultDict<>(Containers::noFactory);
    } else if (type == Mapping.class || type == FrozenDict.class || type == TREE_MAP) {
      return new Dict<>();
    } else if (type == KeyedSet.class || type == FrozenKeySet.class) {
      return new KeySet<>();
    } else if (type == TREE_LIST) {
      return new ArrayList<>();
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
