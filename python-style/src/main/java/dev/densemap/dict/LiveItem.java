package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableEntry;
import org.jspecify.annotations.Nullable;

/** An item of a dict. {@link TableEntry} says why its methods only pass each call on. */
final class LiveItem<K extends @Nullable Object, V extends @Nullable Object>
    extends TableEntry<K, V> implements Item<K, V> {
  LiveItem(OrderedTable<K, V> table, int position) {
    super(table, position);
    value();
  }

  @Override
  public K key() {
    return key;
  }

  @Override
  public V value() {
    return read();
  }

  @Override
  public V setValue(V value) {
    return write(value);
  }

  @Override
  @SuppressWarnings("EqualsHashCode") // TableEntry has the hashCode of an item.
  public boolean equals(@Nullable Object other) {
    return other instanceof Item<?, ?> item && pairEquals(item.key(), item.value());
  }

  @Override
  public String toString() {
    return "(" + key() + ", " + value() + ")";
  }
}
