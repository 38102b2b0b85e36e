package dev.densemap.util;

import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.ordered.OrderedTable;
import java.util.AbstractSet;
import org.jspecify.annotations.Nullable;

/**
 * The lowest layer of {@link DenseHashSet}: its table and storage control. It is not serializable,
 * so neither its name nor the table reaches a stream.
 */
abstract class SetBase<E extends @Nullable Object> extends AbstractSet<E> implements Storage {
  /**
   * The only field, which fills 16 bytes. It is a shared blank until the first write, and the same
   * table from then on.
   */
  transient OrderedTable<E, Void> table;

  SetBase(OrderedTable<E, Void> table) {
    this.table = table;
  }

  /** Returns the table, made ready for a write. */
  final OrderedTable<E, Void> own() {
    OrderedTable<E, Void> mine = table;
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
    return getClass() != DenseHashSet.class;
  }

  /** Returns a cursor to a position, or for -1 the table's one end cursor. */
  @SuppressWarnings("unchecked")
  final SetCursor<E> cursor(int position) {
    if (position >= 0) {
      return new SetCursor<>(table, position);
    }
    if (table.isShared()) {
      Notes.unshare(() -> table, owned -> table = owned);
    }
    return (SetCursor<E>) Notes.of(table).end;
  }

  /** Returns how many elements, counting those present, fit before the table next grows. */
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
   * Returns the most elements that fit at the maximum load factor. An insert beyond that throws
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
   * @throws IllegalArgumentException if the factor is not above 0, or too small for the elements
   */
  @Override
  public void maxLoadFactor(float factor) {
    own().maxLoadFactor(factor);
  }

  /**
   * Makes room for this many elements in all, so that inserting up to that size allocates nothing.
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

  /** Rebuilds the table in the least memory that holds its elements. */
  @Override
  public void shrinkToFit() {
    table = Tables.shrunk(table);
  }

  /** Removes all the elements and keeps the arrays, in time linear in their number. */
  @Override
  public void clear() {
    table.clear();
  }

  /** Removes all the elements and gives up the arrays. */
  @Override
  public void clearAndFree() {
    table.clear();
    table = Tables.shrunk(table);
  }

  /**
   * Freezes the elements until the returned pin is closed: a call that would add, remove or reorder
   * one throws {@link IllegalStateException} instead. Pins nest.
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
