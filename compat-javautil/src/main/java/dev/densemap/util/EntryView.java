package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableEntry;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of a map. Each is an object of its own, which a user may keep. */
final class EntryView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<K, V, Map.Entry<K, V>> {
  private final DenseHashMap<K, V> map;

  EntryView(DenseHashMap<K, V> map, boolean reversed) {
    super(reversed);
    this.map = map;
  }

  @Override
  OrderedTable<K, V> table() {
    return map.table();
  }

  @Override
  Map.Entry<K, V> elementAt(int position) {
    return new MapEntry<>(map.table(), position);
  }

  @Override
  Map.Entry<K, V> detachedAt(int position) {
    return new AbstractMap.SimpleEntry<>(
        map.table().keyAt(position), map.table().valueAt(position));
  }

  @Override
  int positionOf(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        ? positionOf(map.table(), entry.getKey(), entry.getValue())
        : -1;
  }

  /** Returns the position of a key if it has this value, or -1. */
  static int positionOf(OrderedTable<?, ?> table, @Nullable Object key, @Nullable Object value) {
    int position = table.find(key);
    return position >= 0 && Objects.equals(table.valueAt(position), value) ? position : -1;
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public ReversibleSet<Map.Entry<K, V>> reversed() {
    return reversed ? map.sequencedEntrySet() : new EntryView<>(map, true);
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return new Entries<>(map, reversed);
  }

  private static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends MapIterator<K, V, Map.Entry<K, V>> {
    Entries(MapBase<K, V> map, boolean reversed) {
      super(map, reversed);
    }

    @Override
    public Map.Entry<K, V> next() {
      int position = step();
      return new MapEntry<>(table, position);
    }
  }

  /** An entry that reads and writes the map while its key is there. */
  static final class MapEntry<K extends @Nullable Object, V extends @Nullable Object>
      extends TableEntry<K, V> implements Map.Entry<K, V> {
    MapEntry(OrderedTable<K, V> table, int position) {
      super(table, position);
      getValue();
    }

    @Override
    public K getKey() {
      return key;
    }

    @Override
    public V getValue() {
      return read();
    }

    @Override
    public V setValue(V value) {
      return write(value);
    }

    @Override
    @SuppressWarnings("EqualsHashCode") // TableEntry has the hashCode of an entry.
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry && pairEquals(entry.getKey(), entry.getValue());
    }

    @Override
    public String toString() {
      return key + "=" + read();
    }
  }
}
