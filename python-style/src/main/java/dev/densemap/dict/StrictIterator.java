package dev.densemap.dict;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableIterator;
import org.jspecify.annotations.Nullable;

/** An iterator that, like CPython's, also reports a change made while on the last element. */
abstract class StrictIterator<T extends @Nullable Object> extends TableIterator<T> {
  private final OrderedContainer<?, ?> owner;
  private final OrderedTable<?, ?> walked;

  StrictIterator(OrderedContainer<?, ?> owner, boolean reversed) {
    super(owner.table, owner.table.values(), reversed);
    this.owner = owner;
    walked = owner.table;
  }

  @Override
  public final boolean hasNext() {
    checkSuccessor();
    return hasNextStrictly();
  }

  /** Steps to the next entry and returns its position. */
  final int step() {
    checkSuccessor();
    return advance();
  }

  /** A blank table never changes: its container's first key goes into the one that replaces it. */
  private void checkSuccessor() {
    if (owner.table != walked) {
      owner.table.checkUnchanged(walked.modCount());
    }
  }
}
