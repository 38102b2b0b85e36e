package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Values;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the map and the set share: the table, its storage control, and the C++ calls that take only
 * a key. It is not serializable, so neither its name nor the table reaches a stream.
 */
abstract class Container<K extends @Nullable Object, V extends @Nullable Object>
    implements Storage {
  /** Replaced only in a new clone, so views and cursors may hold it. */
  OrderedTable<K, V> table;

  Container(boolean hasValues) {
    table = new OrderedTable<>(hasValues ? Values.OBJECTS : Values.NONE);
  }

  /** Applies the arguments of the constructors that {@code HashMap} has. */
  static void presize(OrderedTable<?, ?> table, int initialCapacity, float loadFactor) {
    table.configure(Options.defaults().maxLoadFactor(loadFactor));
    table.reserveLazily(initialCapacity);
  }

  /** Replaces the table, which a clone shares with its original, by a copy. */
  final void unshare() {
    OrderedTable<K, V> shared = table;
    table = new OrderedTable<>(shared.values());
    table.configure(shared.options());
    table.putAll(shared);
  }

  /** Returns whether the key is present. A key of the wrong type is absent. */
  public boolean contains(@Nullable Object key) {
    return table.find(key) >= 0;
  }

  /** Returns whether the key that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean contains(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return locate(probe, lookup) >= 0;
  }

  /** Returns 1 if the key is present, otherwise 0. */
  public int count(@Nullable Object key) {
    return table.find(key) >= 0 ? 1 : 0;
  }

  /** Removes the key, and returns 1 if it was present, otherwise 0. */
  public int erase(@Nullable Object key) {
    return table.discard(key) ? 1 : 0;
  }

  /** Removes the key that the probe describes, and returns 1 if it was present, otherwise 0. */
  public <Q extends @Nullable Object> int erase(Q probe, Lookup<? super Q, ? super K> lookup) {
    int position = locate(probe, lookup);
    if (position < 0) {
      return 0;
    }
    table.removeAt(position);
    return 1;
  }

  /** Returns the hasher. */
  public Hasher<? super K> hashFunction() {
    return table.hasher();
  }

  /** Returns the test of whether two keys, which may be {@code null}, are the same key. */
  public BiPredicate<K, K> keyEq() {
    Hasher<? super K> hasher = table.hasher();
    return (a, b) -> (a == null || b == null) ? a == b : hasher.equal(a, b);
  }

  final <Q extends @Nullable Object> int locate(Q probe, Lookup<? super Q, ? super K> lookup) {
    return table.find(probe, table.hash(probe, lookup), lookup);
  }

  /**
   * Builds the key for a probe that found nothing. One that does not fit would be lost for good.
   */
  final <Q extends @Nullable Object> K buildKey(
      Q probe,
      int hash,
      Lookup<? super Q, ? super K> lookup,
      Function<? super Q, ? extends K> makeKey) {
    int expected = table.modCount();
    K key = makeKey.apply(probe);
    table.checkUnchanged(expected);
    if (key == null || table.hash(key) != hash || !lookup.matches(probe, key)) {
      throw new IllegalArgumentException(
          "the key built is %s; the lookup must match it to the probe %s and hash as the table does"
              .formatted(key, probe));
    }
    return key;
  }

  /** Moves here each entry of the source whose key is absent. */
  final void takeAbsent(OrderedTable<? extends K, ? extends V> source) {
    if (source == table) {
      return;
    }
    source.removeIf(
        from -> {
          K key = source.keyAt(from);
          int hash = table.hashOf(source, from);
          if (table.find(key, hash) >= 0) {
            return false;
          }
          source.checkNotPinned();
          int position = table.append(key, hash);
          if (table.hasValues()) {
            table.setValueAt(position, source.valueAt(from));
          }
          return true;
        });
  }

  /** Erases a cursor's entry, and returns the next position or -1. */
  final int erasePlace(Place<?, ?> place) {
    int position = requireNonNull(place, "cursor").entryIn(table);
    table.removeInPlace(position);
    return table.after(position);
  }

  /** Erases from one cursor up to another, and returns the position of the latter or -1. */
  final int erasePlaces(Place<?, ?> first, Place<?, ?> last) {
    int from = requireNonNull(first, "first").positionIn(table);
    int to = requireNonNull(last, "last").positionIn(table);
    if (to >= 0 && (from < 0 || from > to)) {
      throw new IllegalArgumentException("the range is backwards: first comes after last");
    }
    for (int position = from; position != to; position = table.after(position)) {
      table.removeInPlace(position);
    }
    return to;
  }

  static IllegalArgumentException alreadyPresent(@Nullable Object key) {
    return new IllegalArgumentException("key is already present: " + key);
  }

  static NoSuchElementException absent(@Nullable Object key) {
    return new NoSuchElementException("no such key: " + key);
  }

  @Override
  public int size() {
    return table.size();
  }

  /** Returns whether there are no entries. */
  public boolean isEmpty() {
    return table.size() == 0;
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
