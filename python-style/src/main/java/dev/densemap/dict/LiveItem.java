package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableEntry;
import org.jspecify.annotations.Nullable;

/** An item that reads and writes its entry while the key is in the table. */
final class LiveItem<K extends @Nullable Object, V extends @Nullable Object>
    extends TableEntry<K, V> implements Item<K, V> {
  LiveItem(OrderedTable<K, V> table, int position) {
    super(table, table.values(), position);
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
