package dev.densemap.core.ordered;

import static java.util.Objects.requireNonNull;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine for object keys: a hash index in front of dense entries in insertion order.
 *
 * <p>It is one object in four layers: {@link Entries} stores, {@link IndexedEntries} finds, {@link
 * SizedEntries} grows and shrinks, and this class adds and removes. A position names an entry until
 * the next insert, shrink or storage call. Whatever can throw runs before the first write.
 *
 * @param <K> the type of key
 * @param <V> the type of value, in a table that has values
 */
public sealed class OrderedTable<K extends @Nullable Object, V extends @Nullable Object>
    extends SizedEntries<K, V> permits CountingTable {
  /** Makes an empty table with the default options, for a map or for a set. */
  public OrderedTable(boolean hasValues) {
    super(hasValues);
  }

  /** Adds a key that is known to be absent, and returns its position. */
  public final int append(K key, int hash) {
    if (room == 0) {
      makeRoom();
    }
    room--;
    int position = end;
    int[] slots = this.slots;
    if (slots != null) {
      link(slots, key, hash, position);
    }
    hashes[position] = hash;
    cells[position << shift] = key == null ? NULL_KEY : key;
    end = position + 1;
    size++;
    modCount++;
    return position;
  }

  /** Adds an entry whose key is known to be absent, and returns its position. */
  public final int append(K key, int hash, V value) {
    int position = append(key, hash);
    setValueAt(position, value);
    return position;
  }

  /** Adds an absent key with a value from user code, and returns its position. */
  public final int appendSupplied(K key, int hash, Supplier<? extends V> supplier) {
    int expected = modCount;
    V value = supplier.get();
    checkUnchanged(expected);
    return append(key, hash, value);
  }

  /** Returns a key's position, adding it with a value from user code if it is absent. */
  public final int findOrAppend(K key, Supplier<? extends V> supplier) {
    requireNonNull(supplier, "supplier");
    int hash = hash(key);
    int position = find(key, hash);
    return position < 0 ? appendSupplied(key, hash, supplier) : position;
  }

  /** Adds a key unless it is present, and returns whether it did. */
  public final boolean add(K key) {
    int hash = hash(key);
    if (find(key, hash) >= 0) {
      return false;
    }
    append(key, hash);
    return true;
  }

  /** Gives a key a value, and returns the value before or null. */
  public final @Nullable V put(K key, V value) {
    int hash = hash(key);
    int position = find(key, hash);
    if (position >= 0) {
      return replaceValueAt(position, value);
    }
    append(key, hash, value);
    return null;
  }

  /** Returns a key's value, or the fallback. */
  public final @Nullable V get(@Nullable Object key, @Nullable V fallback) {
    int position = find(key);
    return position < 0 ? fallback : valueAt(position);
  }

  /** Removes a key, and returns whether it was present. The table may shrink. */
  public final boolean discard(@Nullable Object key) {
    int position = find(key);
    if (position >= 0) {
      removeAt(position);
    }
    return position >= 0;
  }

  /** Removes the entry at a live position. The table may shrink, which moves the others. */
  public final void removeAt(int position) {
    removeInPlace(position);
    shrinkIfSparse();
  }

  /** Removes the entry at a live position, and leaves every other where it is. */
  public final void removeInPlace(int position) {
    checkNotPinned();
    int[] slots = this.slots;
    if (slots != null) {
      unlink(slots, position);
    }
    bury(position);
    modCount++;
  }

  /**
   * Removes the entries whose positions pass a test, and returns how many. The table may shrink.
   */
  public final int removeIf(IntPredicate test) {
    int before = size;
    for (int position = first(); position >= 0; position = after(position)) {
      int expected = modCount;
      boolean doomed = test.test(position);
      checkUnchanged(expected);
      if (doomed) {
        removeInPlace(position);
      }
    }
    if (size < before) {
      shrinkIfSparse();
    }
    return before - size;
  }

  /** Makes the entry at a live position the last, without hashing. Not for a counting table. */
  public final void moveToEnd(int position) {
    if (position == end - 1) {
      return;
    }
    if (room == 0) {
      position = makePlaceFor(position);
    } else {
      room--;
    }
    if (slots != null) {
      relink(slots, position, end);
    }
    copyEntry(position, end++);
    size++;
    bury(position);
    modCount++;
  }

  /** Makes sure of a free position at the end, and returns where the entry at this one then is. */
  private int makePlaceFor(int position) {
    checkNotPinned();
    if (end < places()) {
      return position;
    }
    int rank = 0;
    for (int earlier = first(); earlier < position; earlier++) {
      rank += isLive(earlier) ? 1 : 0;
    }
    makePlace(slots == null ? roomyIndex() : slots.length);
    return rank;
  }

  /** A move needs a spare position, which a full table without an index cannot have. */
  private int roomyIndex() {
    return size < options().inlineItems() ? 0 : slotsFor(size);
  }

  /** Returns the hash here of the key at a position of another table, unhashed if possible. */
  public final int hashOf(OrderedTable<?, ?> other, int position) {
    return hasher() == other.hasher() ? other.hashAt(position) : hash(other.keyAt(position));
  }

  /** Adds or overwrites with each entry of another table, in its order. */
  public final void putAll(OrderedTable<? extends K, ? extends V> other) {
    if (isBlank() && other.size > 0 && canCopyLayout(other)) {
      copyLayout(other);
      return;
    }
    expect(other.size);
    other.forEachPosition(
        from -> {
          int hash = hashOf(other, from);
          int position = find(other.keyAt(from), hash);
          if (position < 0) {
            position = append(other.keyAt(from), hash);
          }
          copyValue(other, from, position);
        });
  }

  /** Adds to a set each key of another table, of any kind, in its order. */
  @SuppressWarnings("unchecked") // A set reads none of the values.
  public final void addAll(OrderedTable<? extends K, ?> other) {
    putAll((OrderedTable<? extends K, ? extends V>) other);
  }

  /** Grows ahead of a bulk insert into an empty table, where the count is a fair guess. */
  public final void expect(int count) {
    if (size == 0 && !isPinned()) {
      reserve(Math.min(count, maxSize()));
    }
  }

  void copyValue(OrderedTable<?, ? extends V> other, int from, int to) {
    if (hasValues()) {
      setValueAt(to, other.valueAt(from));
    }
  }

  private boolean isBlank() {
    return allocated() == 0 && slots == null && budget == 0 && !isPinned();
  }

  /** A copy of the arrays must be right for these options, and not much larger than need be. */
  private boolean canCopyLayout(OrderedTable<?, ?> other) {
    return shift == other.shift
        && getClass() == OrderedTable.class
        && options().equals(other.options())
        && other.overflow() == null
        && other.size >= other.allocated() / 2
        && other.size >= other.threshold(other.bucketCount()) / 4;
  }

  private void copyLayout(OrderedTable<?, ?> other) {
    int[] index = other.slots == null ? null : other.slots.clone();
    int[] copiedHashes = other.hashes.clone();
    cells = other.cells.clone();
    hashes = copiedHashes;
    slots = index;
    budget = other.budget;
    end = other.end;
    size = other.size;
    modCount++;
  }

  /** Exchanges entries and options with another table of the same kind, in O(1). */
  public final void swap(OrderedTable<K, V> other) {
    checkNotPinned();
    other.checkNotPinned();
    OrderedTable<K, V> mine = new OrderedTable<>(hasValues());
    mine.adopt(this);
    adopt(other);
    other.adopt(mine);
  }

  /** Takes another table's entries and options in O(1). It keeps the options and is left empty. */
  public final void moveFrom(OrderedTable<K, V> other) {
    checkNotPinned();
    other.checkNotPinned();
    if (other != this) {
      OrderedTable<K, V> empty = new OrderedTable<>(hasValues());
      empty.configure(other.options());
      adopt(other);
      other.adopt(empty);
    }
  }

  private void adopt(OrderedTable<K, V> other) {
    outdateAll();
    cells = other.cells;
    hashes = other.hashes;
    slots = other.slots;
    settings = other.settings;
    customHasher = other.customHasher;
    size = other.size;
    end = other.end;
    budget = other.budget;
    room = 0;
  }
}
