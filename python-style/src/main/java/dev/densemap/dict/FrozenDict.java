package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.FrozenKeyed;
import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Lookup;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.SetLike;
import dev.densemap.View;
import dev.densemap.core.AbstractItem;
import dev.densemap.core.Repr;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mapping in insertion order: a {@link FrozenKeySet}, which other dicts may share, and
 * one array of values. {@link FrozenKeySet#withValues} and a {@link Freezer} make dicts that share
 * their keys.
 *
 * <p>It allows {@code null} keys and values, equals a {@link Dict} with the same entries, and may
 * be shared between threads with no lock. Every write, to it or to a view of it, throws {@link
 * UnsupportedOperationException}. The keys and values themselves are not copied or frozen.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public final class FrozenDict<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenRow<K, V> implements Mapping<K, V>, FrozenKeyed<K>, JacksonGuard, Serializable {
  private static final long serialVersionUID = 1;

  FrozenDict(FrozenKeySet<K> keys, @Nullable Object[] values) {
    super(keys, values);
  }

  /**
   * Returns a dict of a map's entries, in its order, in O(n). A map of this library passes on its
   * hasher. Given {@link #asMap()} or a map of a frozen tree, this shares the keys, in O(1).
   *
   * @throws IllegalArgumentException if two keys are distinct only under the map's own rules, as
   *     they can be in an {@code IdentityHashMap}
   */
  @JsonCreator
  @SuppressWarnings("unchecked") // Nothing can be written.
  public static <K extends @Nullable Object, V extends @Nullable Object> FrozenDict<K, V> from(
      Map<? extends K, ? extends V> source) {
    if (requireNonNull(source, "source") instanceof FrozenMap<?, ?> frozen) {
      return (FrozenDict<K, V>) frozen.asDict();
    }
    MapSnapshot<K> entries = new MapSnapshot<>(source);
    return new FrozenDict<>(entries.freezeKeys(), entries.values);
  }

  /**
   * Returns a dict of a mapping's entries, with its order and its hasher, in O(n).
   *
   * @throws IllegalArgumentException if two of its keys are the same to its hasher
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> FrozenDict<K, V> from(
      Mapping<? extends K, ? extends V> source) {
    return from(requireNonNull(source, "source").asMap());
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return keys.has(key);
  }

  /** Returns whether the key that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean has(Q probe, Lookup<? super Q, ? super K> lookup) {
    return keys.has(probe, lookup);
  }

  /**
   * Returns the key's value.
   *
   * @throws KeyError if the key is absent
   */
  public V at(K key) {
    return value(Positions.ofPresent(keys.table, key));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return valueOr(key, null);
  }

  @Override
  public @Nullable V get(@Nullable Object key, @Nullable V fallback) {
    return valueOr(key, fallback);
  }

  /**
   * Returns the value of the key at an index, with no hashing.
   *
   * @throws IndexOutOfBoundsException unless the index is at least 0 and below the size
   */
  public V valueAt(int index) {
    return value(Objects.checkIndex(index, values.length));
  }

  /** Returns the key's item, which has the stored key, if the key is present. */
  public Optional<Item<K, V>> find(@Nullable Object key) {
    return itemAt(keys.indexOf(key));
  }

  /** Returns the item of the key that the probe describes, if that key is present. */
  public <Q extends @Nullable Object> Optional<Item<K, V>> find(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return itemAt(keys.indexOf(probe, lookup));
  }

  private Optional<Item<K, V>> itemAt(int index) {
    return index < 0 ? Optional.empty() : Optional.of(new FrozenItem(index));
  }

  /**
   * Returns a copy in which the key has this value, in O(n). It shares this dict's keys if the key
   * is among them, and otherwise has the key last.
   */
  public FrozenDict<K, V> with(K key, V value) {
    int hash = keys.table.hash(key);
    int index = keys.table.find(key, hash);
    @Nullable Object[] changed = Arrays.copyOf(values, index < 0 ? size() + 1 : size());
    changed[index < 0 ? size() : index] = value;
    return new FrozenDict<>(index < 0 ? keys.followedBy(key, hash) : keys, changed);
  }

  /** Returns a new {@link Dict} with the same entries, order and hasher, in O(n). */
  public Dict<K, V> thaw() {
    Dict<K, V> dict = new Dict<>(Options.<K>defaults().hasher(hasher()).expectedSize(size()));
    OrderedTable<K, Void> table = keys.table;
    table.forEachPosition(
        at -> dict.ownTable().append(table.keyAt(at), table.hashAt(at), value(at)));
    return dict;
  }

  /** Throws {@link UnsupportedOperationException}. {@link #with} makes a changed copy. */
  @Override
  public @Nullable V set(K key, V value) {
    throw refusal();
  }

  /** Throws {@link UnsupportedOperationException}. */
  @Override
  public @Nullable V alter(K key, UnaryOperator<@Nullable V> function) {
    throw refusal();
  }

  @Override
  public Hasher<? super K> hasher() {
    return keys.hasher();
  }

  /** Returns the key set itself, which other dicts may share. */
  @Override
  public FrozenKeySet<K> keys() {
    return keys;
  }

  /** Returns the values, in the order of the keys. */
  @Override
  public View<V> values() {
    return new IndexedView<V>(size(), this::value);
  }

  /** Returns the items in order. They equal a {@link Dict#items()} with the same entries. */
  @Override
  public SetLike<Item<K, V>> items() {
    return new Items();
  }

  /** Returns an iterator over the keys in order. */
  @Override
  public Iterator<K> iterator() {
    return keys.iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return keys.spliterator();
  }

  /** Calls the action with each key and value in order, in O(n). */
  public void forEach(BiConsumer<? super K, ? super V> action) {
    forEachEntry(action);
  }

  /**
   * Returns this as an unmodifiable, serializable {@code Map}, in O(1). That is no larger than this
   * dict and does not refer to it, so a program may keep the map alone.
   */
  @JsonValue
  @Override
  public Map<K, V> asMap() {
    return new FrozenMap<>(keys, values);
  }

  /** Returns the general view, which knows how to compare maps that have different hashers. */
  Map<K, V> asGeneralMap() {
    return Mapping.super.asMap();
  }

  /**
   * Returns whether the other is a {@link Dict} or a frozen one, and each has the other's entries,
   * in any order, in O(n).
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return (other instanceof FrozenDict || other instanceof Dict)
        && Dict.haveSameEntries(this, (Mapping<?, ?>) other);
  }

  /** Returns the hash code of {@link #asMap()}, which takes no account of the hasher, in O(n). */
  @Override
  public int hashCode() {
    return hashOfEntries();
  }

  /** Returns the entries in order, as in <code>{1: 10, 2: 20}</code>, in O(n). */
  @Override
  public String toString() {
    return Repr.join(this, "{", "}", text -> forEach((k, v) -> text.add(k + ": " + v)));
  }

  private final class FrozenItem extends AbstractItem<K, V> {
    private final int index;

    @SuppressWarnings("UnusedVariable") // Gson refuses the field's type.
    private @Nullable ReflectionGuard guard;

    FrozenItem(int index) {
      this.index = index;
    }

    @Override
    public K key() {
      return keys.keyAt(index);
    }

    @Override
    public V value() {
      return FrozenDict.this.value(index);
    }

    @Override
    public V setValue(V value) {
      throw refusal();
    }
  }

  private final class Items extends IndexedView<Item<K, V>> implements SetLike<Item<K, V>> {
    Items() {
      super(keys.size(), index -> new FrozenItem(index));
    }

    @Override
    public boolean has(@Nullable Object element) {
      return element instanceof Item<?, ?> item && hasEntry(item.key(), item.value());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return SetLike.equal(this, other);
    }

    @Override
    public int hashCode() {
      return hashOfEntries();
    }
  }
}
