package dev.densemap;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Keyed} that has no values, and so can take a key alone.
 *
 * @param <K> the type of key
 */
public interface KeyedSet<K extends @Nullable Object> extends Keyed<K> {
  /** Adds the key unless it is present, and returns whether it did. */
  boolean add(K key);
}
