package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Keyed;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.ordered.OrderedTable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@code HashMap} that iterates in insertion order, and also has the calls of
 * C++'s {@code std::unordered_map}.
 *
 * <p>Keys and values may be {@code null}. Replacing a value keeps the key's place. The views are
 * live and their iterators fail fast. A function passed to {@code compute}, {@code merge}, {@code
 * forEach} or their like must not add or remove keys: if it does, the call throws {@link
 * java.util.ConcurrentModificationException}. A call hashes its key once. Any number of threads may
 * read a map that none is writing.
 *
 * <p><b>Under a custom hasher</b>, everything that takes a key or a collection of keys goes by that
 * hasher, views included. Two maps with the same hasher are {@link #equals equal} when they have
 * the same keys by that hasher, with equal values; against a map with another notion of key, {@code
 * equals} may be one-sided. {@link #hashCode} keeps the formula of {@code Map}, on the keys' own
 * hash codes, so maps that only the hasher makes equal can differ in it. Do not use those as keys.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public class DenseHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends StlMap<K, V> implements Map<K, V>, Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes an empty map, which owns no array until its first insert. */
  public DenseHashMap() {}

  /**
   * Makes an empty map whose first insert allocates room for this many entries.
   *
   * @throws IllegalArgumentException if the capacity is negative or above {@link #maxSize()}
   */
  public DenseHashMap(int initialCapacity) {
    table.reserveLazily(initialCapacity);
  }

  /**
   * Makes an empty map as {@link #DenseHashMap(int)} does, with this {@linkplain
   * #maxLoadFactor(float) maximum load factor}.
   *
   * @throws IllegalArgumentException if the capacity is out of range or the factor is not above 0
   */
  public DenseHashMap(int initialCapacity, float loadFactor) {
    presize(table, initialCapacity, loadFactor);
  }

  /** Makes a map with the default options and the entries of another, in its order, in O(n). */
  public DenseHashMap(Map<? extends K, ? extends V> source) {
    copyEntries(source, table);
  }

  /** Makes an empty map with these options. */
  public DenseHashMap(Options<? super K> options) {
    table.configure(options);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table.find(key) >= 0;
  }

  /** Returns whether some key has this value, in O(n). */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return table.findValue(value) >= 0;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return table.get(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return table.get(key, fallback);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return table.put(key, value);
  }

  /** Puts each entry of the source, in its order and in time linear in its size. */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    copyEntries(source, table);
  }

  private static <K extends @Nullable Object, V extends @Nullable Object> void copyEntries(
      Map<? extends K, ? extends V> source, OrderedTable<K, V> target) {
    // A subclass may have overridden its views.
    if (source instanceof DenseHashMap<? extends K, ? extends V> dense
        && source.getClass() == DenseHashMap.class) {
      target.putAll(dense.table);
    } else {
      target.expect(source.size());
      source.forEach(target::put);
    }
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    int hash = table.hash(key);
    int position = table.find(key, hash);
    V present = valueOrNull(position);
    if (present == null) {
      store(position, key, hash, value);
    }
    return present;
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    int position = table.find(key);
    if (position < 0) {
      return null;
    }
    V value = table.valueAt(position);
    table.removeAt(position);
    return value;
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    int position = EntryView.positionOf(table, key, value);
    if (position >= 0) {
      table.removeAt(position);
    }
    return position >= 0;
  }

  @Override
  public @Nullable V replace(K key, V value) {
    int position = table.find(key);
    return position < 0 ? null : table.replaceValueAt(position, value);
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    int position = EntryView.positionOf(table, key, expected);
    if (position >= 0) {
      table.setValueAt(position, value);
    }
    return position >= 0;
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int hash = table.hash(key);
    int position = table.find(key, hash);
    V value = valueOrNull(position);
    if (value == null) {
      int expected = table.modCount();
      value = function.apply(key);
      table.checkUnchanged(expected);
      if (value != null) {
        store(position, key, hash, value);
      }
    }
    return value;
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int position = table.find(key);
    V present = valueOrNull(position);
    if (present == null) {
      return null;
    }
    int expected = table.modCount();
    return settle(function.apply(key, present), expected, position, key, 0);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int hash = table.hash(key);
    int position = table.find(key, hash);
    int expected = table.modCount();
    return settle(function.apply(key, valueOrNull(position)), expected, position, key, hash);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value, "value");
    requireNonNull(function, "function");
    int hash = table.hash(key);
    int position = table.find(key, hash);
    V present = valueOrNull(position);
    int expected = table.modCount();
    V merged = present == null ? value : function.apply(present, value);
    return settle(merged, expected, position, key, hash);
  }

  private @Nullable V valueOrNull(int position) {
    return position < 0 ? null : table.valueAt(position);
  }

  private void store(int position, K key, int hash, V value) {
    if (position < 0) {
      table.append(key, hash, value);
    } else {
      table.setValueAt(position, value);
    }
  }

  /** Applies the result of a remapping function, where null means that the key goes. */
  private @Nullable V settle(@Nullable V result, int modCount, int position, K key, int hash) {
    table.checkUnchanged(modCount);
    if (result != null) {
      store(position, key, hash, result);
    } else if (position >= 0) {
      table.removeAt(position);
    }
    return result;
  }

  /** Calls the action with each key and value in order, in O(n) and without allocating. */
  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table.forEach(action);
  }

  /** Replaces each value in order, in O(n). */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    table.replaceAll(function);
  }

  /** Returns an immutable copy of the oldest entry, or {@code null} if the map is empty. */
  public Map.@Nullable Entry<K, V> firstEntry() {
    return snapshot(table.first());
  }

  /** Returns an immutable copy of the newest entry, or {@code null} if the map is empty. */
  public Map.@Nullable Entry<K, V> lastEntry() {
    return snapshot(table.last());
  }

  /** Removes and returns the oldest entry, or returns {@code null} if the map is empty. */
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return take(table.first());
  }

  /** Removes and returns the newest entry, or returns {@code null} if the map is empty. */
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return take(table.last());
  }

  /** Does what {@link #put} does, and makes the entry the newest even if the key was present. */
  public @Nullable V putLast(K key, V value) {
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (position < 0) {
      table.append(key, hash, value);
      return null;
    }
    table.moveToEnd(position);
    return table.replaceValueAt(table.last(), value);
  }

  /**
   * Does what {@link #get} does, and makes the entry the newest if there is one. With {@link
   * #pollFirstEntry}, this makes an LRU cache.
   */
  public @Nullable V getAndMoveLast(@Nullable Object key) {
    int position = table.find(key);
    if (position < 0) {
      return null;
    }
    V value = table.valueAt(position);
    table.moveToEnd(position);
    return value;
  }

  /** Returns a live view of the keys, for algorithms that serve maps and sets alike. */
  public Keyed<K> keys() {
    return new KeyView<>(table);
  }

  @Override
  public Set<K> keySet() {
    return new KeyView<>(table);
  }

  @Override
  public Collection<V> values() {
    return new ValueView<>(table);
  }

  /**
   * Returns a live view of the entries. An entry may be kept: it reads and writes the map while its
   * key is there, and afterwards holds the last value that it saw.
   */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new EntryView<>(table);
  }

  /** Returns a shallow copy with the same order and options, in O(n). */
  public DenseHashMap<K, V> copy() {
    return copy(table.options());
  }

  /**
   * Returns a shallow copy under other options, in O(n). Keys that the new hasher cannot tell apart
   * become one, with the first key and the last value.
   */
  public DenseHashMap<K, V> copy(Options<? super K> options) {
    DenseHashMap<K, V> copy = new DenseHashMap<>(options);
    copy.table.putAll(table);
    return copy;
  }

  /** Returns a shallow copy of this map's own class, with the same order and options, in O(n). */
  @Override
  @SuppressWarnings("unchecked")
  public DenseHashMap<K, V> clone() {
    try {
      DenseHashMap<K, V> clone = (DenseHashMap<K, V>) super.clone();
      clone.unshare();
      return clone;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns whether the other is a map with the same entries, in any order, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Map<?, ?> map) || map.size() != size()) {
      return false;
    }
    // Looking their entries up here suits maps that refuse null or reorder on a read.
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (EntryView.positionOf(table, entry.getKey(), entry.getValue()) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sum of the entries' hash codes, in O(n). */
  @Override
  public int hashCode() {
    int sum = 0;
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      sum += Objects.hashCode(table.keyAt(position)) ^ Objects.hashCode(table.valueAt(position));
    }
    return sum;
  }

  /** Returns the entries in order, as in <code>{a=1, b=2}</code>, in O(n). */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    table.forEach((key, value) -> text.add(show(key) + "=" + show(value)));
    return text.toString();
  }

  private String show(@Nullable Object part) {
    return part == this ? "(this Map)" : String.valueOf(part);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.read(in, table);
  }
}
