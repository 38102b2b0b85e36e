package dev.densemap.util;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map with two ends. It has the methods of {@code java.util.SequencedMap}, and on Java 21 and
 * later it extends that interface.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public interface ReversibleMap<K extends @Nullable Object, V extends @Nullable Object>
    extends Sequenced.AsMap<K, V> {
  /** Returns a live view in the opposite order. */
  ReversibleMap<K, V> reversed();

  /** Returns an immutable copy of the first entry, or {@code null} if the map is empty. */
  Map.@Nullable Entry<K, V> firstEntry();

  /** Returns an immutable copy of the last entry, or {@code null} if the map is empty. */
  Map.@Nullable Entry<K, V> lastEntry();

  /** Removes and returns the first entry, or returns {@code null} if the map is empty. */
  Map.@Nullable Entry<K, V> pollFirstEntry();

  /** Removes and returns the last entry, or returns {@code null} if the map is empty. */
  Map.@Nullable Entry<K, V> pollLastEntry();

  /** Does what {@code put} does, and makes the entry the first even if the key was present. */
  @Nullable V putFirst(K key, V value);

  /** Does what {@code put} does, and makes the entry the last even if the key was present. */
  @Nullable V putLast(K key, V value);

  /** Returns a live view of the keys, in this map's order. */
  ReversibleSet<K> sequencedKeySet();

  /** Returns a live view of the values, in this map's order. */
  ReversibleCollection<V> sequencedValues();

  /** Returns a live view of the entries, in this map's order. */
  ReversibleSet<Map.Entry<K, V>> sequencedEntrySet();
}
