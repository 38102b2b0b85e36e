package dev.densemap.core.ordered;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry or item that a user may keep, in a table of {@link ValueKind#OBJECTS}. It reads and
 * writes its table while its key is there, and holds the last value that it saw once it has gone.
 *
 * <p>It stays off the heap only if every call on it is inlined, even one that the JIT takes for
 * rare. So a subclass's getter does nothing but call {@link #read}, and its constructor calls that
 * getter, which makes both as hot as the loop. {@code CallerShapesTest} guards this.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class TableEntry<K extends @Nullable Object, V extends @Nullable Object> {
  /** The key. */
  protected final K key;

  private final int position;
  private OrderedTable<K, V> table;

  @SuppressWarnings("NullAway.Init") // By the first read.
  private V lastSeen;

  /** Starts at a live position. */
  protected TableEntry(OrderedTable<K, V> table, int position) {
    key = table.keyAt(position, ValueKind.OBJECTS);
    this.position = position;
    this.table = table;
  }

  /** Returns the value. */
  protected final V read() {
    int at = table.locate(position, key, ValueKind.OBJECTS);
    if (at >= 0) {
      lastSeen = table.valueAt(at);
    }
    return lastSeen;
  }

  /** Replaces the value, in the table too if the key is there, and returns the one before. */
  protected final V write(V value) {
    int at = table.locate(position, key, ValueKind.OBJECTS);
    V before = at < 0 ? lastSeen : table.replaceValueAt(at, value);
    lastSeen = value;
    return before;
  }

  /** Leaves the table for good, with the present value, even if the key comes back. */
  public final void detach() {
    read();
    table = OrderedTable.blank(ValueKind.OBJECTS);
  }

  /** Returns whether this has an equal key and an equal value. */
  protected final boolean pairEquals(@Nullable Object otherKey, @Nullable Object otherValue) {
    return Objects.equals(key, otherKey) && Objects.equals(read(), otherValue);
  }

  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public final int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(read());
  }
}
