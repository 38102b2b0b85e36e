package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.EndAndPlacement.Placement;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What follows each access and each insert in a {@link DenseHashMap}. */
abstract class MapBase<K extends @Nullable Object, V extends @Nullable Object>
    extends CommonMap<K, V> {
  /** Returns whether to remove the first entry, now that another has been inserted. */
  protected abstract boolean removeEldestEntry(Map.Entry<K, V> eldest);

  /** Returns the value at what a search gave, as an access, or the fallback if that is -1. */
  final @Nullable V read(int position, @Nullable V fallback) {
    OrderedTable<K, V> table = table();
    return position < 0
        ? fallback
        : table.valueAt(table.accessOrder() ? access(position) : position);
  }

  /** Counts a write to a present key as an access, and returns where its entry then is. */
  final int access(int position) {
    OrderedTable<K, V> table = table();
    Placement placement = isSubclass() ? EndAndPlacement.placementIn(table) : Placement.USUAL;
    if (placement == Placement.FIRST) {
      return table.moveToFront(position);
    }
    return placement == Placement.LAST || table.accessOrder()
        ? table.moveToEnd(position)
        : position;
  }

  /** Adds an absent key, and returns where it went, which an eviction may since have changed. */
  final int append(K key, int hash, V value) {
    OrderedTable<K, V> table = ownTable();
    int position = table.append(key, hash, value);
    if (isSubclass()) {
      if (EndAndPlacement.placementIn(table) == Placement.FIRST) {
        position = table.moveToFront(position);
      }
      offerEldest(table);
    }
    return position;
  }

  final @Nullable V valueOrNull(int position) {
    return position < 0 ? null : table().valueAt(position);
  }

  final void store(int position, K key, int hash, V value) {
    if (position < 0) {
      append(key, hash, value);
    } else {
      table().setValueAt(access(position), value);
    }
  }

  /** Applies the result of a remapping function, where null means that the key goes. */
  final @Nullable V settle(@Nullable V result, int modCount, int position, K key, int hash) {
    table().checkUnchanged(modCount);
    if (result != null) {
      store(position, key, hash, result);
    } else if (position >= 0) {
      table().removeAt(position);
    }
    return result;
  }

  /** Asks {@link #removeEldestEntry}, which may itself change the map, about the first entry. */
  final void offerEldest(OrderedTable<K, V> table) {
    int position = table.first();
    var eldest = new EntryView.MapEntry<>(table, position);
    boolean evicts = removeEldestEntry(eldest);
    position = table.locate(position, eldest.getKey(), ValueKind.OBJECTS);
    if (evicts || position < 0) {
      eldest.detach();
      table.removeFound(position);
    }
  }

  /** Returns the first position that holds this value, in either order, or -1. */
  final int findValue(@Nullable Object value, boolean reversed) {
    OrderedTable<K, V> table = table();
    int position = table.step(-1, reversed);
    while (position >= 0 && !Objects.equals(value, table.valueAt(position))) {
      position = table.step(position, reversed);
    }
    return position;
  }

  /** Replaces each value in either order, and throws if the function changes the keys. */
  final void replaceValues(
      BiFunction<? super K, ? super V, ? extends V> function, boolean reversed) {
    Objects.requireNonNull(function, "function");
    OrderedTable<K, V> table = table();
    int expected = table.modCount();
    for (int at = table.step(-1, reversed); at >= 0; at = table.step(at, reversed)) {
      V value = function.apply(table.keyAt(at), table.valueAt(at));
      table.checkUnchanged(expected);
      table.setValueAt(at, value);
    }
  }
}
