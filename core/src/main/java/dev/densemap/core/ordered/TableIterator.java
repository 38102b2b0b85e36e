package dev.densemap.core.ordered;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A fail-fast iterator over an ordered table. Each face supplies {@code next()} in a class of its
 * own, which keeps that call inlined and its result off the heap.
 *
 * @param <T> what the face makes of a position
 */
public abstract class TableIterator<T extends @Nullable Object> implements Iterator<T> {
  private final OrderedTable<?, ?> table;
  private final byte shift;
  private final boolean reversed;

  /** Whether the order is not that of the positions, so that the table must name each step. */
  private final boolean led;

  /** The position beyond the last entry, unless the walk is led. */
  private final int stop;

  /**
   * The next position to visit, or the start of the run of tombstones before it. In a walk that is
   * led it is live, or -1 at the end.
   */
  private int next;

  private int current = -1;
  private int expectedModCount;

  /**
   * Starts before the first entry of a table with these values, or, if reversed, after the last.
   */
  protected TableIterator(OrderedTable<?, ?> table, ValueKind values, boolean reversed) {
    this.table = table;
    shift = (byte) values.shift();
    this.reversed = reversed;
    led = reversed || (values == ValueKind.OBJECTS && table.extras.ring != null);
    next = !led ? 0 : reversed ? table.last() : table.first();
    stop = table.end;
    expectedModCount = table.modCount();
  }

  @Override
  public boolean hasNext() {
    return hasMore();
  }

  private boolean hasMore() {
    return led ? next >= 0 : next < stop;
  }

  /**
   * Returns whether there is another entry, but throws at the end if the keys have changed. It is
   * one method because a call made only at the end is too rare for the JIT to inline, and would
   * keep the iterator on the heap.
   */
  protected final boolean hasNextStrictly() {
    if (hasMore()) {
      return true;
    }
    table.checkUnchanged(expectedModCount);
    return false;
  }

  /** Steps to the next entry and returns its position. */
  protected final int advance() {
    table.checkUnchanged(expectedModCount);
    if (!hasMore()) {
      throw new NoSuchElementException("the iterator is past its last element");
    }
    int position = next;
    if (led) {
      next = reversed ? table.before(position) : table.after(position);
    } else {
      if (table.cells[position << shift] == null) {
        position = table.overRun(position);
      }
      next = position + 1;
    }
    current = position;
    return position;
  }

  /** Returns the position that {@link #advance} last gave, if its entry is still there. */
  protected final int current() {
    if (current < 0) {
      throw new IllegalStateException("no current element: call next() first");
    }
    table.checkUnchanged(expectedModCount);
    return current;
  }

  @Override
  public final void remove() {
    table.removeInPlace(current());
    current = -1;
    expectedModCount = table.modCount();
  }
}
