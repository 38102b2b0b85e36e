package dev.densemap.util;

import dev.densemap.core.ordered.Binding;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Walk;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of a map. Each is an object of its own, which a user may keep. */
final class EntryView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<K, V, Map.Entry<K, V>> {
  EntryView(OrderedTable<K, V> table) {
    super(table);
  }

  @Override
  Map.Entry<K, V> elementAt(int position) {
    return new LiveEntry<>(table, position);
  }

  @Override
  int positionOf(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        ? positionOf(table, entry.getKey(), entry.getValue())
        : -1;
  }

  /** Returns the position of a key if it has this value, or -1. */
  static int positionOf(OrderedTable<?, ?> table, @Nullable Object key, @Nullable Object value) {
    int position = table.find(key);
    return position >= 0 && Objects.equals(table.valueAt(position), value) ? position : -1;
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return new Entries<>(table);
  }

  private static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends Walk<Map.Entry<K, V>> {
    private final OrderedTable<K, V> table;

    Entries(OrderedTable<K, V> table) {
      super(table, false);
      this.table = table;
    }

    @Override
    public Map.Entry<K, V> next() {
      int position = advance();
      return new LiveEntry<>(table, position);
    }
  }

  private static final class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
      extends Binding<K, V> implements Map.Entry<K, V> {
    LiveEntry(OrderedTable<K, V> table, int position) {
      super(table, position);
    }

    @Override
    public K getKey() {
      return key();
    }

    @Override
    public V getValue() {
      return value();
    }

    @Override
    @SuppressWarnings("EqualsHashCode") // Binding has the hashCode of an entry.
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry && pairEquals(entry.getKey(), entry.getValue());
    }

    @Override
    public String toString() {
      return key() + "=" + value();
    }
  }
}
