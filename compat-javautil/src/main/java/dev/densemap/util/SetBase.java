package dev.densemap.util;

import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.lang.invoke.VarHandle;
import java.util.AbstractSet;
import org.jspecify.annotations.Nullable;

/**
 * The lowest layer of {@link DenseHashSet}: its table and storage control. It is not serializable,
 * so neither its name nor the table reaches a stream.
 */
abstract class SetBase<E extends @Nullable Object> extends AbstractSet<E> implements Storage {
  /**
   * The only field: it fills 16 bytes. It is null or a shared blank until the first write, and the
   * same table from then on. A key's {@code hashCode} may be that write, so an insert reads it
   * after hashing.
   */
  transient @Nullable OrderedTable<E, Void> table;

  /** Returns the table, to read or to remove from. */
  final OrderedTable<E, Void> table() {
    OrderedTable<E, Void> mine = table;
    return mine != null ? mine : OrderedTable.blank(ValueKind.NONE);
  }

  /** Returns the table, made ready for any write. */
  final OrderedTable<E, Void> ownTable() {
    OrderedTable<E, Void> mine = table;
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
    return getClass() != DenseHashSet.class;
  }

  /** Returns a cursor to a position, or for -1 the table's one end cursor. */
  final SetCursor<E> cursor(int position) {
    if (position < 0 && table().isShared()) {
      EndAndPlacement.unshare(this::ownTable);
    }
    return position < 0 ? EndAndPlacement.endOf(table()) : new SetCursor<>(table(), position);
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

  /** Removes all the elements and keeps the arrays, in time linear in the number added. */
  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public void clearAndFree() {
    table().clear();
    table = Tables.shrunk(table());
  }

  @Override
  public Pin pin() {
    return ownTable().pin();
  }

  @Override
  public TableStats stats() {
    return table().stats();
  }
}
