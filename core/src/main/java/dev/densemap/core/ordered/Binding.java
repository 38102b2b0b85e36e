package dev.densemap.core.ordered;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key of an ordered map that a user may keep. It follows the key through rebuilds, and holds on
 * to the last value that it saw once the key has gone.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class Binding<K extends @Nullable Object, V extends @Nullable Object> {
  private final OrderedTable<K, V> table;
  private final K key;
  private final int position;
  private final int modCount;
  private V lastSeen;

  /** Binds to a live position. */
  protected Binding(OrderedTable<K, V> table, int position) {
    this.table = table;
    this.position = position;
    modCount = table.modCount;
    key = table.keyAt(position);
    lastSeen = table.valueAt(position);
  }

  private int locate() {
    return table.modCount == modCount || table.holdsAt(position, key) ? position : table.find(key);
  }

  /** Returns the key. */
  public final K key() {
    return key;
  }

  /** Returns the value. */
  public final V value() {
    int at = locate();
    if (at >= 0) {
      lastSeen = table.valueAt(at);
    }
    return lastSeen;
  }

  /** Replaces the value, in the table too if the key is there, and returns the one before. */
  public final V setValue(V value) {
    int at = locate();
    V before = at >= 0 ? table.replaceValueAt(at, value) : lastSeen;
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
