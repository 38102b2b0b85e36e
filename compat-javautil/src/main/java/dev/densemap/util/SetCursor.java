package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import org.jspecify.annotations.Nullable;

/**
 * A place in a {@link DenseHashSet}: an element, or the end. It is immutable, and valid for as long
 * as a {@link ConstCursor} is.
 *
 * @param <E> the type of element
 */
public final class SetCursor<E extends @Nullable Object> extends CursorBase<E, Void> {
  SetCursor(OrderedTable<E, Void> table, int position) {
    super(table, position);
  }

  /** Returns a cursor to the next element in insertion order, or to the end. */
  public SetCursor<E> next() {
    int next = table.after(entry());
    return next < 0 ? EndAndPlacement.endOf(table) : new SetCursor<>(table, next);
  }
}
