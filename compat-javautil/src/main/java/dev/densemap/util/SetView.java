package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.core.ordered.OrderedTable;
import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A view of keys or entries, whose bulk removals go by the table's hasher. */
abstract class SetView<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TableView<K, V, T> implements Set<T> {
  SetView(OrderedTable<K, V> table) {
    super(table);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    if (elements.size() < size()) {
      boolean changed = false;
      for (Object element : elements) {
        changed |= remove(element);
      }
      return changed;
    }
    return mayAsk(elements) ? super.removeAll(elements) : removeMarked(elements, true);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return mayAsk(elements) ? super.retainAll(elements) : removeMarked(elements, false);
  }

  /** Returns whether a collection's {@code contains} can stand in for this table's hasher. */
  private boolean mayAsk(Collection<?> elements) {
    Object theirs = Hasher.natural();
    if (elements instanceof TableView<?, ?, ?> view) {
      theirs = view instanceof Set ? view.table.hasher() : theirs;
    } else if (elements instanceof Set<?> set) {
      theirs = Keyed.of(set).hasher();
    }
    return theirs == table.hasher();
  }

  private boolean removeMarked(Collection<?> elements, boolean ifAmongThem) {
    BitSet among = new BitSet();
    for (Object element : elements) {
      int position = positionOf(element);
      if (position >= 0) {
        among.set(position);
      }
    }
    return table.removeIf(position -> among.get(position) == ifAmongThem) > 0;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Set<?> set && set.size() == size() && containsAll(set);
  }

  @Override
  public final int hashCode() {
    int sum = 0;
    for (T element : this) {
      sum += Objects.hashCode(element);
    }
    return sum;
  }
}
