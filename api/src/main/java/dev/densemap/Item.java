package dev.densemap;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A key and its value. An item may be kept: it reads and writes the mapping while its key is there,
 * and afterwards holds the last value that it saw. Two items are equal when their keys and their
 * values are, and an item hashes as a {@link java.util.Map.Entry} does.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
@JsonPropertyOrder({"key", "value"})
public interface Item<K extends @Nullable Object, V extends @Nullable Object> {
  /** Returns the key. */
  @JsonProperty
  K key();

  /** Returns the value. */
  @JsonProperty
  V value();

  /** Replaces the value, and returns the one before. */
  V setValue(V value);

  /** Returns an item that belongs to no container: its {@code setValue} changes the item alone. */
  static <K extends @Nullable Object, V extends @Nullable Object> Item<K, V> of(K key, V value) {
    return new Pair<>(key, value);
  }

  @JsonCreator
  @SuppressWarnings("UnusedMethod")
  private static <K extends @Nullable Object, V extends @Nullable Object> Item<K, V> fromJson(
      Pair<K, V> read) {
    return read;
  }

  /** Returns a comparator of items by the natural order of their keys. */
  static <K extends Comparable<? super K>, V extends @Nullable Object>
      Comparator<Item<K, V>> comparingByKey() {
    return Comparator.comparing(Item::key);
  }

  /** Returns a comparator of items by this order of their keys. */
  static <K extends @Nullable Object, V extends @Nullable Object>
      Comparator<Item<K, V>> comparingByKey(Comparator<? super K> order) {
    return Comparator.comparing(Item::key, requireNonNull(order, "order"));
  }

  /** Returns a comparator of items by the natural order of their values. */
  static <K extends @Nullable Object, V extends Comparable<? super V>>
      Comparator<Item<K, V>> comparingByValue() {
    return Comparator.comparing(Item::value);
  }

  /** Returns a comparator of items by this order of their values. */
  static <K extends @Nullable Object, V extends @Nullable Object>
      Comparator<Item<K, V>> comparingByValue(Comparator<? super V> order) {
    return Comparator.comparing(Item::value, requireNonNull(order, "order"));
  }
}
