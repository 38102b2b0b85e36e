package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Walk;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The values of a map. */
final class ValueView<K extends @Nullable Object, V extends @Nullable Object>
    extends TableView<K, V, V> {
  ValueView(OrderedTable<K, V> table) {
    super(table);
  }

  @Override
  V elementAt(int position) {
    return table.valueAt(position);
  }

  @Override
  int positionOf(@Nullable Object value) {
    return table.findValue(value);
  }

  @Override
  public Iterator<V> iterator() {
    return new Values<>(table);
  }

  /**
   * Views are not cached, so two of one map must act as the one object that {@code HashMap} has.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueView<?, ?> view && view.table == table;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(table);
  }

  private static final class Values<V extends @Nullable Object> extends Walk<V> {
    private final OrderedTable<?, V> table;

    Values(OrderedTable<?, V> table) {
      super(table, false);
      this.table = table;
    }

    @Override
    public V next() {
      return table.valueAt(advance());
    }
  }
}
