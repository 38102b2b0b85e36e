package dev.densemap.primitive;

import dev.densemap.core.Table;
import dev.densemap.core.flat.FlatTable;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A fail-fast iterator over the positions of either engine. A subclass makes elements of them. */
abstract class Scan<T extends @Nullable Object> implements Iterator<T> {
  private final PrimitiveContainer<?> owner;
  private final Table table;
  private int remaining;
  private int expectedModCount;
  private int position = -1;
  private boolean atEntry;

  Scan(PrimitiveContainer<?> owner) {
    this.owner = owner;
    table = owner.table();
    remaining = table.size();
    expectedModCount = table.modCount();
  }

  /** Returns the position that a walk meets after this one, or first for -1. There must be one. */
  static int after(Table table, int position) {
    if (table instanceof OrderedTable<?, ?> ordered) {
      return position < 0 ? ordered.first() : ordered.after(position);
    }
    return ((FlatTable) table).nextSlot(position);
  }

  /** Takes one step. A scan in another order overrides this. */
  int step(Table table, int position) {
    return after(table, position);
  }

  /** Asks the owner at the end, since one that was empty may have taken another table since. */
  @Override
  public final boolean hasNext() {
    return remaining > 0 || owner.table().modCount() != expectedModCount;
  }

  /** Steps to the next entry and returns its position. */
  final int advance() {
    if (remaining == 0) {
      owner.table().checkUnchanged(expectedModCount);
      throw new NoSuchElementException("the iterator is past its last element");
    }
    table.checkUnchanged(expectedModCount);
    position = step(table, position);
    remaining--;
    atEntry = true;
    return position;
  }

  @Override
  public final void remove() {
    if (!atEntry) {
      throw new IllegalStateException("no current element: call next() first");
    }
    table.checkUnchanged(expectedModCount);
    if (table instanceof OrderedTable<?, ?> ordered) {
      ordered.removeInPlace(position);
    } else {
      ((FlatTable) table).removeInPlace(position);
    }
    atEntry = false;
    expectedModCount = table.modCount();
  }
}
