package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.core.hooks.KotlinGuard;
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

  /** Returns whether the key that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean contains(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return Tables.locate(table(), probe, lookup) >= 0;
  }

  /** Returns 1 if the key is present, otherwise 0. */
  public int count(@Nullable Object key) {
    KotlinGuard.checkCounted(key, this);
    return table().find(key) >= 0 ? 1 : 0;
  }

  /**
   * Removes the key, and returns 1 if it was present, otherwise 0. Given one of this table's
   * cursors, it erases there, as {@link #eraseAt} does.
   */
  public int erase(@Nullable Object key) {
    return Tables.erase(table(), Tables.locateKeyOrCursor(table(), key));
  }

  /** Removes the key that the probe describes, and returns 1 if it was present, otherwise 0. */
  public <Q extends @Nullable Object> int erase(Q probe, Lookup<? super Q, ? super K> lookup) {
    return Tables.erase(table(), Tables.locate(table(), probe, lookup));
  }

  /** Returns the hasher. */
  public Hasher<? super K> hashFunction() {
    return table().hasher();
  }

  /** Returns the test of whether two keys, which may be {@code null}, are the same key. */
  public BiPredicate<K, K> keyEq() {
    return Tables.keyEq(table().hasher());
  }

  /** Returns a cursor to the first entry, or the end if there is none. */
  public Cursor<K, V> begin() {
    return cursor(table().first());
  }

  /** Returns the cursor past the last entry. It is always the same object. */
  public Cursor<K, V> end() {
    return cursor(-1);
  }

  /** Returns {@link #begin() begin()} as a cursor that cannot write. */
  public ConstCursor<K, V> cbegin() {
    return table().size() == 0 ? cursor(-1) : new ConstCursor<>(table(), table().first());
  }

  /** Returns {@link #end() end()}, the same object, as a cursor that cannot write. */
  public ConstCursor<K, V> cend() {
    return cursor(-1);
  }

  /** Returns a cursor to the key's entry, or the end if it is absent. */
  public Cursor<K, V> find(@Nullable Object key) {
    return cursor(table().find(key));
  }

  /** Returns a cursor to the entry whose key the probe describes, or the end. */
  public <Q extends @Nullable Object> Cursor<K, V> find(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return cursor(Tables.locate(table(), probe, lookup));
  }

  /** Returns the value of the key that the probe describes, or {@code null} if it is absent. */
  public <Q extends @Nullable Object> @Nullable V get(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return read(Tables.locate(table(), probe, lookup), null);
  }

  /** Returns the range of the key's entry, which is empty and at the end if it is absent. */
  public Range<Cursor<K, V>> equalRange(@Nullable Object key) {
    Cursor<K, V> first = find(key);
    return new Range<>(first, first.isEnd() ? first : first.next());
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
    V value = supplied(supplier);
    append(key, hash, value);
    return value;
  }

  private V supplied(Supplier<? extends V> supplier) {
    int expected = table().modCount();
    V value = supplier.get();
    table().checkUnchanged(expected);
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
    return position < 0 ? inserted(key, hash, supplied(supplier)) : present(position);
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
        ? inserted(ownTable().buildKey(probe, hash, lookup, makeKey), hash, supplied(supplier))
        : present(position);
  }

  /**
   * Erases the cursor's entry without hashing, and returns a cursor to the next.
   *
   * @throws IllegalArgumentException if the cursor is another table's
   * @throws java.util.NoSuchElementException if it is the end
   * @throws java.util.ConcurrentModificationException if it is stale
   */
  public Cursor<K, V> eraseAt(ConstCursor<K, V> cursor) {
    return cursor(Tables.eraseAt(table(), cursor));
  }

  /**
   * Erases from {@code first} up to but not including {@code last}, in time linear in the range,
   * and returns a cursor equal to {@code last}.
   *
   * @throws IllegalArgumentException if a cursor is another table's, or the range is backwards
   * @throws java.util.ConcurrentModificationException if a cursor is stale
   */
  public Cursor<K, V> eraseRange(ConstCursor<K, V> first, ConstCursor<K, V> last) {
    return cursor(Tables.eraseRange(table(), first, last));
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
    return take(Tables.locate(table(), probe, lookup));
  }

  final Map.@Nullable Entry<K, V> snapshot(int position) {
    return position < 0
        ? null
        : new AbstractMap.SimpleImmutableEntry<>(
            table().keyAt(position), table().valueAt(position));
  }

  final Map.@Nullable Entry<K, V> take(int position) {
    Map.Entry<K, V> entry = snapshot(position);
    Tables.erase(table(), position);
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

  /**
   * Exchanges entries and options with the other map. Views and access order stay with their maps.
   */
  public void swap(DenseHashMap<K, V> other) {
    ownTable().swap(other.ownTable());
  }

  /** Drops this map's entries and takes the other's, with its options, leaving it empty. */
  public void moveFrom(DenseHashMap<K, V> other) {
    ownTable().moveFrom(other.ownTable());
  }
}
