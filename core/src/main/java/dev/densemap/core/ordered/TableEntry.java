package dev.densemap.core.ordered;

import dev.densemap.core.LiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * The live entry of an ordered table, whatever kind of values it keeps.
 *
 * @param <K> the type of key
 * @param <V> the type of value, boxed
 */
public abstract class TableEntry<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final OrderedTable<K, V> table;
  private final int position;
  private final ValueKind values;

  /** Binds to a live position in a table with these values. */
  protected TableEntry(OrderedTable<K, V> table, ValueKind values, int position) {
    super(table.keyAt(position, values), read(table, values, position));
    this.table = table;
    this.values = values;
    this.position = position;
  }

  private static <V extends @Nullable Object> V read(
      OrderedTable<?, V> table, ValueKind values, int at) {
    return values == ValueKind.OBJECTS ? table.valueAt(at) : table.boxedAt(at);
  }

  @Override
  protected final int locate() {
    return table.holdsAt(position, key(), values) ? position : table.find(key());
  }

  @Override
  protected final V read(int at) {
    return read(table, values, at);
  }

  @Override
  protected final void write(int at, V value) {
    table.setBoxedAt(at, value);
  }
}
