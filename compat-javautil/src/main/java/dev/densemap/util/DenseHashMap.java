package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.densemap.Keyed;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.EndAndPlacement.Placement;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@code HashMap} and {@code LinkedHashMap} that also has the calls of C++'s
 * {@code std::unordered_map}. On Java 21 and later it is a {@code SequencedMap}.
 *
 * <p>Keys and values may be {@code null}. The order is that of insertion, and replacing a value
 * keeps the key's place, unless the map is {@linkplain #DenseHashMap(int, float, boolean) in access
 * order}. The views are live and their iterators fail fast. A function passed to {@code compute},
 * {@code merge}, {@code forEach} or their like must not add, remove or reorder keys: if it does,
 * the call throws {@link java.util.ConcurrentModificationException}. A call hashes its key once.
 * Any number of threads may read a map in insertion order that none is writing.
 *
 * <p>In a subclass, an overridden method is called wherever {@code LinkedHashMap} would call it.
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
    extends StlMap<K, V> implements Map<K, V>, ReversibleMap<K, V>, Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes an empty map, which owns no array until its first insert. */
  public DenseHashMap() {}

  /**
   * Makes an empty map whose first insert allocates room for this many entries.
   *
   * @throws IllegalArgumentException if the capacity is negative or above {@link #maxSize()}
   */
  @JsonIgnore // Jackson would read a number as an empty container.
  public DenseHashMap(int initialCapacity) {
    table = OrderedTable.blank(ValueKind.OBJECTS, initialCapacity);
  }

  /**
   * Makes an empty map as {@link #DenseHashMap(int)} does, with this {@linkplain
   * #maxLoadFactor(float) maximum load factor}.
   *
   * @throws IllegalArgumentException if the capacity is out of range or the factor is not above 0
   */
  public DenseHashMap(int initialCapacity, float loadFactor) {
    this(initialCapacity, loadFactor, false);
  }

  /**
   * Makes an empty map as {@link #DenseHashMap(int, float)} does, in access order if the last
   * argument is true.
   *
   * <p>An access then moves its entry to the end, in amortised O(1), and is a change as far as
   * iterators, cursors, pins and threads are concerned. These calls are accesses, if the key is
   * there afterwards: {@code get}, {@code getOrDefault}, {@code put}, {@code putAll}, {@code
   * putIfAbsent}, the three {@code compute} methods, {@code merge}, a {@code replace} that
   * replaces, {@code at}, {@code getOrInsert}, {@code insert}, {@code insertOrAssign} and {@code
   * emplace}. Tests for a key, {@code find}, cursors and views are not.
   *
   * @throws IllegalArgumentException if the capacity is out of range or the factor is not above 0
   */
  public DenseHashMap(int initialCapacity, float loadFactor, boolean accessOrder) {
    table = Tables.with(ValueKind.OBJECTS, initialCapacity, loadFactor, accessOrder);
  }

  /** Makes a map with the default options and the entries of another, in its order, in O(n). */
  public DenseHashMap(Map<? extends K, ? extends V> source) {
    table = filled(OrderedTable.blank(ValueKind.OBJECTS), source);
  }

  /** Makes an empty map with these options. */
  public DenseHashMap(Options<? super K> options) {
    this(options, false);
  }

  /** Makes an empty map with these options, in access order or in insertion order. */
  public DenseHashMap(Options<? super K> options, boolean accessOrder) {
    table = Tables.with(ValueKind.OBJECTS, options, accessOrder);
  }

  /**
   * Returns an empty map that takes this many entries without growing.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxSize()}
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      DenseHashMap<K, V> newHashMap(int count) {
    return new DenseHashMap<>(count);
  }

  /** Does what {@link #newHashMap} does, under the name that {@code LinkedHashMap} has for it. */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      DenseHashMap<K, V> newLinkedHashMap(int count) {
    return new DenseHashMap<>(count);
  }

  /** Returns whether the key is present. A key of the wrong type is absent. */
  @Override
  public boolean containsKey(@Nullable Object key) {
    OrderedTable<K, V> table = this.table;
    return table != null && table.find(key) >= 0;
  }

  /** Returns whether some key has this value, in O(n). */
  @Override
  public boolean containsValue(@Nullable Object value) {
    return findValue(value, false) >= 0;
  }

  /** Returns the key's value, or {@code null} if it is absent. */
  @Override
  public @Nullable V get(@Nullable Object key) {
    return lookUp(key, null);
  }

  /** Returns the key's value, even a {@code null} one, or the fallback if it is absent. */
  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return lookUp(key, fallback);
  }

  private @Nullable V lookUp(@Nullable Object key, @Nullable V fallback) {
    OrderedTable<K, V> table = this.table;
    if (table == null) {
      return fallback;
    }
    return table.accessOrder() ? read(table.find(key), fallback) : table.get(key, fallback);
  }

  /** Gives the key this value, and returns the one before, or {@code null} if it was absent. */
  @Override
  public @Nullable V put(K key, V value) {
    OrderedTable<K, V> table = this.table;
    if (table != null && !table.isShared() && !table.accessOrder() && !isSubclass()) {
      return table.put(key, value);
    }
    int hash = table().hash(key);
    if (table().isShared() && !isSubclass()) {
      this.table = table().startedWith(key, hash, value);
      return null;
    }
    return assign(key, hash, value);
  }

  /** The JDK's bulk calls do not go through an overridden {@code put}, so ours use this. */
  private @Nullable V assign(K key, int hash, V value) {
    int position = table().find(key, hash);
    V before = valueOrNull(position);
    store(position, key, hash, value);
    return before;
  }

  /** Puts each entry of the source, in its order and in time linear in its size. */
  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    if (!isSubclass() && !table().accessOrder()) {
      if (source.size() > 0) {
        filled(ownTable(), source);
      }
    } else if (source.size() > 0) {
      for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
        K key = entry.getKey();
        assign(key, table().hash(key), entry.getValue());
      }
    }
  }

  /**
   * Copies entries with no access and no eviction, and returns the table that has them. Like {@code
   * HashMap}, it asks the source only for {@code size()} and {@code entrySet()}.
   */
  private static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> filled(
      OrderedTable<K, V> target, Map<? extends K, ? extends V> source) {
    if (source instanceof MapBase<? extends K, ? extends V> dense && !dense.isSubclass()) {
      return Tables.refill(target, dense.table());
    }
    int count = source.size();
    if (count > 0) {
      target = target.owned();
      target.expect(count);
      for (Map.Entry<? extends K, ? extends V> entry : source.entrySet()) {
        target.put(entry.getKey(), entry.getValue());
      }
    }
    return target;
  }

  /**
   * Returns whether to remove the first entry, now that another has been inserted. This one returns
   * false; a cache overrides it, as in {@code return size() > 100}. It is called after each insert,
   * except those of a constructor, {@code clone} and deserialization. It may change the map itself,
   * and should then return false.
   */
  @Override
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return false;
  }

  /**
   * Gives the key this value unless it has one other than {@code null}, and returns what it had.
   */
  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    int hash = table().hash(key);
    int position = table().find(key, hash);
    V present = valueOrNull(position);
    if (present == null) {
      store(position, key, hash, value);
    } else {
      access(position);
    }
    return present;
  }

  /** Removes the key, and returns its value, or {@code null} if it was absent. */
  @Override
  public @Nullable V remove(@Nullable Object key) {
    return table().remove(key);
  }

  /** Removes the key if it has this value, and returns whether it did. */
  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return table().removeFound(EntryView.positionOf(table(), key, value));
  }

  /** Gives the key this value only if it is present, and returns the one before or {@code null}. */
  @Override
  public @Nullable V replace(K key, V value) {
    int position = table().find(key);
    return position < 0 ? null : table().replaceValueAt(access(position), value);
  }

  /** Gives the key this value only if it has the expected one, and returns whether it did. */
  @Override
  public boolean replace(K key, V expected, V value) {
    int position = EntryView.positionOf(table(), key, expected);
    if (position >= 0) {
      table().setValueAt(access(position), value);
    }
    return position >= 0;
  }

  /**
   * Returns the key's value. If that is absent or {@code null}, it first stores what the function
   * gives, unless that is {@code null} too.
   */
  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int hash = table().hash(key);
    int position = table().findEqual(key, hash);
    V value = valueOrNull(position);
    if (value == null) {
      int expected = table().modCount();
      value = function.apply(key);
      table().checkUnchanged(expected);
      if (value != null) {
        store(position, key, hash, value);
      }
    } else {
      access(position);
    }
    return value;
  }

  /**
   * Replaces a value other than {@code null} with what the function gives, and returns that. A
   * {@code null} result removes the key.
   */
  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int position = table().find(key);
    V present = valueOrNull(position);
    if (present == null) {
      return null;
    }
    int expected = table().modCount();
    return settle(function.apply(key, present), expected, position, key, 0);
  }

  /**
   * Stores and returns what the function makes of the key and its value, or of {@code null} if it
   * is absent. A {@code null} result removes the key.
   */
  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int hash = table().hash(key);
    int position = table().find(key, hash);
    int expected = table().modCount();
    return settle(function.apply(key, valueOrNull(position)), expected, position, key, hash);
  }

  /**
   * Stores this value if the key has none or {@code null}, and otherwise what the function makes of
   * the two. Returns the result, which removes the key if it is {@code null}.
   */
  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value, "value");
    requireNonNull(function, "function");
    int hash = table().hash(key);
    int position = table().findEqual(key, hash);
    if (position < 0) {
      append(key, hash, value);
      return value;
    }
    V present = table().valueAt(position);
    int expected = table().modCount();
    V merged = present == null ? value : function.apply(present, value);
    return settle(merged, expected, position, key, hash);
  }

  /** Calls the action with each key and value in order, in O(n) and without allocating. */
  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table().forEach(action, false);
  }

  /** Replaces each value in order, in O(n). */
  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    replaceValues(function, false);
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return isSubclass() ? head(this, false) : snapshot(table().first());
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return isSubclass() ? head(reversed(), false) : snapshot(table().last());
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return isSubclass() ? head(this, true) : take(table().first());
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return isSubclass() ? head(reversed(), true) : take(table().last());
  }

  /** Copies the entry that a subclass's own views show first. */
  private Map.@Nullable Entry<K, V> head(Map<K, V> shown, boolean remove) {
    Iterator<Map.Entry<K, V>> entries = shown.entrySet().iterator();
    if (!entries.hasNext()) {
      return null;
    }
    Map.Entry<K, V> copy = new SimpleImmutableEntry<>(entries.next());
    if (remove) {
      entries.remove();
      table().shrinkIfSparse();
    }
    return copy;
  }

  /** Does what {@link #put} does, and makes the entry the first, in amortised O(1). */
  @Override
  public @Nullable V putFirst(K key, V value) {
    return putAt(Placement.FIRST, key, value);
  }

  /** Does what {@link #put} does, and makes the entry the last, in amortised O(1). */
  @Override
  public @Nullable V putLast(K key, V value) {
    return putAt(Placement.LAST, key, value);
  }

  private @Nullable V putAt(Placement placement, K key, V value) {
    OrderedTable<K, V> table = ownTable();
    if (!isSubclass()) {
      return table.replaceValueAt(Tables.place(table, key, placement), value);
    }
    EndAndPlacement state = EndAndPlacement.of(table);
    state.placement = placement;
    try {
      return put(key, value);
    } finally {
      state.placement = Placement.USUAL;
    }
  }

  /**
   * Does what {@link #get} does, and makes the entry the last if there is one, even in a map that
   * is not in access order.
   */
  public @Nullable V getAndMoveLast(@Nullable Object key) {
    int position = table().find(key);
    return position < 0 ? null : table().valueAt(table().moveToEnd(position));
  }

  /** Returns a live view of the keys, for algorithms that serve maps and sets alike. */
  public Keyed<K> keys() {
    return new KeyView<>(this, false);
  }

  /** Returns {@link #sequencedKeySet()}. */
  @Override
  public Set<K> keySet() {
    return sequencedKeySet();
  }

  /** Returns {@link #sequencedValues()}. */
  @Override
  public Collection<V> values() {
    return sequencedValues();
  }

  /** Returns {@link #sequencedEntrySet()}. */
  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return sequencedEntrySet();
  }

  /** Returns a live view of the keys, in order, which can remove but not add. */
  @Override
  public ReversibleSet<K> sequencedKeySet() {
    return new KeyView<>(this, false);
  }

  /** Returns a live view of the values, in order, which can remove but not add. */
  @Override
  public ReversibleCollection<V> sequencedValues() {
    return new ValueView<>(this, false);
  }

  /**
   * Returns a live view of the entries, in order, which can remove but not add. An entry may be
   * kept: it reads and writes the map while its key is there, and afterwards holds the last value
   * it saw.
   */
  @Override
  public ReversibleSet<Map.Entry<K, V>> sequencedEntrySet() {
    return new EntryView<>(this, false);
  }

  /**
   * Returns a live view in the opposite order. What {@code put} adds through it comes first there.
   */
  @Override
  public ReversibleMap<K, V> reversed() {
    return new ReversedMap<>(this);
  }

  /**
   * Returns a shallow copy of this map's own class, with the same order, options and access order,
   * in O(n).
   */
  @Override
  @SuppressWarnings("unchecked")
  public DenseHashMap<K, V> clone() {
    try {
      DenseHashMap<K, V> clone = (DenseHashMap<K, V>) super.clone();
      clone.table =
          filled(Tables.with(ValueKind.OBJECTS, table().options(), table().accessOrder()), this);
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
    if (!(other instanceof Map<?, ?> map)) {
      return false;
    }
    // To look our keys up in a map with another hasher would be to go by that one.
    EntryView<K, V> entries = new EntryView<>(this, false);
    return entries.agreesWith(map.keySet())
        ? super.equals(map)
        : map.size() == size() && entries.isCoveredBy(map.entrySet());
  }

  /** Returns the sum of the entries' hash codes, in O(n). */
  @Override
  public int hashCode() {
    if (isSubclass()) {
      return super.hashCode();
    }
    OrderedTable<K, V> table = table();
    int sum = 0;
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      sum += Objects.hashCode(table.keyAt(position)) ^ Objects.hashCode(table.valueAt(position));
    }
    return sum;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new OrderedTable<>(ValueKind.OBJECTS);
    SerialForm.read(in, this, table);
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.noData(this);
  }
}
