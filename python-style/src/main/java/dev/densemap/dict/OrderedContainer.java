package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.KeyedContainer;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.hooks.BeanProperty;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Dict}, {@link KeySet} and {@link Counter} share: keys in insertion order.
 *
 * @param <K> the type of key
 * @param <V> the type of value; {@code Void} in a set
 */
// Not serializable, so neither its name nor the table reaches a stream.
public abstract sealed class OrderedContainer<
        K extends @Nullable Object, V extends @Nullable Object>
    implements KeyedContainer<K> permits Dict, KeySet, Counter {
  /** A shared blank table, until the first write takes {@link #ownTable()}. */
  @SuppressWarnings("NullAway.Init") // Set by each subclass's constructor or readObject.
  transient OrderedTable<K, V> table;

  OrderedContainer() {}

  /**
   * Returns the live {@code Map} or {@code Set}, for JavaBeans tools such as SnakeYAML and {@code
   * XMLEncoder}. A program calls {@code asMap()} or {@code asSet()}, which have types.
   */
  public Object getContents() {
    return BeanProperty.get(this);
  }

  /**
   * Replaces the entries with those of a {@code Map}, or a set's with those of a {@code
   * Collection}, for JavaBeans tools. An entry that is refused changes nothing.
   */
  public void setContents(Object contents) {
    BeanProperty.set(this, contents);
  }

  /** Jackson calls this when it reads into a container as if into a bean, which loses entries. */
  @JsonUnwrapped
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  private void setByJackson(ReflectionGuard.NoProperties none) {
    throw ReflectionGuard.updateRefused();
  }

  /** Jackson 3 calls this instead, for a map. */
  @JsonAnySetter
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  private void putByJackson(String name, Object value) {
    throw ReflectionGuard.updateRefused();
  }

  /** Returns a table that is this container's alone, to write to. */
  final OrderedTable<K, V> ownTable() {
    if (table.isShared()) {
      table = table.owned();
    }
    return table;
  }

  /** Gives a new container its options. */
  final void configure(Options<?> options) {
    if (!requireNonNull(options, "options").equals(Options.defaults())) {
      ownTable().configure(options);
    }
  }

  /** Fills a new container from another, with the hashes that it has cached. */
  final void copyFrom(OrderedContainer<? extends K, ? extends V> source) {
    if (!source.isEmpty()) {
      ownTable().putAll(source.table);
    }
  }

  /** Grows an empty container ahead of this many inserts. */
  final void expect(int count) {
    if (count > 0) {
      ownTable().expect(count);
    }
  }

  final <Q extends @Nullable Object> int locate(Q probe, Lookup<? super Q, ? super K> lookup) {
    return table.find(probe, table.hash(probe, lookup), lookup);
  }

  /** Returns the position of a key that must be present. */
  final int positionOf(@Nullable Object key) {
    int position = table.find(key);
    if (position < 0) {
      throw new KeyError(key);
    }
    return position;
  }

  /** Returns the position of the newest or oldest entry, for a call that must pop one. */
  final int positionToPop(String call, boolean newest) {
    if (table.size() == 0) {
      throw new KeyError(null, call + ": the container is empty");
    }
    return newest ? table.last() : table.first();
  }

  /** Returns the live item of a map at a position, or nothing for -1. */
  final Optional<Item<K, V>> itemAt(int position) {
    return position < 0 ? Optional.empty() : Optional.of(new LiveItem<>(table, position));
  }

  /** Removes the entry of a map at a position, and returns a copy of it. */
  final Item<K, V> takeItem(int position) {
    Item<K, V> item = Item.of(table.keyAt(position), table.boxedAt(position));
    table.removeAt(position);
    return item;
  }

  @Override
  public boolean has(@Nullable Object key) {
    return table.find(key) >= 0;
  }

  /** Returns whether the key that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean has(Q probe, Lookup<? super Q, ? super K> lookup) {
    return locate(probe, lookup) >= 0;
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return table.discard(key);
  }

  /** Removes the key that the probe describes, and returns whether it was present. */
  public <Q extends @Nullable Object> boolean discard(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    int position = locate(probe, lookup);
    if (position >= 0) {
      table.removeAt(position);
    }
    return position >= 0;
  }

  /**
   * Makes the key the oldest, as {@code OrderedDict.move_to_end(key, last=False)} does.
   *
   * @throws KeyError if it is absent
   */
  public void moveToFront(@Nullable Object key) {
    table.moveToFront(positionOf(key));
  }

  /**
   * Makes the key the newest, as {@code OrderedDict.move_to_end(key)} does.
   *
   * @throws KeyError if it is absent
   */
  public void moveToEnd(@Nullable Object key) {
    table.moveToEnd(positionOf(key));
  }

  @Override
  public Options<K> options() {
    return table.options();
  }

  /** Returns a shallow copy with the same order and options, in O(n). */
  @Override
  public abstract OrderedContainer<K, V> copy();

  @Override
  public abstract OrderedContainer<K, V> copy(Options<? super K> options);

  @Override
  public Hasher<? super K> hasher() {
    return table.hasher();
  }

  /** Returns an iterator over the keys, in insertion order. */
  @Override
  public Iterator<K> iterator() {
    return new KeysView.KeyWalk<>(this, false);
  }

  @Override
  public Spliterator<K> spliterator() {
    return new KeysView<>(this, false).spliterator();
  }

  @Override
  public Stream<K> stream() {
    return new KeysView<>(this, false).stream();
  }

  /** Returns a live view of the keys, newest first. */
  public KeysView<K> reversed() {
    return new KeysView<>(this, true);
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
    if (!table.isShared()) {
      table.shrinkToFit();
    }
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public void clearAndFree() {
    table.clear();
    shrinkToFit();
  }

  @Override
  public Pin pin() {
    return ownTable().pin();
  }

  @Override
  public TableStats stats() {
    return table.stats();
  }
}
