package dev.densemap.primitive;

import dev.densemap.core.Table;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A fail-fast iterator over the positions of either engine. A subclass makes elements of them.
 *
 * <p>Each type of map has views and iterators of its own for its items and its values. The JIT
 * keeps a view, an iterator or an item off the heap only if it can tell what every call on it
 * reaches, and a call site that all maps share does not tell it.
 */
abstract class PositionIterator<T extends @Nullable Object> implements Iterator<T> {
  private final PrimitiveContainer<?> owner;
  private int remaining;
  private int expectedModCount;
  private int position = -1;
  private boolean atEntry;

  PositionIterator(PrimitiveContainer<?> owner) {
    this.owner = owner;
    Table table = owner.table();
    remaining = table.size();
    expectedModCount = table.modCount();
  }

  /** Is true at the end if the keys have changed, so that {@code next()} reports it. */
  @Override
  public final boolean hasNext() {
    return remaining > 0 || owner.table().modCount() != expectedModCount;
  }

  /**
   * Steps to the next entry and returns its position. The caller hands in the owner's table, as the
   * narrowest type that it knows, so that no call on it is virtual.
   */
  final int advance(Table table) {
    table.checkUnchanged(expectedModCount);
    if (remaining == 0) {
      throw new NoSuchElementException("the iterator is past its last element");
    }
    position = table.nextPosition(position);
    remaining--;
    atEntry = true;
    return position;
  }

  @Override
  public final void remove() {
    if (!atEntry) {
      throw new IllegalStateException("no current element: call next() first");
    }
    Table table = owner.table();
    table.checkUnchanged(expectedModCount);
    table.removeInPlace(position);
    atEntry = false;
    expectedModCount = table.modCount();
  }
}
