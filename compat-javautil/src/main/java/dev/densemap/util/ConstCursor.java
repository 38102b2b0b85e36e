package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import org.jspecify.annotations.Nullable;

/**
 * A read-only place in a {@link DenseHashMap}: an entry, or the end. It is C++'s {@code
 * const_iterator}, except that it is immutable: {@link #next()} returns another cursor.
 *
 * <p>A cursor reads without hashing. It outlives value writes, the erasure of other entries, and
 * inserts for which the table has room. It goes stale when its own entry is erased, when any key is
 * reordered, and when the table grows or is rebuilt, cleared or swapped. A map has one end cursor,
 * so {@code ==} tests for the end; compare other cursors with {@code equals}. Using a stale cursor
 * throws {@link java.util.ConcurrentModificationException}; reading at the end throws {@link
 * java.util.NoSuchElementException}.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public sealed class ConstCursor<K extends @Nullable Object, V extends @Nullable Object>
    extends CursorBase<K, V> permits Cursor {
  ConstCursor(OrderedTable<K, V> table, int position) {
    super(table, position);
  }

  /** Returns the value. */
  public V value() {
    return table.valueAt(entry());
  }

  /** Returns a cursor to the next entry in the map's order, or to the end. */
  public ConstCursor<K, V> next() {
    int next = table.after(entry());
    return next < 0 ? EndAndPlacement.endOf(table) : new ConstCursor<>(table, next);
  }
}
