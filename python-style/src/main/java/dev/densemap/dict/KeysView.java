package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a container's keys. Its set algebra is that of {@link Keys}, with this view as the
 * first argument.
 *
 * @param <K> the type of key
 */
public final class KeysView<K extends @Nullable Object> extends OrderedView<K> implements Keyed<K> {
  final OrderedContainer<K, ?> owner;

  KeysView(OrderedContainer<K, ?> owner, boolean reversed) {
    super(reversed);
    this.owner = owner;
  }

  @Override
  OrderedContainer<K, ?> owner() {
    return owner;
  }

  @Override
  K elementAt(int position) {
    return owner.table.keyAt(position);
  }

  @Override
  public boolean has(@Nullable Object key) {
    return owner.has(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return owner.discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return owner.hasher();
  }

  @Override
  public Iterator<K> iterator() {
    return new KeyWalk<>(owner, reversed);
  }

  /** Returns a live view in the opposite order. */
  public KeysView<K> reversed() {
    return new KeysView<>(owner, !reversed);
  }

  /** Returns {@link Keys#union}. */
  public KeySet<K> union(Keyed<? extends K> other) {
    return Keys.union(this, other);
  }

  /** Returns {@link Keys#intersection}. */
  public KeySet<K> intersection(Keyed<?> other) {
    return Keys.intersection(this, other);
  }

  /** Returns {@link Keys#difference}. */
  public KeySet<K> difference(Keyed<?> other) {
    return Keys.difference(this, other);
  }

  /** Returns {@link Keys#symmetricDifference}. */
  public KeySet<K> symmetricDifference(Keyed<? extends K> other) {
    return Keys.symmetricDifference(this, other);
  }

  /** Returns {@link Keys#isSubset}. */
  public boolean isSubset(Keyed<?> other) {
    return Keys.isSubset(this, other);
  }

  /** Returns {@link Keys#isSuperset}. */
  public boolean isSuperset(Keyed<?> other) {
    return Keys.isSuperset(this, other);
  }

  /** Returns {@link Keys#isProperSubset}. */
  public boolean isProperSubset(Keyed<?> other) {
    return Keys.isProperSubset(this, other);
  }

  /** Returns {@link Keys#isProperSuperset}. */
  public boolean isProperSuperset(Keyed<?> other) {
    return Keys.isProperSuperset(this, other);
  }

  /** Returns {@link Keys#isDisjoint}. */
  public boolean isDisjoint(Keyed<?> other) {
    return Keys.isDisjoint(this, other);
  }

  /**
   * Returns whether the other is a keys view, a {@link KeySet} or an {@link ItemsView} with the
   * same elements, in O(n).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof ItemsView) {
      return other.equals(this);
    }
    return (other instanceof KeysView || other instanceof KeySet)
        && ((Keyed<?>) other).size() == size()
        && isSubset((Keyed<?>) other);
  }

  /** Returns the sum of the keys' own hash codes, in O(n). */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  static final class KeyWalk<K extends @Nullable Object> extends StrictIterator<K> {
    private final OrderedTable<K, ?> table;

    KeyWalk(OrderedContainer<K, ?> owner, boolean reversed) {
      super(owner, reversed);
      table = owner.table;
    }

    @Override
    public K next() {
      return table.keyAt(step());
    }
  }
}
