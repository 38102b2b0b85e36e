package dev.densemap.util;

import dev.densemap.core.ordered.ValueKind;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The values of a map. */
final class ValueView<K extends @Nullable Object, V extends @Nullable Object>
    extends TableView<K, V, V, DenseHashMap<K, V>> {
  ValueView(DenseHashMap<K, V> map, boolean reversed) {
    super(map, reversed);
  }

  @Override
  V elementAt(int position) {
    return table().valueAt(position);
  }

  @Override
  int positionOf(@Nullable Object value) {
    return owner.findValue(value, reversed);
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return owner.containsValue(value);
  }

  @Override
  public ReversibleCollection<V> reversed() {
    return reversed ? owner.sequencedValues() : new ValueView<>(owner, true);
  }

  @Override
  public Iterator<V> iterator() {
    return new ViewIterator(ValueKind.OBJECTS) {
      @Override
      public V next() {
        return table.valueAt(step());
      }
    };
  }

  /**
   * Views are not cached, so two of one map must act as the one object that {@code HashMap} has.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueView<?, ?> view
        && view.owner == owner
        && view.reversed == reversed;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(owner);
  }
}
