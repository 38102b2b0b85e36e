package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableEntry;
import dev.densemap.core.ordered.ValueKind;
import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The entries of a map. Each is an object of its own, which a user may keep. */
final class EntryView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<K, V, Map.Entry<K, V>, DenseHashMap<K, V>> {
  EntryView(DenseHashMap<K, V> map, boolean reversed) {
    super(map, reversed);
  }

  @Override
  Map.Entry<K, V> elementAt(int position) {
    return new MapEntry<>(table(), position);
  }

  @Override
  Map.Entry<K, V> detachedAt(int position) {
    return new AbstractMap.SimpleEntry<>(table().keyAt(position), table().valueAt(position));
  }

  @Override
  int positionOf(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        ? positionOf(table(), entry.getKey(), entry.getValue())
        : -1;
  }

  /** Returns the position of a key if it has this value, or -1. */
  static int positionOf(OrderedTable<?, ?> table, @Nullable Object key, @Nullable Object value) {
    int position = table.find(key);
    return position >= 0 && Objects.equals(table.valueAt(position), value) ? position : -1;
  }

  @Override
  public ReversibleSet<Map.Entry<K, V>> reversed() {
    return reversed ? owner.sequencedEntrySet() : new EntryView<>(owner, true);
  }

  @Override
  public Iterator<Map.Entry<K, V>> iterator() {
    return new ViewIterator(ValueKind.OBJECTS) {
      @Override
      public Map.Entry<K, V> next() {
        int position = step();
        return new MapEntry<>(table, position);
      }
    };
  }

  /** An entry that reads and writes the map while its key is there. */
  static final class MapEntry<K extends @Nullable Object, V extends @Nullable Object>
      extends TableEntry<K, V> implements Map.Entry<K, V> {
    @SuppressWarnings("ReturnValueIgnored") // TableEntry says why.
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
