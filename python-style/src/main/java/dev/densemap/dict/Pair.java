package dev.densemap.dict;

import dev.densemap.Item;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An item that belongs to no container, like a Python tuple. A subclass may tie it to one. */
class Pair<K extends @Nullable Object, V extends @Nullable Object> implements Item<K, V> {
  private final K key;
  private V value;

  Pair(K key, V value) {
    this.key = key;
    this.value = value;
  }

  @Override
  public final K key() {
    return key;
  }

  @Override
  public V value() {
    return value;
  }

  @Override
  public V setValue(V value) {
    V before = this.value;
    this.value = value;
    return before;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Item<?, ?> item
        && Objects.equals(key, item.key())
        && Objects.equals(value(), item.value());
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value());
  }

  @Override
  public final String toString() {
    return "(" + key + ", " + value() + ")";
  }
}
