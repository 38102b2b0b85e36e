package dev.densemap.core.ordered;

import dev.densemap.core.LiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * The live entry of an ordered table, whatever kind of values it keeps.
 *
 * @param <K> the type of key
 * @param <V> the type of value, boxed
 */
public abstract class Binding<K extends @Nullable Object, V extends @Nullable Object>
    extends LiveEntry<K, V> {
  private final OrderedTable<K, V> table;
  private final int position;

  /** Binds to a live position. */
  protected Binding(OrderedTable<K, V> table, int position) {
    super(table.keyAt(position), table.boxedAt(position));
    this.table = table;
    this.position = position;
  }

  @Override
  protected final int locate() {
    return table.holdsAt(position, key()) ? position : table.find(key());
  }

  @Override
  protected final V read(int at) {
    return table.boxedAt(at);
  }

  @Override
  protected final void write(int at, V value) {
    table.setBoxedAt(at, value);
  }
}
