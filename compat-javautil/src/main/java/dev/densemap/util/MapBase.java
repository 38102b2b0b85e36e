package dev.densemap.util;

import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.EndAndPlacement.Placement;
import java.lang.invoke.VarHandle;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The lowest layer of {@link DenseHashMap}: its table, what follows each access and each insert,
 * and storage control. It is not serializable, so neither its name nor the table reaches a stream.
 */
abstract class MapBase<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Storage {
  /**
   * The only field: with the two of {@code AbstractMap} it fills 24 bytes. It is null or a shared
   * blank until the first write, and the same table from then on. A key's {@code hashCode} may be
   * that write, so an insert reads it after hashing.
   */
  transient @Nullable OrderedTable<K, V> table;

  /** Returns the table, to read or to remove from. */
  final OrderedTable<K, V> table() {
    OrderedTable<K, V> mine = table;
    return mine != null ? mine : OrderedTable.blank(ValueKind.OBJECTS);
  }

  /** Returns the table, made ready for any write. */
  final OrderedTable<K, V> ownTable() {
    OrderedTable<K, V> mine = table;
    if (mine == null || mine.isShared()) {
      mine = table().owned();
      VarHandle.releaseFence();
      table = mine;
    }
    return mine;
  }

  /**
   * Returns whether a method may be overridden, and so must be called wherever the JDK calls it.
   */
  final boolean isSubclass() {
    return getClass() != DenseHashMap.class;
  }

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
      Tables.erase(table, position);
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

  /** Returns a cursor to a position, or for -1 the table's one end cursor. */
  final Cursor<K, V> cursor(int position) {
    if (position < 0 && table().isShared()) {
      EndAndPlacement.unshare(this::ownTable);
    }
    return position < 0 ? EndAndPlacement.endOf(table()) : new Cursor<>(table(), position);
  }

  @Override
  public int capacity() {
    return table().capacity();
  }

  @Override
  public int bucketCount() {
    return table().bucketCount();
  }

  @Override
  public int maxBucketCount() {
    return table().maxBucketCount();
  }

  @Override
  public int maxSize() {
    return table().maxSize();
  }

  @Override
  public float maxLoadFactor() {
    return table().maxLoadFactor();
  }

  @Override
  public void maxLoadFactor(float factor) {
    ownTable().maxLoadFactor(factor);
  }

  @Override
  public void reserve(int count) {
    ownTable().reserve(count);
  }

  @Override
  public void rehash(int buckets) {
    ownTable().rehash(buckets);
  }

  @Override
  public void shrinkToFit() {
    table = Tables.shrunk(table());
  }

  /** Removes all the entries and keeps the arrays, in time linear in the number added. */
  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public void clearAndFree() {
    table().clear();
    table = Tables.shrunk(table());
  }

  /** {@inheritDoc} In access order, a {@code get} reorders. */
  @Override
  public Pin pin() {
    return ownTable().pin();
  }

  @Override
  public TableStats stats() {
    return table().stats();
  }
}
