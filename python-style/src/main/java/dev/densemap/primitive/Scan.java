package dev.densemap.primitive;

import dev.densemap.core.flat.FlatTable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A fail-fast iterator over the slots of a flat table. A subclass makes elements of them. */
abstract class Scan<T extends @Nullable Object> implements Iterator<T> {
  private final FlatContainer<?> owner;
  private final FlatTable table;
  private int remaining;
  private int expectedModCount;
  private int slot = -1;
  private boolean atEntry;

  Scan(FlatContainer<?> owner) {
    this.owner = owner;
    table = owner.table();
    remaining = table.size();
    expectedModCount = table.modCount();
  }

  /** Asks the owner at the end, since one that was empty may have taken another table since. */
  @Override
  public final boolean hasNext() {
    return remaining > 0 || owner.table().modCount() != expectedModCount;
  }

  /** Steps to the next entry and returns its slot. */
  final int advance() {
    if (remaining == 0) {
      owner.table().checkUnchanged(expectedModCount);
      throw new NoSuchElementException("the iterator is past its last element");
    }
    table.checkUnchanged(expectedModCount);
    slot = table.nextSlot(slot);
    remaining--;
    atEntry = true;
    return slot;
  }

  @Override
  public final void remove() {
    if (!atEntry) {
      throw new IllegalStateException("no current element: call next() first");
    }
    table.checkUnchanged(expectedModCount);
    table.removeInPlace(slot);
    atEntry = false;
    expectedModCount = table.modCount();
  }
}
