package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.core.ordered.Binding;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a {@link Dict}'s items, each of which writes through and may be kept.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public sealed class ItemsView<K extends @Nullable Object, V extends @Nullable Object>
    extends OrderedView<Item<K, V>> {
  private final OrderedTable<K, V> table;

  ItemsView(OrderedTable<K, V> table) {
    this(table, false);
  }

  private ItemsView(OrderedTable<K, V> table, boolean reversed) {
    super(table, reversed);
    this.table = table;
  }

  @Override
  Item<K, V> elementAt(int position) {
    return new LiveItem<>(table, position);
  }

  @Override
  public Iterator<Item<K, V>> iterator() {
    return new ItemWalk<>(table);
  }

  /** Returns a live view in the opposite order. */
  public ItemsView<K, V> reversed() {
    return reversed ? new ItemsView<>(table) : new Reversed<>(table);
  }

  /**
   * A class apart, so that a forward loop has one iterator type and step, and the JIT unrolls it.
   */
  private static final class Reversed<K extends @Nullable Object, V extends @Nullable Object>
      extends ItemsView<K, V> {
    Reversed(OrderedTable<K, V> table) {
      super(table, true);
    }

    @Override
    public Iterator<Item<K, V>> iterator() {
      return walk();
    }
  }

  private static final class ItemWalk<K extends @Nullable Object, V extends @Nullable Object>
      extends StrictWalk<Item<K, V>> {
    private final OrderedTable<K, V> table;

    ItemWalk(OrderedTable<K, V> table) {
      super(table, false);
      this.table = table;
    }

    @Override
    public Item<K, V> next() {
      int position = advance();
      return new LiveItem<>(table, position);
    }
  }

  private static final class LiveItem<K extends @Nullable Object, V extends @Nullable Object>
      extends Binding<K, V> implements Item<K, V> {
    LiveItem(OrderedTable<K, V> table, int position) {
      super(table, position);
    }

    @Override
    @SuppressWarnings("EqualsHashCode") // Binding has the hashCode of an item.
    public boolean equals(@Nullable Object other) {
      return other instanceof Item<?, ?> item && pairEquals(item.key(), item.value());
    }

    @Override
    public String toString() {
      return "(" + key() + ", " + value() + ")";
    }
  }
}
