package dev.densemap.core.ordered;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A fail-fast iterator over an ordered table. Each view supplies {@code next()} in a class of its
 * own, which keeps that call inlined and its result off the heap.
 *
 * @param <T> what the view makes of a position
 */
public abstract class TableIterator<T extends @Nullable Object> implements Iterator<T> {
  private final OrderedTable<?, ?> table;
  private final byte shift;
  private final boolean reversed;

  /** Whether the order is that of the positions, so that the table need not name each step. */
  private final boolean ascends;

  private int remaining;
  private int position = -1;
  private boolean atEntry;
  private int expectedModCount;

  /** Starts before the first entry of a table of this kind, or, if reversed, after the last. */
  protected TableIterator(OrderedTable<?, ?> table, ValueKind kind, boolean reversed) {
    this.table = table;
    shift = (byte) kind.shift();
    this.reversed = reversed;
    ascends = !reversed && !(kind == ValueKind.OBJECTS && table.followsLinks());
    remaining = table.size();
    expectedModCount = table.modCount();
  }

  @Override
  public boolean hasNext() {
    return remaining > 0;
  }

  /**
   * Returns whether there is another entry, but throws at the end if the keys have changed. It is
   * one method because a call made only at the end is too rare for the JIT to inline, and would
   * keep the iterator on the heap.
   */
  protected final boolean hasNextStrictly() {
    if (remaining > 0) {
      return true;
    }
    table.checkUnchanged(expectedModCount);
    return false;
  }

  /** Steps to the next entry and returns its position. */
  protected final int advance() {
    table.checkUnchanged(expectedModCount);
    if (remaining <= 0) {
      throw new NoSuchElementException("the iterator is past its last element");
    }
    int next = ascends ? position + 1 : table.stepToEntry(position, reversed);
    if (table.cells[next << shift] == null) {
      next = table.overRun(next);
    }
    remaining--;
    atEntry = true;
    position = next;
    return next;
  }

  /** Returns the position that {@link #advance} last gave, if its entry is still there. */
  protected final int current() {
    if (!atEntry) {
      throw new IllegalStateException("no current element: call next() first");
    }
    table.checkUnchanged(expectedModCount);
    return position;
  }

  @Override
  public final void remove() {
    table.removeInPlace(current());
    atEntry = false;
    expectedModCount = table.modCount();
  }
}
