package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.core.AbstractItem;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import org.jspecify.annotations.Nullable;

/** What {@link LiveItem} is to a dict, for a counter. */
final class CountItem<K extends @Nullable Object> extends AbstractItem<K, Long> {
  private final OrderedTable<K, ?> table;
  private final int position;
  private final K key;
  private long lastSeen;

  CountItem(OrderedTable<K, ?> table, int position) {
    this.table = table;
    this.position = position;
    key = table.keyAt(position, ValueKind.LONGS);
    lastSeen = value();
  }

  @Override
  public K key() {
    return key;
  }

  @Override
  public Long value() {
    return read(); // TableEntry says why this only passes the call on.
  }

  private Long read() {
    int at = table.locate(position, key, ValueKind.LONGS);
    if (at >= 0) {
      lastSeen = table.longAt(at);
    }
    return lastSeen;
  }

  @Override
  public Long setValue(Long count) {
    Long before = value();
    lastSeen = requireNonNull(count, "value");
    int at = table.locate(position, key, ValueKind.LONGS);
    if (at >= 0) {
      table.setLongAt(at, count);
    }
    return before;
  }
}
