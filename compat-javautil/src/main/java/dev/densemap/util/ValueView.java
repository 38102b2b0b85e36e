package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The values of a map. */
final class ValueView<K extends @Nullable Object, V extends @Nullable Object>
    extends TableView<K, V, V> {
  private final DenseHashMap<K, V> map;

  ValueView(DenseHashMap<K, V> map, boolean reversed) {
    super(reversed);
    this.map = map;
  }

  @Override
  OrderedTable<K, V> table() {
    return map.table();
  }

  @Override
  V elementAt(int position) {
    return map.table().valueAt(position);
  }

  @Override
  int positionOf(@Nullable Object value) {
    return map.table().findValue(value, reversed);
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return map.containsValue(value);
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public ReversibleCollection<V> reversed() {
    return reversed ? map.sequencedValues() : new ValueView<>(map, true);
  }

  @Override
  public Iterator<V> iterator() {
    return new ValueIterator<>(map, reversed);
  }

  /**
   * Views are not cached, so two of one map must act as the one object that {@code HashMap} has.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueView<?, ?> view && view.map == map && view.reversed == reversed;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(map);
  }

  private static final class ValueIterator<K extends @Nullable Object, V extends @Nullable Object>
      extends MapIterator<K, V, V> {
    ValueIterator(MapBase<K, V> map, boolean reversed) {
      super(map, reversed);
    }

    @Override
    public V next() {
      return table.valueAt(step());
    }
  }
}
