package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.SetLike;
import dev.densemap.core.ordered.OrderedTable;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a {@link Dict}'s items, each of which writes through and may be kept.
 *
 * <p>It is set-like, as in Python. An item is here if the dict has its key, by the dict's hasher,
 * with an equal value. The algebra takes any items, in O(n + m), and its results hold copies: this
 * view's first, in its order. As with any key, do not change such a copy while it is in its set.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public sealed class ItemsView<K extends @Nullable Object, V extends @Nullable Object>
    extends OrderedView<Item<K, V>> implements SetLike<Item<K, V>> {
  ItemsView(AbstractContainer<?> owner, boolean reversed) {
    super(owner, reversed);
  }

  @Override
  Item<K, V> elementAt(int position) {
    return itemAt(owner.ordered(), position);
  }

  /** Returns the live item at a position of a dict's or a counter's table. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object, V extends @Nullable Object> Item<K, V> itemAt(
      OrderedTable<K, V> table, int position) {
    return table.hasValues()
        ? new LiveItem<>(table, position)
        : (Item<K, V>) new CountItem<>(table, position);
  }

  @Override
  public Iterator<Item<K, V>> iterator() {
    return new ItemIterator<>(owner);
  }

  /** Returns a live view in the opposite order. */
  public ItemsView<K, V> reversed() {
    return new General<>(owner, !reversed);
  }

  private int positionOf(@Nullable Object element) {
    if (!(element instanceof Item<?, ?> item)) {
      return -1;
    }
    int position = owner.ordered().find(item.key());
    return position >= 0 && Objects.equals(owner.ordered().boxedAt(position), item.value())
        ? position
        : -1;
  }

  /** Returns whether the object is an item that is here: {@code (k, v) in d.items()}. */
  @Override
  public boolean has(@Nullable Object item) {
    return positionOf(item) >= 0;
  }

  /** Returns {@link #has}. It exists only for Kotlin's {@code in}. */
  public boolean contains(@Nullable Object item) {
    return has(item);
  }

  /** Returns the items that either has: {@code a | b}. */
  public KeySet<Item<K, V>> union(Iterable<? extends Item<? extends K, ? extends V>> other) {
    KeySet<Item<K, V>> union = copies(position -> true);
    mark(other, new BitSet(), item -> union.add(Item.of(item.key(), item.value())));
    return union;
  }

  /** Returns the items that both have: {@code a & b}. */
  public KeySet<Item<K, V>> intersection(Iterable<? extends Item<?, ?>> other) {
    return copies(positionsOf(other)::get);
  }

  /** Returns the items that the other lacks: {@code a - b}. */
  public KeySet<Item<K, V>> difference(Iterable<? extends Item<?, ?>> other) {
    BitSet shared = positionsOf(other);
    return copies(position -> !shared.get(position));
  }

  /** Returns the items that just one of the two has: {@code a ^ b}. */
  public KeySet<Item<K, V>> symmetricDifference(
      Iterable<? extends Item<? extends K, ? extends V>> other) {
    BitSet shared = new BitSet();
    KeySet<Item<K, V>> theirs = new KeySet<>(ItemHasher.OPTIONS);
    mark(other, shared, item -> theirs.add(Item.of(item.key(), item.value())));
    return copies(position -> !shared.get(position)).union(theirs);
  }

  /** Returns whether the other has every item that is here: {@code a <= b}. */
  public boolean isSubset(Iterable<? extends Item<?, ?>> other) {
    return positionsOf(other).cardinality() == size();
  }

  /** Returns whether every item of the other is here: {@code a >= b}. */
  public boolean isSuperset(Iterable<? extends Item<?, ?>> other) {
    return Keys.all(other, this::has);
  }

  /** Returns whether this is a subset of the other but no superset: {@code a < b}. */
  public boolean isProperSubset(Iterable<? extends Item<?, ?>> other) {
    BitSet shared = new BitSet();
    return !mark(other, shared, absent -> {}) && shared.cardinality() == size();
  }

  /** Returns whether this is a superset of the other but no subset: {@code a > b}. */
  public boolean isProperSuperset(Iterable<? extends Item<?, ?>> other) {
    BitSet shared = new BitSet();
    return mark(other, shared, absent -> {}) && shared.cardinality() < size();
  }

  /** Returns whether no item of the other is here. */
  public boolean isDisjoint(Iterable<? extends Item<?, ?>> other) {
    return positionsOf(other).isEmpty();
  }

  private BitSet positionsOf(Iterable<?> items) {
    BitSet positions = new BitSet();
    if (items instanceof ItemsView<?, ?> view
        && view.size() > size()
        && view.owner.hasher().equals(owner.hasher())) {
      owner
          .ordered()
          .forEachPosition(position -> positions.set(position, view.has(elementAt(position))));
    } else {
      mark(items, positions, absent -> {});
    }
    return positions;
  }

  /** Marks where the items are, passes on those that are not here, and returns whether none was. */
  private <I extends @Nullable Object> boolean mark(
      Iterable<I> items, BitSet positions, Consumer<I> absent) {
    boolean all = true;
    for (I item : items) {
      int position = positionOf(item);
      if (position >= 0) {
        positions.set(position);
      } else {
        absent.accept(item);
        all = false;
      }
    }
    return all;
  }

  private KeySet<Item<K, V>> copies(IntPredicate chosen) {
    OrderedTable<K, V> table = owner.ordered();
    KeySet<Item<K, V>> copies = new KeySet<>(ItemHasher.OPTIONS);
    for (int at = table.step(-1, reversed); at >= 0; at = table.step(at, reversed)) {
      if (chosen.test(at)) {
        copies.add(Item.of(table.keyAt(at), table.boxedAt(at)));
      }
    }
    return copies;
  }

  /** Compares with any set or view of keys, by the rule of {@link SetLike}, in O(n). */
  @Override
  public final boolean equals(@Nullable Object other) {
    return SetLike.equal(this, other);
  }

  /** Returns the sum of the elements' own hash codes, in O(n). */
  @Override
  public final int hashCode() {
    return SetLike.hash(this);
  }

  /**
   * A reversed view, or a counter's. It is a class apart so that a forward loop over a dict meets
   * one type of iterator, of step and of item, and the JIT unrolls it.
   */
  static final class General<K extends @Nullable Object, V extends @Nullable Object>
      extends ItemsView<K, V> {
    General(AbstractContainer<?> owner, boolean reversed) {
      super(owner, reversed);
    }

    @Override
    public Iterator<Item<K, V>> iterator() {
      return new StrictIterator<K, V, Item<K, V>>(owner, reversed) {
        @Override
        public Item<K, V> next() {
          return itemAt(table, step());
        }
      };
    }
  }

  /** It is static, since a reference to the view would keep that on the heap. */
  private static final class ItemIterator<K extends @Nullable Object, V extends @Nullable Object>
      extends StrictIterator<K, V, Item<K, V>> {
    ItemIterator(AbstractContainer<?> owner) {
      super(owner, false);
    }

    @Override
    public Item<K, V> next() {
      int position = step();
      return new LiveItem<>(table, position);
    }
  }
}
