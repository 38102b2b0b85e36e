package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Lookup;
import dev.densemap.core.ordered.ValueKind;
import java.util.AbstractMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@code std::unordered_map} surface of {@link DenseHashMap}. */
abstract class StlMap<K extends @Nullable Object, V extends @Nullable Object>
    extends MapBase<K, V> {
  /** Protected, or a subclass of the map in another package could not be deserialized. */
  protected StlMap() {}

  /** Returns whether the key is present. A key of the wrong type is absent. */
  public boolean contains(@Nullable Object key) {
    return table().find(key) >= 0;
  }

  /** Returns {@link #begin() begin()} as a cursor that cannot write. */
  public ConstCursor<K, V> cbegin() {
    return table().size() == 0 ? cursor(-1) : new ConstCursor<>(table(), table().first());
  }

  /** Returns {@link #end() end()}, the same object, as a cursor that cannot write. */
  public ConstCursor<K, V> cend() {
    return cursor(-1);
  }

  /** Returns the value of the key that the probe describes, or {@code null} if it is absent. */
  public <Q extends @Nullable Object> @Nullable V get(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return read(table().find(probe, lookup), null);
  }

  /**
   * Returns the key's value.
   *
   * @throws java.util.NoSuchElementException if the key is absent
   */
  public V at(@Nullable Object key) {
    int position = table().find(key);
    if (position < 0) {
      throw new NoSuchElementException("no such key: " + key);
    }
    return table().valueAt(access(position));
  }

  /**
   * Returns the key's value, even a {@code null} one. If the key is absent, it first inserts what
   * the supplier gives, which must not add or remove keys.
   */
  public V getOrInsert(K key, Supplier<? extends V> supplier) {
    requireNonNull(supplier, "supplier");
    int hash = table().hash(key);
    int position = table().find(key, hash);
    if (position >= 0) {
      return table().valueAt(access(position));
    }
    V value = table().supplied(supplier);
    append(key, hash, value);
    return value;
  }

  private InsertResult<Cursor<K, V>> present(int position) {
    return new InsertResult<>(cursor(access(position)), false);
  }

  /** The cursor is the end if {@code removeEldestEntry} evicted the new entry itself. */
  private InsertResult<Cursor<K, V>> inserted(K key, int hash, V value) {
    int position = append(key, hash, value);
    return new InsertResult<>(cursor(table().locate(position, key, ValueKind.OBJECTS)), true);
  }

  /** Adds the entry unless the key is present, whatever its value. */
  public InsertResult<Cursor<K, V>> insert(K key, V value) {
    int hash = table().hash(key);
    int position = table().find(key, hash);
    return position < 0 ? inserted(key, hash, value) : present(position);
  }

  /**
   * Adds a copy of the entry unless its key is present. The {@code null} that {@link #extract}
   * gives for an absent key is C++'s empty node: it adds nothing, and the cursor is the end.
   */
  public InsertResult<Cursor<K, V>> insert(Map.@Nullable Entry<? extends K, ? extends V> entry) {
    return entry == null
        ? new InsertResult<>(end(), false)
        : insert(entry.getKey(), entry.getValue());
  }

  /** Adds the entry, or replaces the value of the key, as {@code put} does. */
  public InsertResult<Cursor<K, V>> insertOrAssign(K key, V value) {
    InsertResult<Cursor<K, V>> result = insert(key, value);
    if (!result.inserted()) {
      result.cursor().setValue(value);
    }
    return result;
  }

  /**
   * Adds an entry for a key that must be new, and returns its cursor.
   *
   * @throws IllegalArgumentException if the key is present
   */
  public Cursor<K, V> insertNew(K key, V value) {
    int hash = table().hash(key);
    if (table().find(key, hash) >= 0) {
      throw Tables.alreadyPresent(key);
    }
    return inserted(key, hash, value).cursor();
  }

  /**
   * Adds an entry unless the key is present: C++'s {@code try_emplace}. The supplier runs only for
   * an absent key, and must not add or remove keys.
   */
  public InsertResult<Cursor<K, V>> emplace(K key, Supplier<? extends V> supplier) {
    requireNonNull(supplier, "supplier");
    int hash = table().hash(key);
    int position = table().find(key, hash);
    return position < 0 ? inserted(key, hash, table().supplied(supplier)) : present(position);
  }

  /**
   * Adds an entry unless the key that the probe describes is present. Only then are the key and the
   * value built, by functions that must not add or remove keys.
   *
   * @throws IllegalArgumentException if the key built is not the one that the probe describes
   */
  public <Q extends @Nullable Object> InsertResult<Cursor<K, V>> emplace(
      Q probe,
      Lookup<? super Q, ? super K> lookup,
      Function<? super Q, ? extends K> makeKey,
      Supplier<? extends V> supplier) {
    requireNonNull(makeKey, "makeKey");
    requireNonNull(supplier, "supplier");
    int hash = table().hash(probe, lookup);
    int position = table().find(probe, hash, lookup);
    return position < 0
        ? inserted(
            ownTable().buildKey(probe, hash, lookup, makeKey), hash, table().supplied(supplier))
        : present(position);
  }

  /** Erases the entries that pass the test, in O(n), and returns how many. */
  public int eraseIf(BiPredicate<? super K, ? super V> test) {
    requireNonNull(test, "test");
    return table()
        .removeIf(position -> test.test(table().keyAt(position), table().valueAt(position)));
  }

  /**
   * Removes the key, and returns the stored key and its value, or {@code null} if it is absent.
   * Given one of this map's cursors, it extracts that entry.
   */
  public Map.@Nullable Entry<K, V> extract(@Nullable Object key) {
    return take(Tables.locateKeyOrCursor(table(), key));
  }

  /**
   * Does what {@link #extract(Object) extract(Object)} does, for the key that the probe describes.
   */
  public <Q extends @Nullable Object> Map.@Nullable Entry<K, V> extract(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return take(table().find(probe, lookup));
  }

  final Map.@Nullable Entry<K, V> snapshot(int position) {
    return position < 0
        ? null
        : new AbstractMap.SimpleImmutableEntry<>(
            table().keyAt(position), table().valueAt(position));
  }

  final Map.@Nullable Entry<K, V> take(int position) {
    Map.Entry<K, V> entry = snapshot(position);
    table().removeFound(position);
    return entry;
  }

  /**
   * Moves here each entry of the source whose key this lacks, and leaves the rest, in time linear
   * in the source. The hashers may differ. Merging a map with itself changes nothing.
   */
  public void merge(DenseHashMap<? extends K, ? extends V> source) {
    int moved = source.table().size() == 0 ? 0 : Tables.moveAbsent(ownTable(), source.table());
    for (; moved > 0 && table().size() > 0 && isSubclass(); moved--) {
      offerEldest(table());
    }
  }
}
