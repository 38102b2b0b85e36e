package dev.densemap.core.ordered;

import static java.util.Objects.requireNonNull;

import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.core.ReflectionGuard;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The engine for object keys: dense entries in insertion order, found through tags or an index.
 *
 * <p>It is one object, so that a lookup follows one reference. Its source is in four parts, each of
 * which knows only those before it: {@link Entries} stores, {@link IndexedEntries} finds, {@link
 * SizedEntries} rebuilds, and this class adds, removes and moves. A position names an entry until
 * the next insert, move, shrink or storage call. Whatever can throw runs before the first write.
 *
 * @param <K> the type of key
 * @param <V> the type of value, in a table of {@link ValueKind#OBJECTS}
 */
public final class OrderedTable<K extends @Nullable Object, V extends @Nullable Object>
    extends SizedEntries<K, V> {
  /** Programs often name a small capacity. Up to this one, a blank table stands for it. */
  private static final int MAX_BLANK_CAPACITY = 16;

  private static final OrderedTable<?, ?>[] BLANKS = makeBlanks();

  /** Makes an empty table with the default options. */
  public OrderedTable(ValueKind values) {
    super(Extras.of(values), NO_CELLS, NO_HASHES);
  }

  private OrderedTable(Extras extras, @Nullable Object[] cells, int[] hashes) {
    super(extras, cells, hashes);
  }

  private static OrderedTable<?, ?>[] makeBlanks() {
    ValueKind[] kinds = ValueKind.values();
    OrderedTable<?, ?>[] blanks = new OrderedTable<?, ?>[kinds.length * (MAX_BLANK_CAPACITY + 1)];
    for (int i = 0; i < blanks.length; i++) {
      blanks[i] = new OrderedTable<>(kinds[i / (MAX_BLANK_CAPACITY + 1)]);
      blanks[i].reserveLazily(i % (MAX_BLANK_CAPACITY + 1));
      blanks[i].ownExtras().blank = true;
    }
    return blanks;
  }

  /**
   * Returns a {@linkplain #isShared shared} empty table with the default options. A quarter of the
   * tables that programs make stay empty, and a face that holds this one costs nothing more.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> blank(
      ValueKind values) {
    return blank(values, 0);
  }

  /** Returns an empty table, perhaps shared, that has no array until it needs this capacity. */
  @SuppressWarnings({"unchecked", "EnumOrdinal"})
  public static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> blank(
      ValueKind values, int capacity) {
    if (capacity >= 0 && capacity <= MAX_BLANK_CAPACITY) {
      return (OrderedTable<K, V>) BLANKS[values.ordinal() * (MAX_BLANK_CAPACITY + 1) + capacity];
    }
    OrderedTable<K, V> table = new OrderedTable<>(values);
    table.reserveLazily(capacity);
    return table;
  }

  /** Returns a table that may be written: this one, or a new one if this is shared. */
  public OrderedTable<K, V> owned() {
    if (!isShared()) {
      return this;
    }
    int places = extras.promised;
    if (places > 0 && extras.column == null) {
      return new OrderedTable<>(
          Extras.of(values()), new Object[places << extras.shift], new int[places]);
    }
    OrderedTable<K, V> table = new OrderedTable<>(values());
    table.reserve(places);
    return table;
  }

  /**
   * Returns the table to take this shared one's place, with a first key and, in a table of {@link
   * ValueKind#OBJECTS}, its value. Filling the arrays before the table exists spares the
   * collector's barriers, and builds a table of three a third faster than {@link #owned} does.
   */
  public OrderedTable<K, V> startedWith(K key, int hash, @Nullable V value) {
    if (extras.promised > 0 || extras.column != null || key == null) {
      OrderedTable<K, V> table = owned();
      table.append(key, hash);
      if (hasValues()) {
        table.cells[1] = value;
      }
      return table;
    }
    @Nullable Object[] cells;
    if (hasValues()) {
      cells = new Object[2 * Growth.FIRST_PLACES];
      cells[0] = key;
      cells[1] = value;
    } else {
      cells = new Object[Growth.FIRST_PLACES];
      cells[0] = key;
    }
    int[] hashes = new int[Growth.FIRST_PLACES];
    hashes[0] = hash;
    OrderedTable<K, V> table = new OrderedTable<>(Extras.of(values()), cells, hashes);
    table.tag(hash, 0);
    table.countAppend(0);
    return table;
  }

  /** Gives a new table its options, and reserves their expected size. */
  public void configure(Options<?> options) {
    Options<?> kept = options.expectedSize() == 0 ? options : options.expectedSize(0);
    if (kept != options() && !kept.equals(options())) {
      ownExtras().set(kept);
    }
    reserve(options.expectedSize());
  }

  /** Returns whether the face moves an entry to the end when it is used. */
  public boolean accessOrder() {
    return extras.accessOrder;
  }

  /**
   * Sets what {@link #accessOrder()} returns. The engine never moves an entry by itself, but an
   * empty table takes a {@link Ring}, which makes the face's moves cheap and stays with the
   * entries.
   */
  public void accessOrder(boolean accessOrder) {
    if (accessOrder != accessOrder()) {
      ownExtras().accessOrder = accessOrder;
      if (size == 0 && hasValues()) {
        extras.ring = accessOrder ? Ring.create(places()) : null;
      }
    }
  }

  /** Returns what the face has {@linkplain #attach attached}, or null. */
  public @Nullable Object attachment() {
    return extras.attachment;
  }

  /** Keeps an object for a face, which has no field to spare for what few tables need. */
  public void attach(@Nullable Object attachment) {
    ownExtras().attachment = attachment;
  }

  /** Adds a key that is known to be absent, and returns its position. */
  public int append(K key, int hash) {
    if (!hasRoom()) {
      makeRoom(NEW_KEY);
    }
    if (extras.ring != null) {
      return appendInRing(extras.ring, key, hash);
    }
    int position = end;
    link(key, hash, position);
    hashes[position] = hash;
    cells[position << extras.shift] = key == null ? NULL_KEY : key;
    countAppend(position);
    return position;
  }

  private int appendInRing(int[] ring, K key, int hash) {
    int position = size < end ? Ring.vacancy(ring) : end;
    link(key, hash, position);
    Ring.setVacancy(ring, hashes[position]);
    Ring.insert(ring, position, Ring.before(ring, -1));
    hashes[position] = hash;
    cells[position << extras.shift] = key == null ? NULL_KEY : key;
    countAppend(Math.max(position, end - 1));
    return position;
  }

  private void countAppend(int position) {
    end = position + 1;
    size++;
    countChange();
  }

  /**
   * Makes the commonest insert in one step, which is a tenth faster than a search and then {@link
   * #append}: that of a key whose tag is new, in a table that has room.
   */
  private boolean appendsByTag(K key, int hash, int shift) {
    int position = end;
    if (index != null
        || position >= places()
        || key == null
        || isPinned()
        || extras.ring != null
        || firstTagged(hash) < position) {
      return false;
    }
    tag(hash, position);
    hashes[position] = hash;
    countAppend(position);
    cells[position << shift] = key;
    return true;
  }

  /** Adds an entry whose key is known to be absent, and returns its position. */
  public int append(K key, int hash, V value) {
    int position = append(key, hash);
    setValueAt(position, value);
    return position;
  }

  /** Adds an absent key with a value from user code, and returns its position. */
  public int appendSupplied(K key, int hash, Supplier<? extends V> supplier) {
    int expected = modCount();
    V value = supplier.get();
    checkUnchanged(expected);
    return append(key, hash, value);
  }

  /** Returns a key's position, adding it with a value from user code if it is absent. */
  public int findOrAppend(K key, Supplier<? extends V> supplier) {
    requireNonNull(supplier, "supplier");
    int hash = hash(key);
    int position = find(key, hash);
    return position < 0 ? appendSupplied(key, hash, supplier) : position;
  }

  /** Makes the key for a probe that found nothing. One that does not fit would be lost for good. */
  public <Q extends @Nullable Object> K buildKey(
      Q probe,
      int hash,
      Lookup<? super Q, ? super K> lookup,
      Function<? super Q, ? extends K> makeKey) {
    int expected = modCount();
    K key = makeKey.apply(probe);
    checkUnchanged(expected);
    if (key == null || hash(key) != hash || !lookup.matches(probe, key)) {
      throw new IllegalArgumentException(
          "the key built is %s; the lookup must match it to the probe %s and hash as the table does"
              .formatted(key, probe));
    }
    return key;
  }

  /** Adds a key unless it is present, and returns whether it did. */
  public boolean add(K key) {
    int hash = hash(key);
    if (appendsByTag(key, hash, extras.shift)) {
      return true;
    } else if (find(key, hash) >= 0) {
      return false;
    }
    append(key, hash);
    return true;
  }

  /** Gives a key a value, and returns the value before or null. */
  public @Nullable V put(K key, V value) {
    int hash = hash(key);
    if (appendsByTag(key, hash, 1)) {
      setValueAt(end - 1, value);
      return null;
    }
    int position = find(key, hash);
    if (position >= 0) {
      return replaceValueAt(position, value);
    }
    append(key, hash, value);
    return null;
  }

  /** Removes a key, and returns whether it was present. The table may shrink. */
  public boolean discard(@Nullable Object key) {
    int position = find(key);
    if (position >= 0) {
      removeAt(position);
    }
    return position >= 0;
  }

  /** Removes the entry at a live position. The table may shrink, which moves the others. */
  public void removeAt(int position) {
    removeInPlace(position);
    shrinkIfSparse();
  }

  /** Removes the entry at a live position, and leaves every other where it is. */
  public void removeInPlace(int position) {
    checkNotPinned();
    unlink(position);
    bury(position);
    size--;
    countChange();
  }

  /**
   * Removes the entries whose positions pass a test, and returns how many. The table may shrink.
   */
  public int removeIf(IntPredicate test) {
    int before = size;
    for (int position = first(); position >= 0; position = after(position)) {
      int expected = modCount();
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

  /** Makes the entry at a live position the last, in amortised O(1). Returns its new position. */
  public int moveToEnd(int position) {
    int[] ring = extras.ring;
    if (ring != null) {
      return turn(ring, position, Ring.before(ring, -1));
    } else if (position == last()) {
      return position;
    }
    checkNotPinned();
    if (end == places()) {
      int rank = rankOf(position);
      makeRoom(MOVE_TO_END);
      position = rank;
    }
    move(position, end++);
    return last();
  }

  /** Makes the entry at a live position the first, in amortised O(1). Returns its new position. */
  public int moveToFront(int position) {
    if (position == first()) {
      return position;
    } else if (extras.ring != null) {
      return turn(extras.ring, position, -1);
    }
    checkNotPinned();
    if (first() == 0) {
      int rank = rankOf(position);
      makeRoom(MOVE_TO_FRONT);
      position = first() + rank;
    }
    int front = first() - 1;
    markFront(front);
    move(position, front);
    return front;
  }

  /** Has an entry follow another in the ring, or come first for -1, and returns its position. */
  private int turn(int[] ring, int position, int earlier) {
    if (position != earlier) {
      checkNotPinned();
      Ring.remove(ring, position);
      Ring.insert(ring, position, earlier);
      countMove();
    }
    return position;
  }

  /** Returns how many entries come before a live position. */
  private int rankOf(int position) {
    int rank = 0;
    for (int earlier = first(); earlier != position && earlier >= 0; earlier = after(earlier)) {
      rank++;
    }
    return rank;
  }

  private void move(int from, int to) {
    relink(from, to);
    copyEntry(from, to);
    bury(from);
    countMove();
  }

  /** Returns whether each key still has the hash that it came with, and equals no other. */
  public boolean findsEveryKey() {
    for (int position = first(); position >= 0; position = after(position)) {
      K key = keyAt(position);
      int hash = hash(key);
      if (hash != hashAt(position) || find(key, hash) != position) {
        return false;
      }
    }
    return true;
  }

  /** Returns the hash here of the key at a position of another table, unhashed if possible. */
  public int hashOf(OrderedTable<?, ?> other, int position) {
    return hasher() == other.hasher() ? other.hashAt(position) : hash(other.keyAt(position));
  }

  /** Adds or overwrites with each entry of a table with the same kind of values, in its order. */
  public void putAll(OrderedTable<? extends K, ? extends V> other) {
    if (places() == 0 && other.size > 0 && canCopyLayout(other)) {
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
  public void addAll(OrderedTable<? extends K, ?> other) {
    putAll((OrderedTable<? extends K, ? extends V>) other);
  }

  /** Grows ahead of a bulk insert into an empty table, where the count is a fair guess. */
  public void expect(int count) {
    if (size == 0 && count > 0 && !isPinned()) {
      reserve(Math.min(count, maxSize()));
    }
  }

  /** A copy of the arrays must be right for this table, and not much larger than need be. */
  private boolean canCopyLayout(OrderedTable<?, ?> other) {
    return values() == other.values()
        && (extras == other.extras || options().equals(other.options()))
        && extras.promised == 0
        && !isPinned()
        && extras.ring == null
        && other.extras.ring == null
        && other.extras.overflow == null
        && other.size >= other.places() / 4
        && (other.index == null
            || (other.size >= other.places() / 2
                && other.size >= threshold(other.bucketCount()) / 4));
  }

  private void copyLayout(OrderedTable<?, ?> other) {
    checkNotShared();
    int[] copiedIndex = other.index == null ? null : other.index.clone();
    takeArrays(other, other.places());
    index = copiedIndex;
    takeCounts(other);
  }

  private void takeCounts(OrderedTable<?, ?> other) {
    countMove();
    lowTags = other.lowTags;
    highTags = other.highTags;
    end = other.end;
    size = other.size;
  }

  /** Exchanges entries, options and access order with another table of the same kind, in O(1). */
  public void swap(OrderedTable<K, V> other) {
    checkNotPinned();
    other.checkNotPinned();
    OrderedTable<K, V> mine = new OrderedTable<>(values());
    mine.adopt(this);
    adopt(other);
    other.adopt(mine);
  }

  /** Takes another table's entries and options in O(1). It keeps the options and is left empty. */
  public void moveFrom(OrderedTable<K, V> other) {
    checkNotPinned();
    other.checkNotPinned();
    if (other != this) {
      OrderedTable<K, V> empty = new OrderedTable<>(values());
      empty.configure(other.options());
      empty.accessOrder(other.accessOrder());
      adopt(other);
      other.adopt(empty);
    }
  }

  private void adopt(OrderedTable<K, V> other) {
    checkNotShared();
    other.checkNotShared();
    cells = other.cells;
    hashes = other.hashes;
    index = other.index;
    extras = other.extras;
    takeCounts(other);
  }

  /** Fory calls this before it copies field by field, which would leave stale hashes behind. */
  @SuppressWarnings("UnusedMethod")
  private Object writeReplace() {
    throw ReflectionGuard.copyRefused();
  }
}
