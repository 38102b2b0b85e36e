package dev.densemap.primitive;

import dev.densemap.Keyed;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.flat.FlatTable;
import dev.densemap.dict.KeyError;
import org.jspecify.annotations.Nullable;

/**
 * What every primitive container shares, whatever its types.
 *
 * <p>A new container points at a table that all empty ones of its class share, so making one costs
 * a single small object. Whatever may write asks for {@link #ownTable()}.
 */
abstract class FlatContainer<K> implements Keyed<K>, Storage {
  FlatContainer() {}

  /** Returns the table, to read or to remove from. */
  abstract FlatTable table();

  /** Returns a table that is this container's alone. */
  abstract FlatTable ownTable();

  /** Returns the slot of a boxed key, or -1. */
  abstract int slotOf(@Nullable Object key);

  abstract K boxedKeyAt(int slot);

  final int slotToPop(String call) {
    if (isEmpty()) {
      throw new KeyError(null, call + ": the container is empty");
    }
    return table().slotToPop();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return slotOf(key) >= 0;
  }

  @Override
  public boolean discard(@Nullable Object key) {
    int slot = slotOf(key);
    if (slot >= 0) {
      table().removeAt(slot);
    }
    return slot >= 0;
  }

  @Override
  public int size() {
    return table().size();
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
    ownTable().shrinkToFit();
  }

  @Override
  public void clear() {
    ownTable().clear();
  }

  @Override
  public void clearAndFree() {
    ownTable().clearAndFree();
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
