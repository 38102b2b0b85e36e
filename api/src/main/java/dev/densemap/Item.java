package dev.densemap;

import org.jspecify.annotations.Nullable;

/**
 * A key and its value. An item may be kept: it reads and writes the mapping while its key is there,
 * and afterwards holds the last value that it saw. Two items are equal when their keys and their
 * values are, and an item hashes as a {@link java.util.Map.Entry} does.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public interface Item<K extends @Nullable Object, V extends @Nullable Object> {
  /** Returns the key. */
  K key();

  /** Returns the value. */
  V value();

  /** Replaces the value, and returns the one before. */
  V setValue(V value);
}
