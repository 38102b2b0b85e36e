package dev.densemap.neighbours;

import dev.densemap.Keyed;
import dev.densemap.KeyedContainer;
import dev.densemap.Mapping;
import dev.densemap.UnboxedMap;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashOptions;
import dev.densemap.util.DenseHashSet;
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

  /** Returns its class, options and typed entries, which are sorted if it keeps no order. */
  public static String describe(Object container) {
    Stream<String> entries =
        view(container) instanceof Map<?, ?> map
            ? map.entrySet().stream().map(e -> typed(e.getKey()) + "=" + typed(e.getValue()))
            : ((Set<?>) view(container)).stream().map(Contents::typed);
    String name = container.getClass().getSimpleName();
    return name
        + " "
        + options(container)
        + (name.matches("(Int|Long).*") ? entries.sorted() : entries).toList();
  }

  private static Object options(Object container) {
    if (container instanceof DenseHashMap<?, ?> map) {
      return DenseHashOptions.of(map) + (DenseHashOptions.isAccessOrdered(map) ? " by access" : "");
    }
    return container instanceof DenseHashSet<?> set
        ? DenseHashOptions.of(set)
        : ((KeyedContainer<?>) container).options();
  }

  private static String typed(Object part) {
    return part == null ? "null" : part.getClass().getSimpleName() + ":" + part;
  }
}
