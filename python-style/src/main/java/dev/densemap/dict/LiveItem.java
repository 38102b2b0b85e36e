package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.core.LiveEntry;
import dev.densemap.core.ordered.OrderedTable;
import org.jspecify.annotations.Nullable;

/** An item that reads and writes its entry while the key is in the table. */
final class LiveItem<K extends @Nullable Object, V extends @Nullable Object> extends LiveEntry<K, V>
    implements Item<K, V> {
  private final OrderedTable<K, V> table;
  private final int position;

  LiveItem(OrderedTable<K, V> table, int position) {
    super(table.keyAt(position), table.boxedAt(position));
    this.table = table;
    this.position = position;
  }

  @Override
  protected int locate() {
    return table.locate(position, key(), table.values());
  }

  @Override
  protected V read(int at) {
    return table.boxedAt(at);
  }

  @Override
  protected void write(int at, V value) {
    table.setBoxedAt(at, value);
  }

  @Override
  @SuppressWarnings("EqualsHashCode") // LiveEntry has the hashCode of an item.
  public boolean equals(@Nullable Object other) {
    return other instanceof Item<?, ?> item && pairEquals(item.key(), item.value());
  }

  @Override
  public String toString() {
    return "(" + key() + ", " + value() + ")";
  }
}
