package dev.densemap.jackson;

import dev.densemap.Keyed;
import dev.densemap.KeyedContainer;
import dev.densemap.KeyedSet;
import dev.densemap.Mapping;
import dev.densemap.UnboxedMap;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;

/**
 * What the two modules share, which is all that names no class of Jackson's. Each hands a
 * container's live {@code java.util} view to Jackson's own code for maps and sets, so merging,
 * filters, key types and type ids work as they do for the JDK's.
 */
final class Containers {
  private Containers() {}

  static boolean canWrite(Class<?> type) {
    return KeyedContainer.class.isAssignableFrom(type)
        && !type.isInterface()
        && type.getPackageName().matches("dev\\.densemap\\.(dict|primitive)");
  }

  static boolean canRead(Class<?> type) {
    return canWrite(type) || type == Mapping.class || type == KeyedSet.class;
  }

  /** Returns the supertype whose type arguments are those of the view. */
  static Class<?> shapeOf(Class<?> type) {
    if (UnboxedMap.class.isAssignableFrom(type)) {
      return UnboxedMap.class;
    }
    return Mapping.class.isAssignableFrom(type) ? Mapping.class : Keyed.class;
  }

  /** Returns the class that Jackson takes the view for. Its code needs only the interface. */
  static Class<?> standInFor(Class<?> type) {
    return shapeOf(type) == Keyed.class ? LinkedHashSet.class : LinkedHashMap.class;
  }

  static Object viewOf(Keyed<?> container) {
    if (container instanceof UnboxedMap<?, ?> unboxed) {
      return unboxed.asMap();
    }
    return container instanceof Mapping<?, ?> mapping ? mapping.asMap() : container.asSet();
  }

  @SuppressWarnings("unchecked")
  static Keyed<?> addAll(Keyed<?> into, Keyed<?> from) {
    if (viewOf(into) instanceof Map<?, ?> map) {
      ((Map<Object, Object>) map).putAll((Map<?, ?>) viewOf(from));
    } else {
      ((Keyed<Object>) into).asSet().addAll(from.asSet());
    }
    return into;
  }

  static Keyed<?> make(Class<?> type) {
    if (type == DefaultDict.class) {
      return new DefaultDict<>(Containers::noFactory);
    } else if (type.isInterface()) {
      return type == Mapping.class ? new Dict<>() : new KeySet<>();
    }
    try {
      return (Keyed<?>) type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot make a " + type.getName(), e);
    }
  }

  private static Object noFactory() {
    throw new IllegalStateException(
        "this DefaultDict was read from JSON, which holds no factory: read into one that has it,"
            + " with @JsonMerge or readerForUpdating");
  }
}
