package dev.densemap.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A boxed entry or item that a user may keep. It reads and writes its map while its key is there,
 * and holds on to the last value that it saw once the key has gone. A subclass says where the key
 * now is, and whether this is a {@code Map.Entry} or an {@code Item}.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class LiveEntry<K extends @Nullable Object, V extends @Nullable Object> {
  private final K key;
  private V lastSeen;

  /** Starts with a key that is present, and its value. */
  protected LiveEntry(K key, V value) {
    this.key = key;
    lastSeen = value;
  }

  /** Returns the key's position or slot, or -1 if it has gone. */
  protected abstract int locate();

  /** Returns the value at what {@link #locate} gave. */
  protected abstract V read(int at);

  /** Stores a value at what {@link #locate} gave. */
  protected abstract void write(int at, V value);

  /** Returns the key. */
  public final K key() {
    return key;
  }

  /** Returns the value. */
  public final V value() {
    int at = locate();
    if (at >= 0) {
      lastSeen = read(at);
    }
    return lastSeen;
  }

  /** Replaces the value, in the map too if the key is there, and returns the one before. */
  public V setValue(V value) {
    int at = locate();
    V before = lastSeen;
    if (at >= 0) {
      before = read(at);
      write(at, value);
    }
    lastSeen = value;
    return before;
  }

  /** Returns whether this has an equal key and an equal value. */
  protected final boolean pairEquals(@Nullable Object otherKey, @Nullable Object otherValue) {
    return Objects.equals(key, otherKey) && Objects.equals(value(), otherValue);
  }

  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public final int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value());
  }
}
