package dev.densemap;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An item that belongs to no container, unless a subclass finds its value elsewhere. */
class Pair<K extends @Nullable Object, V extends @Nullable Object> implements Item<K, V> {
  private final K key;
  private V value;

  @JsonCreator
  Pair(@JsonProperty("key") K key, @JsonProperty("value") V value) {
    this.key = key;
    this.value = value;
  }

  @Override
  public K key() {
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
  public boolean equals(@Nullable Object other) {
    return other instanceof Item<?, ?> item
        && Objects.equals(key, item.key())
        && Objects.equals(value(), item.value());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value());
  }

  @Override
  public String toString() {
    return "(" + key + ", " + value() + ")";
  }
}
