package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.Storage;
import java.util.BitSet;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A view of keys or entries, whose bulk removals and equality go by the table's hasher. */
abstract class SetView<
        K extends @Nullable Object,
        V extends @Nullable Object,
        T extends @Nullable Object,
        O extends Storage>
    extends TableView<K, V, T, O> implements ReversibleSet<T> {
  SetView(O owner, boolean reversed) {
    super(owner, reversed);
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    if (size() > elements.size()) {
      boolean changed = false;
      for (Object element : elements) {
        changed |= remove(element);
      }
      return changed;
    }
    return agreesWith(elements) ? super.removeAll(elements) : removeMarked(elements, true);
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    return agreesWith(elements) ? super.retainAll(elements) : removeMarked(elements, false);
  }

  /** Returns whether a collection tells keys apart as this table does, for all that we can know. */
  final boolean agreesWith(Collection<?> elements) {
    Object theirs = Hasher.natural();
    if (elements instanceof SetView<?, ?, ?, ?> view) {
      theirs = view.table().hasher();
    } else if (elements instanceof CommonSet<?> set) {
      theirs = set.table().hasher();
    } else if (elements instanceof Set<?> set) {
      theirs = Keyed.of(set).hasher();
    }
    return theirs == table().hasher();
  }

  private boolean removeMarked(Collection<?> elements, boolean ifAmongThem) {
    BitSet among = positionsOf(elements);
    return table().removeIf(position -> among.get(position) == ifAmongThem) > 0;
  }

  private BitSet positionsOf(Collection<?> elements) {
    BitSet positions = new BitSet();
    for (Object element : elements) {
      int position = positionOf(element);
      if (position >= 0) {
        positions.set(position);
      }
    }
    return positions;
  }

  /** Returns whether each element here is one of these. Two of them may be the same one here. */
  final boolean isCoveredBy(Collection<?> elements) {
    return positionsOf(elements).cardinality() == table().size();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Set<?> set) || set.size() != size()) {
      return false;
    }
    try {
      // A set of entries from another package does not tell which hasher its keys go by.
      return (agreesWith(set) && !(this instanceof EntryView))
          ? containsAll(set)
          : isCoveredBy(set);
    } catch (ClassCastException | NullPointerException refused) {
      return false;
    }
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
