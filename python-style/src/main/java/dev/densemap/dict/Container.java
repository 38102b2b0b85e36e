package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What the containers of this package share: a table, seen keys first, and its storage control. It
 * is not serializable, so neither its name nor the table reaches a stream.
 */
abstract class Container<K extends @Nullable Object, V extends @Nullable Object>
    implements Keyed<K>, Storage {
  @SuppressWarnings("UnusedVariable")
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Set once, by each subclass's constructor or {@code readObject}. */
  @SuppressWarnings("NullAway.Init")
  OrderedTable<K, V> table;

  Container() {}

  /** Returns the position of a key that must be present. */
  final int positionOf(@Nullable Object key) {
    int position = table.find(key);
    if (position < 0) {
      throw new KeyError(key);
    }
    return position;
  }

  /** Returns the last position, for a call that must have something to pop. */
  final int positionToPop(String call) {
    if (table.size() == 0) {
      throw new KeyError(null, call + ": the container is empty");
    }
    return table.last();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return table.find(key) >= 0;
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return table.discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return table.hasher();
  }

  /** Returns an iterator over the keys, in insertion order. */
  @Override
  public Iterator<K> iterator() {
    return new KeysView.KeyWalk<>(table, false);
  }

  @Override
  public Spliterator<K> spliterator() {
    return new KeysView<>(table, false).spliterator();
  }

  /** Returns a live view of the keys, newest first. */
  public KeysView<K> reversed() {
    return new KeysView<>(table, true);
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public int capacity() {
    return table.capacity();
  }

  @Override
  public int bucketCount() {
    return table.bucketCount();
  }

  @Override
  public int maxBucketCount() {
    return table.maxBucketCount();
  }

  @Override
  public int maxSize() {
    return table.maxSize();
  }

  @Override
  public float maxLoadFactor() {
    return table.maxLoadFactor();
  }

  @Override
  public void maxLoadFactor(float factor) {
    table.maxLoadFactor(factor);
  }

  @Override
  public void reserve(int count) {
    table.reserve(count);
  }

  @Override
  public void rehash(int buckets) {
    table.rehash(buckets);
  }

  @Override
  public void shrinkToFit() {
    table.shrinkToFit();
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public void clearAndFree() {
    table.clearAndFree();
  }

  @Override
  public Pin pin() {
    return table.pin();
  }

  @Override
  public TableStats stats() {
    return table.stats();
  }
}
