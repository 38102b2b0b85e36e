package dev.densemap.core.hooks;

import static java.util.Objects.requireNonNull;

import dev.densemap.KeyedContainer;
import dev.densemap.Mapping;
import dev.densemap.UnboxedMap;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A container's entries as one JavaBeans property. SnakeYAML and {@code XMLEncoder} write nothing
 * else of a class that is neither a {@code Map} nor a {@code Set}.
 */
public final class BeanProperty {
  private BeanProperty() {}

  /** Returns the container's live {@code Map} or {@code Set}. */
  public static Object get(KeyedContainer<?> container) {
    if (container instanceof UnboxedMap<?, ?> unboxed) {
      return unboxed.asMap();
    }
    return container instanceof Mapping<?, ?> mapping ? mapping.asMap() : container.asSet();
  }

  /** Replaces the entries. They go into a copy first, so that bad ones change nothing. */
  public static void set(KeyedContainer<?> container, Object contents) {
    requireNonNull(contents, "contents");
    KeyedContainer<?> checked = container.copy();
    checked.clear();
    addAll(checked, contents);
    container.clear();
    addAll(container, get(checked));
  }

  @SuppressWarnings("unchecked")
  private static void addAll(KeyedContainer<?> container, Object contents) {
    Type[] types = elementTypes(container.getClass());
    Object view = get(container);
    if (view instanceof Map<?, ?> && contents instanceof Map<?, ?> entries) {
      Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) view;
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        map.put(widen(entry.getKey(), types[0]), widen(entry.getValue(), types[1]));
      }
    } else if (view instanceof Set<?> && contents instanceof Collection<?> keys) {
      keys.forEach(key -> ((Set<@Nullable Object>) view).add(widen(key, types[0])));
    } else {
      throw new IllegalArgumentException(
          "contents is a %s; it must be a %s"
              .formatted(
                  contents.getClass().getName(), view instanceof Map ? "Map" : "Collection"));
    }
  }

  /** Returns the type arguments of the class's first interface, as in {@code Mapping<K, Long>}. */
  private static Type[] elementTypes(Class<?> type) {
    for (Type implemented : type.getGenericInterfaces()) {
      if (implemented instanceof ParameterizedType generic) {
        return generic.getActualTypeArguments();
      }
    }
    return new Type[] {Object.class, Object.class};
  }

  /** YAML reads a small whole number as an {@code Integer}, whatever it was written from. */
  private static @Nullable Object widen(@Nullable Object part, Type wanted) {
    if (part instanceof Integer number && wanted == Long.class) {
      return number.longValue();
    }
    return part instanceof Integer number && wanted == Double.class
        ? (Object) number.doubleValue()
        : part;
  }
}
