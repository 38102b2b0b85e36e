package dev.densemap.util;

import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.util.Notes.Placement;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The lowest layer of {@link DenseHashMap}: its table, what follows each access and each insert,
 * and storage control. It is not serializable, so neither its name nor the table reaches a stream.
 */
abstract class MapBase<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Storage {
  /**
   * The only field: with the two of {@code AbstractMap} it fills 24 bytes. It is a shared blank
   * until the first write, and the same table from then on.
   */
  transient OrderedTable<K, V> table;

  MapBase(OrderedTable<K, V> table) {
    this.table = table;
  }

  /** Returns the table, made ready for a write. */
  final OrderedTable<K, V> own() {
    OrderedTable<K, V> mine = table;
    if (mine.isShared()) {
      mine = mine.owned();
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
    if (position < 0) {
      return fallback;
    }
    OrderedTable<K, V> table = this.table;
    return table.valueAt(table.accessOrder() ? reorder(position) : position);
  }

  /** Counts a write to a present key as an access, and returns where its entry then is. */
  final int access(int position) {
    return table.accessOrder() || isSubclass() ? reorder(position) : position;
  }

  private int reorder(int position) {
    Placement placement = Notes.placementIn(table);
    if (placement == Placement.FIRST) {
      return table.moveToFront(position);
    }
    return placement == Placement.LAST || table.accessOrder()
        ? table.moveToEnd(position)
        : position;
  }

  /** Adds an absent key, and returns where it went, which an eviction may since have changed. */
  final int append(K key, int hash, V value) {
    int position = own().append(key, hash, value);
    if (isSubclass()) {
      if (Notes.placementIn(table) == Placement.FIRST) {
        position = table.moveToFront(position);
      }
      offerEldest();
    }
    return position;
  }

  /** Asks {@link #removeEldestEntry}, which may itself change the map, about the first entry. */
  final void offerEldest() {
    int eldest = table.first();
    K key = table.keyAt(eldest);
    if (removeEldestEntry(new EntryView.MapEntry<>(table, eldest))) {
      Tables.erase(table, relocate(eldest, key));
    }
  }

  /** Returns where a key is that was at this position before user code ran, or -1. */
  final int relocate(int position, K key) {
    return table.holdsAt(position, key) ? position : table.find(key);
  }

  /** Returns a cursor to a position, or for -1 the table's one end cursor. */
  @SuppressWarnings("unchecked")
  final Cursor<K, V> cursor(int position) {
    if (position >= 0) {
      return new Cursor<>(table, position);
    }
    if (table.isShared()) {
      Notes.unshare(() -> table, owned -> table = owned);
    }
    return (Cursor<K, V>) Notes.of(table).end;
  }

  /** Returns how many entries, counting those present, fit before the table next grows. */
  @Override
  public int capacity() {
    return table.capacity();
  }

  /**
   * Returns the number of slots. A table too small to have an index counts as the smallest index
   * that would hold it, and one that owns no array as 0.
   */
  @Override
  public int bucketCount() {
    return table.bucketCount();
  }

  /** Returns the most slots that the table can have. */
  @Override
  public int maxBucketCount() {
    return table.maxBucketCount();
  }

  /**
   * Returns the most entries that fit at the maximum load factor. An insert beyond that throws
   * {@link IllegalStateException}.
   */
  @Override
  public int maxSize() {
    return table.maxSize();
  }

  /** Returns the load factor above which the table grows. */
  @Override
  public float maxLoadFactor() {
    return table.maxLoadFactor();
  }

  /**
   * Sets the load factor above which the table grows, and rebuilds at once if the load is above it.
   * A factor above 0.9 is taken as 0.9.
   *
   * @throws IllegalArgumentException if the factor is not above 0, or too small for the entries
   */
  @Override
  public void maxLoadFactor(float factor) {
    own().maxLoadFactor(factor);
  }

  /**
   * Makes room for this many entries in all, so that inserting up to that size allocates nothing.
   * It never shrinks the table.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxSize()}
   */
  @Override
  public void reserve(int count) {
    own().reserve(count);
  }

  /**
   * Sweeps away what removals left behind, and grows to at least this many slots. It never shrinks.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxBucketCount()}
   */
  @Override
  public void rehash(int buckets) {
    own().rehash(buckets);
  }

  /** Rebuilds the table in the least memory that holds its entries. */
  @Override
  public void shrinkToFit() {
    table = Tables.shrunk(table);
  }

  /** Removes all the entries and keeps the arrays, in time linear in their number. */
  @Override
  public void clear() {
    table.clear();
  }

  /** Removes all the entries and gives up the arrays. */
  @Override
  public void clearAndFree() {
    table.clear();
    table = Tables.shrunk(table);
  }

  /**
   * Freezes the keys until the returned pin is closed: a call that would add, remove or reorder one
   * throws {@link IllegalStateException} instead. Values may still change. In access order, a
   * {@code get} reorders. Pins nest.
   */
  @Override
  public Pin pin() {
    return own().pin();
  }

  /** Measures the table, in time linear in its capacity. */
  @Override
  public TableStats stats() {
    return table.stats();
  }
}
