package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import org.jspecify.annotations.Nullable;

/**
 * A place in a {@link DenseHashMap} whose value can be replaced: C++'s {@code iterator}. {@link
 * ConstCursor} says how long it is valid.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public final class Cursor<K extends @Nullable Object, V extends @Nullable Object>
    extends ConstCursor<K, V> {
  Cursor(OrderedTable<K, V> table, int position) {
    super(table, position);
  }

  /** Replaces the value, and returns the one before. */
  public V setValue(V value) {
    return table.replaceValueAt(entry(), value);
  }

  @Override
  public Cursor<K, V> next() {
    int next = table.after(entry());
    return next < 0 ? EndAndPlacement.endOf(table) : new Cursor<>(table, next);
  }
}
