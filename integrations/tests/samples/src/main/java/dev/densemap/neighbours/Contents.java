package dev.densemap.neighbours;

import dev.densemap.Keyed;
import dev.densemap.KeyedContainer;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.UnboxedMap;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashOptions;
import dev.densemap.util.DenseHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Looks at any container. */
public final class Contents {
  private Contents() {}

  /** Returns its live {@code Map} or {@code Set}. */
  public static Object view(Object container) {
    if (container instanceof UnboxedMap<?, ?> unboxed) {
      return unboxed.asMap();
    } else if (container instanceof Mapping<?, ?> mapping) {
      return mapping.asMap();
    }
    return container instanceof Keyed<?> keyed ? keyed.asSet() : container;
  }

  /** Returns its class, options and entries. */
  public static String describe(Object container) {
    return container.getClass().getSimpleName()
        + " "
        + options(container)
        + (isAccessOrdered(container) ? " by access" : "")
        + entries(container);
  }

  /** Returns its typed entries, which are sorted if it keeps no order. */
  public static List<String> entries(Object container) {
    Stream<String> entries =
        view(container) instanceof Map<?, ?> map
            ? map.entrySet().stream().map(e -> typed(e.getKey()) + "=" + typed(e.getValue()))
            : ((Set<?>) view(container)).stream().map(Contents::typed);
    boolean unordered = container.getClass().getSimpleName().matches("(Int|Long).*");
    return (unordered ? entries.sorted() : entries).toList();
  }

  /** Returns its options. */
  public static Options<?> options(Object container) {
    if (container instanceof DenseHashMap<?, ?> map) {
      return DenseHashOptions.of(map);
    }
    return container instanceof DenseHashSet<?> set
        ? DenseHashOptions.of(set)
        : ((KeyedContainer<?>) container).options();
  }

  /** Returns whether it is a map in access order. */
  public static boolean isAccessOrdered(Object container) {
    return container instanceof DenseHashMap<?, ?> map && DenseHashOptions.isAccessOrdered(map);
  }

  private static String typed(Object part) {
    Object shown = part instanceof byte[] bytes ? Arrays.toString(bytes) : part;
    return part == null ? "null" : part.getClass().getSimpleName() + ":" + shown;
  }
}
