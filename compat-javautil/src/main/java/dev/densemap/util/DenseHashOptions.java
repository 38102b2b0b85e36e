package dev.densemap.util;

import dev.densemap.Options;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a map or a set is configured, as a serializer needs to know. These are not methods of
 * the two classes because their names could clash with those of a subclass.
 */
public final class DenseHashOptions {
  private DenseHashOptions() {}

  /** Returns the options in force. Their expected size is 0, whatever the constructor was given. */
  public static <K extends @Nullable Object> Options<K> of(DenseHashMap<K, ?> map) {
    return map.table().options();
  }

  /** Returns the options in force. Their expected size is 0, whatever the constructor was given. */
  public static <E extends @Nullable Object> Options<E> of(DenseHashSet<E> set) {
    return set.table().options();
  }

  /** Returns whether the map moves a key to the end on each access. */
  public static boolean isAccessOrdered(DenseHashMap<?, ?> map) {
    return map.table().accessOrder();
  }

  /** Sets that, for a serializer that has made a subclass with its no-argument constructor. */
  public static void setAccessOrdered(DenseHashMap<?, ?> map, boolean accessOrder) {
    map.ownTable().accessOrder(accessOrder);
  }
}
