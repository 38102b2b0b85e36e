package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Lookup;
import java.util.AbstractMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@code std::unordered_map} surface of {@link DenseHashMap}. */
abstract class StlMap<K extends @Nullable Object, V extends @Nullable Object>
    extends Container<K, V> {
  /** Protected, or a subclass of the map in another package could not be deserialized. */
  protected StlMap() {
    super(true);
  }

  private Cursor<K, V> cursor(int position) {
    return new Cursor<>(table, position);
  }

  /** Returns a cursor to the oldest entry, or the end if there is none. */
  public Cursor<K, V> begin() {
    return cursor(table.first());
  }

  /** Returns the cursor past the newest entry. */
  public Cursor<K, V> end() {
    return cursor(-1);
  }

  /** Returns {@link #begin()} as a cursor that cannot write. */
  public ConstCursor<K, V> cbegin() {
    return new ConstCursor<>(table, table.first());
  }

  /** Returns {@link #end()} as a cursor that cannot write. */
  public ConstCursor<K, V> cend() {
    return new ConstCursor<>(table, -1);
  }

  /** Returns a cursor to the key's entry, or the end if it is absent. */
  public Cursor<K, V> find(@Nullable Object key) {
    return cursor(table.find(key));
  }

  /** Returns a cursor to the entry whose key the probe describes, or the end. */
  public <Q extends @Nullable Object> Cursor<K, V> find(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return cursor(locate(probe, lookup));
  }

  /** Returns the value of the key that the probe describes, or {@code null} if it is absent. */
  public <Q extends @Nullable Object> @Nullable V get(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    int position = locate(probe, lookup);
    return position < 0 ? null : table.valueAt(position);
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
    int position = table.find(key);
    if (position < 0) {
      throw absent(key);
    }
    return table.valueAt(position);
  }

  /**
   * Returns the key's value, even a {@code null} one. If the key is absent, it first inserts what
   * the supplier gives, which must not add or remove keys.
   */
  public V getOrInsert(K key, Supplier<? extends V> supplier) {
    return table.valueAt(table.findOrAppend(key, supplier));
  }

  /** Adds the entry unless the key is present, whatever its value. */
  public InsertResult<Cursor<K, V>> insert(K key, V value) {
    int hash = table.hash(key);
    int found = table.find(key, hash);
    return new InsertResult<>(
        cursor(found < 0 ? table.append(key, hash, value) : found), found < 0);
  }

  /** Adds the entry, or replaces the value of the key, which keeps its place. */
  public InsertResult<Cursor<K, V>> insertOrAssign(K key, V value) {
    InsertResult<Cursor<K, V>> result = insert(key, value);
    result.cursor().setValue(value);
    return result;
  }

  /**
   * Adds an entry for a key that must be new, and returns its cursor.
   *
   * @throws IllegalArgumentException if the key is present
   */
  public Cursor<K, V> insertNew(K key, V value) {
    InsertResult<Cursor<K, V>> result = insert(key, value);
    if (!result.inserted()) {
      throw alreadyPresent(key);
    }
    return result.cursor();
  }

  /**
   * Adds an entry unless the key is present: C++'s {@code try_emplace}. The supplier runs only for
   * an absent key, and must not add or remove keys.
   */
  public InsertResult<Cursor<K, V>> emplace(K key, Supplier<? extends V> supplier) {
    int before = table.size();
    int position = table.findOrAppend(key, supplier);
    return new InsertResult<>(cursor(position), table.size() > before);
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
    int hash = table.hash(probe, lookup);
    int position = table.find(probe, hash, lookup);
    boolean absent = position < 0;
    if (absent) {
      position = table.appendSupplied(buildKey(probe, hash, lookup, makeKey), hash, supplier);
    }
    return new InsertResult<>(cursor(position), absent);
  }

  /**
   * Erases the cursor's entry without hashing, and returns a cursor to the next.
   *
   * @throws IllegalArgumentException if the cursor is another table's
   * @throws java.util.NoSuchElementException if it is the end
   * @throws java.util.ConcurrentModificationException if it is stale
   */
  public Cursor<K, V> eraseAt(ConstCursor<K, V> cursor) {
    return cursor(erasePlace(cursor));
  }

  /**
   * Erases from {@code first} up to but not including {@code last}, in time linear in the range,
   * and returns a cursor equal to {@code last}.
   *
   * @throws IllegalArgumentException if a cursor is another table's, or the range is backwards
   * @throws java.util.ConcurrentModificationException if a cursor is stale
   */
  public Cursor<K, V> eraseRange(ConstCursor<K, V> first, ConstCursor<K, V> last) {
    return cursor(erasePlaces(first, last));
  }

  /** Erases the entries that pass the test, in O(n), and returns how many. */
  public int eraseIf(BiPredicate<? super K, ? super V> test) {
    requireNonNull(test, "test");
    return table.removeIf(position -> test.test(table.keyAt(position), table.valueAt(position)));
  }

  /** Removes the key, and returns the stored key and its value, or {@code null} if it is absent. */
  public Map.@Nullable Entry<K, V> extract(@Nullable Object key) {
    return take(table.find(key));
  }

  final Map.@Nullable Entry<K, V> snapshot(int position) {
    return position < 0
        ? null
        : new AbstractMap.SimpleImmutableEntry<>(table.keyAt(position), table.valueAt(position));
  }

  final Map.@Nullable Entry<K, V> take(int position) {
    Map.Entry<K, V> entry = snapshot(position);
    if (entry != null) {
      table.removeAt(position);
    }
    return entry;
  }

  /**
   * Moves here each entry of the source whose key this lacks, and leaves the rest, in time linear
   * in the source. The hashers may differ. Merging a map with itself changes nothing.
   */
  public void merge(DenseHashMap<? extends K, ? extends V> source) {
    takeAbsent(source.table);
  }

  /** Exchanges entries and options with the other map. Views stay with their maps. */
  public void swap(DenseHashMap<K, V> other) {
    table.swap(other.table);
  }

  /** Drops this map's entries and takes the other's, with its options, leaving it empty. */
  public void moveFrom(DenseHashMap<K, V> other) {
    table.moveFrom(other.table);
  }
}
