package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import java.util.ConcurrentModificationException;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * What every cursor is: an entry of one table, or its end, and the means to tell if it is stale.
 */
abstract class CursorBase<K extends @Nullable Object, V extends @Nullable Object> {
  final OrderedTable<K, V> table;

  /** Where the entry was when the cursor was made; -1 at the end. */
  private final int position;

  private final int stamp;
  private final @Nullable K key;

  CursorBase(OrderedTable<K, V> table, int position) {
    this.table = table;
    this.position = position;
    stamp = table.stamp();
    key = position < 0 ? null : table.keyAt(position);
  }

  /** Returns the position now, or -1 at the end. */
  final int positionIn(OrderedTable<?, ?> owner) {
    if (owner != table) {
      throw new IllegalArgumentException("foreign cursor: it belongs to another table");
    }
    if (position < 0) {
      return -1;
    }
    if (stamp != table.stamp()) {
      throw table.concurrentChange(
          "stale cursor: the table has since been reordered, rebuilt or cleared");
    }
    if (table.holdsAt(position, key)) {
      return position;
    }
    // Nothing has been reordered, so if the key is still there, a shrink moved this same entry.
    int moved = table.options().shrinksWhenSparse() ? table.find(key) : -1;
    if (moved < 0) {
      throw table.concurrentChange("stale cursor: its entry was erased");
    }
    return moved;
  }

  /** Returns the position now, which must be that of an entry. */
  final int entryIn(OrderedTable<?, ?> owner) {
    int now = positionIn(owner);
    if (now < 0) {
      throw new NoSuchElementException("the cursor is at end(), where there is no entry");
    }
    return now;
  }

  final int entry() {
    return entryIn(table);
  }

  /** Returns whether this is the cursor past the last entry, which never goes stale. */
  public boolean isEnd() {
    return position < 0;
  }

  /**
   * Returns the key.
   *
   * @throws NoSuchElementException at the end
   * @throws ConcurrentModificationException if the cursor is stale
   */
  public K key() {
    return table.keyAt(entry());
  }

  /** Returns whether the other is a cursor to the same entry, or the end, of the same table. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CursorBase<?, ?> that
        && table == that.table
        && isEnd() == that.isEnd()
        && (isEnd() || (key == that.key && stamp == that.stamp));
  }

  /** Returns a hash code that agrees with {@link #equals}, and calls no method of the key. */
  @Override
  public int hashCode() {
    return System.identityHashCode(table) ^ System.identityHashCode(key);
  }

  /** Names the key, or the end, even if the cursor is stale. */
  @Override
  public String toString() {
    return isEnd() ? "cursor at end" : "cursor at " + key;
  }
}
