package dev.densemap.dict;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableIterator;
import org.jspecify.annotations.Nullable;

/** An iterator that, like CPython's, also reports a change made while on the last element. */
abstract class StrictIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TableIterator<T> {
  final OrderedTable<K, V> table;

  /** Null unless the table is shared: no other is ever replaced. */
  private final @Nullable AbstractContainer<?> owner;

  StrictIterator(AbstractContainer<?> owner, boolean reversed) {
    super(owner.ordered(), owner.ordered().values(), reversed);
    table = owner.ordered();
    this.owner = table.isShared() ? owner : null;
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
    if (owner != null) {
      owner.ordered().checkUnchanged(table.modCount());
    }
  }
}
