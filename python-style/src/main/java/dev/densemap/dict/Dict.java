package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.SetLike;
import dev.densemap.core.Repr;
import dev.densemap.core.SerialForm;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code dict}: a mapping in insertion order that iterates over its keys.
 *
 * <p>An overwrite keeps the key's place, and a key whose value is {@code null} is present. A
 * missing key throws {@link KeyError} wherever Python raises it.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
@SuppressWarnings({"UnusedVariable", "serial"}) // Only serializers read the fields.
public sealed class Dict<K extends @Nullable Object, V extends @Nullable Object>
    extends OrderedMapping<K, V> implements Mapping<K, V>, Serializable permits DefaultDict {
  private static final long serialVersionUID = 1;
  private static final ObjectStreamField[] serialPersistentFields = {};
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Makes an empty dict, which owns no array until its first insert. */
  public Dict() {}

  /**
   * Makes an empty dict with room for this many entries.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  @JsonIgnore
  public Dict(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  /** Makes an empty dict with these options. */
  public Dict(Options<? super K> options) {
    configure(options);
  }

  /** Makes a dict of a map's entries, in its order, in O(n). */
  @JsonCreator
  public Dict(Map<? extends K, ? extends V> source) {
    update(source);
  }

  /** Returns a new, empty dict. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> of() {
    return new Dict<>();
  }

  /** Returns a new dict of one entry. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> of(K k1, V v1) {
    return new Dict<K, V>().and(k1, v1);
  }

  /** Returns a new dict of these entries. Of equal keys, the last value wins. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> of(
      K k1, V v1, K k2, V v2) {
    return of(k1, v1).and(k2, v2);
  }

  /** Returns a new dict of these entries. Of equal keys, the last value wins. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3) {
    return of(k1, v1, k2, v2).and(k3, v3);
  }

  /** Returns a new dict of these entries. Of equal keys, the last value wins. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4) {
    return of(k1, v1, k2, v2, k3, v3).and(k4, v4);
  }

  /** Returns a new dict of these entries. Of equal keys, the last value wins. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> of(
      K k1, V v1, K k2, V v2, K k3, V v3, K k4, V v4, K k5, V v5) {
    return of(k1, v1, k2, v2, k3, v3, k4, v4).and(k5, v5);
  }

  private Dict<K, V> and(K key, V value) {
    set(key, value);
    return this;
  }

  /** Returns a new dict of a map's entries, in its order, in O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> from(
      Map<? extends K, ? extends V> source) {
    return new Dict<>(source);
  }

  /** Returns a new dict in which each of the keys has this one value, in O(n). */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> fromKeys(
      Iterable<? extends K> keys, V value) {
    Dict<K, V> dict = new Dict<>();
    for (K key : keys) {
      dict.set(key, value);
    }
    return dict;
  }

  /** Returns a new dict of these items, in O(n). Of equal keys, the last value wins. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Dict<K, V> fromItems(
      Iterable<? extends Item<? extends K, ? extends V>> items) {
    Dict<K, V> dict = new Dict<>();
    dict.updateItems(items);
    return dict;
  }

  /** Returns a collector that, like a dict comprehension, lets a repeated key's last value win. */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, Dict<K, V>> toDict(
          Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return toDict(key, value, (earlier, later) -> later);
  }

  /** Returns a collector that combines the values of a repeated key, the earlier first. */
  public static <T extends @Nullable Object, K extends @Nullable Object, V extends @Nullable Object>
      Collector<T, ?, Dict<K, V>> toDict(
          Function<? super T, ? extends K> key,
          Function<? super T, ? extends V> value,
          BinaryOperator<V> combine) {
    requireNonNull(key, "key");
    requireNonNull(value, "value");
    requireNonNull(combine, "combine");
    return Collector.<T, Dict<K, V>>of(
        Dict::new,
        (dict, element) -> dict.upsert(key.apply(element), value.apply(element), combine),
        (left, right) -> {
          right.forEach((k, v) -> left.upsert(k, v, combine));
          return left;
        });
  }

  /**
   * Returns the key's value: {@code d[k]}.
   *
   * @throws KeyError if the key is absent
   */
  public V at(K key) {
    return table().valueAt(Positions.ofPresent(table(), key));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return table().get(key, null);
  }

  @Override
  public @Nullable V get(@Nullable Object key, @Nullable V fallback) {
    return table().get(key, fallback);
  }

  @Override
  public @Nullable V set(K key, V value) {
    int hash = table().hash(key);
    OrderedTable<K, V> table = table();
    if (table.isShared()) {
      this.table = table.startedWith(key, hash, value);
      return null;
    }
    return table.put(key, hash, value);
  }

  /** Adds the entry unless the key is present, and returns whether it did. */
  public boolean emplace(K key, V value) {
    int before = table().size();
    setDefault(key, value);
    return table().size() > before;
  }

  /** Returns the key's value, after giving it this one if it is absent. */
  public V setDefault(K key, V value) {
    OrderedTable<K, V> table = ownTable();
    int hash = table.hash(key);
    int position = table.find(key, hash);
    return table.valueAt(position >= 0 ? position : table.append(key, hash, value));
  }

  /**
   * Returns the key's value, after giving it the function's result if it is absent. A {@code null}
   * is a value like any other, whether present or computed.
   */
  public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
    requireNonNull(function, "function");
    OrderedTable<K, V> table = ownTable();
    int hash = table.hash(key);
    int at = table.findEqual(key, hash);
    return table.valueAt(
        at >= 0 ? at : table.append(key, hash, table.supplied(() -> function.apply(key))));
  }

  /**
   * Gives an absent key this value, or a present one {@code combine(its value, this value)}, and
   * returns what was stored. A {@code null} result is stored like any other.
   */
  public V upsert(K key, V value, BinaryOperator<V> combine) {
    requireNonNull(combine, "combine");
    OrderedTable<K, V> table = ownTable();
    int hash = table.hash(key);
    int position = table.findEqual(key, hash);
    if (position < 0) {
      table.append(key, hash, value);
      return value;
    }
    int expected = table.modCount();
    V combined = combine.apply(table.valueAt(position), value);
    table.checkUnchanged(expected);
    table.setValueAt(position, combined);
    return combined;
  }

  /** Sets each entry of the other mapping, in its order and in time linear in its size. */
  public void update(Mapping<? extends K, ? extends V> other) {
    expect(other.size());
    updateItems(other.items());
  }

  /** Sets each entry of the map, in its order and in time linear in its size. */
  public void update(Map<? extends K, ? extends V> other) {
    expect(other.size());
    // A subclass of a JDK map may override entrySet, and leave forEach empty.
    for (Map.Entry<? extends K, ? extends V> entry : other.entrySet()) {
      ownTable().put(entry.getKey(), entry.getValue());
    }
  }

  /** Sets each of the items, in their order and in time linear in their number. */
  public void updateItems(Iterable<? extends Item<? extends K, ? extends V>> items) {
    for (Item<? extends K, ? extends V> item : items) {
      set(item.key(), item.value());
    }
  }

  /**
   * Removes the key: {@code del d[k]}.
   *
   * @throws KeyError if it is absent
   */
  public void delete(@Nullable Object key) {
    table().removeAt(Positions.ofPresent(table(), key));
  }

  /**
   * Removes the key and returns its value.
   *
   * @throws KeyError if it is absent
   */
  public V pop(@Nullable Object key) {
    return takeValue(Positions.ofPresent(table(), key));
  }

  /** Removes the key and returns its value, or returns the fallback if it is absent. */
  public @Nullable V pop(@Nullable Object key, @Nullable V fallback) {
    int position = table().find(key);
    return position < 0 ? fallback : takeValue(position);
  }

  /** Removes the entries whose key and value pass the test, and returns how many, in O(n). */
  public int removeIf(BiPredicate<? super K, ? super V> test) {
    requireNonNull(test, "test");
    return table()
        .removeIf(position -> test.test(table().keyAt(position), table().valueAt(position)));
  }

  @Override
  public KeysView<K> keys() {
    return new KeysView<>(this, false);
  }

  @Override
  public ValuesView<V> values() {
    return new ValuesView<>(this, false);
  }

  @Override
  public ItemsView<K, V> items() {
    return new ItemsView<>(this, false);
  }

  /** Calls the action with each key and value in order, in O(n). */
  public void forEach(BiConsumer<? super K, ? super V> action) {
    table().forEach(action, false);
  }

  @Override
  public Dict<K, V> copy() {
    return copy(options());
  }

  /**
   * Returns a shallow copy under other options, in O(n). Keys that the new hasher cannot tell apart
   * become one entry, with the first key and the last value.
   */
  @Override
  public Dict<K, V> copy(Options<? super K> options) {
    Dict<K, V> copy = new Dict<>(options);
    copy.copyFrom(this);
    return copy;
  }

  /**
   * Returns an immutable copy with the same order and hasher, in O(n). To have many copies share
   * their keys, pass {@link #asMap()} to a {@link Freezer}.
   */
  public FrozenDict<K, V> freeze() {
    return new FrozenDict<>(FrozenKeySet.copyOf(table()), values().stream().toArray());
  }

  /** Returns a copy updated with the other mapping, whose values win: {@code a | b}. O(n + m). */
  public Dict<K, V> union(Mapping<? extends K, ? extends V> other) {
    Dict<K, V> union = copy();
    union.update(other);
    return union;
  }

  /** Returns a copy in which the key has this value, in O(n). */
  public Dict<K, V> with(K key, V value) {
    return copy().and(key, value);
  }

  /** Returns a copy that lacks the key, whether or not this has it, in O(n). */
  public Dict<K, V> without(@Nullable Object key) {
    Dict<K, V> copy = copy();
    copy.discard(key);
    return copy;
  }

  /**
   * Returns whether the other is a dict or a {@link FrozenDict}, and each has the other's entries,
   * in any order, in O(n).
   */
  @Override
  public final boolean equals(@Nullable Object other) {
    return (other instanceof Dict || other instanceof FrozenDict)
        && haveSameEntries(this, (Mapping<?, ?>) other);
  }

  static boolean haveSameEntries(Mapping<?, ?> a, Mapping<?, ?> b) {
    return a.size() == b.size()
        && Keys.all(b.items(), ((SetLike<?>) a.items())::has)
        && (a.hasher().equals(b.hasher()) || Keys.all(a, b::has));
  }

  /** Returns the hash code of {@link #asMap()}, which takes no account of the hasher, in O(n). */
  @Override
  public final int hashCode() {
    return asMap().hashCode();
  }

  /** Returns the entries in order, as in <code>{1: 10, 2: 20}</code>, in O(n). */
  @Override
  public final String toString() {
    return Repr.join(this, "{", "}", text -> forEach((k, v) -> text.add(k + ": " + v)));
  }

  @Override
  final ValueKind kind() {
    return ValueKind.OBJECTS;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.read(in, this, ownTable());
  }
}
