package dev.densemap.core.ordered;

import static dev.densemap.core.ordered.Rebuilder.MOVE_TO_END;
import static dev.densemap.core.ordered.Rebuilder.MOVE_TO_FRONT;
import static dev.densemap.core.ordered.Rebuilder.makeRoomToMove;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.hooks.ReflectionGuard;
import java.util.IntSummaryStatistics;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The engine for object keys: dense entries in insertion order, found through tags or an index.
 *
 * <p>It is one object, so that a lookup follows one reference. {@link EntryStore} has its fields,
 * and this class has the operations, for which {@link Search} finds keys and {@link Rebuilder}
 * makes room. A position names an entry until the next insert, move, shrink or storage call.
 * Whatever can throw runs before the first write.
 *
 * @param <K> the type of key
 * @param <V> the type of value, in a table of {@link ValueKind#OBJECTS}
 */
public final class OrderedTable<K extends @Nullable Object, V extends @Nullable Object>
    extends EntryStore<K, V> {
  /** The heap that the engine and the larger of the containers take before any array. */
  private static final int OBJECT_BYTES = 80;

  private static final int CONTAINER_BYTES = 24;

  /** Programs often name a small capacity. Below this one, a blank table stands for it. */
  private static final int BLANKS_PER_KIND = 17;

  private static final OrderedTable<?, ?>[] BLANKS = makeBlanks();

  // The JIT takes these for constants, as it does not take an array's elements.
  private static final OrderedTable<?, ?> BLANK_SET = blank(ValueKind.NONE, 0);
  private static final OrderedTable<?, ?> BLANK_MAP = blank(ValueKind.OBJECTS, 0);

  /** Makes an empty table with the default options. */
  public OrderedTable(ValueKind kind) {
    super(RareState.of(kind), NO_CELLS, NO_HASHES);
  }

  private OrderedTable(RareState rare, @Nullable Object[] cells, int[] hashes) {
    super(rare, cells, hashes);
  }

  private static OrderedTable<?, ?>[] makeBlanks() {
    ValueKind[] kinds = ValueKind.values();
    OrderedTable<?, ?>[] blanks = new OrderedTable<?, ?>[kinds.length * BLANKS_PER_KIND];
    for (int i = 0; i < blanks.length; i++) {
      blanks[i] = new OrderedTable<>(kinds[i / BLANKS_PER_KIND]);
      blanks[i].reserveLazily(i % BLANKS_PER_KIND);
      blanks[i].ownRare().blank = true;
    }
    return blanks;
  }

  /**
   * Returns a {@linkplain #isShared shared} empty table with the default options. A quarter of the
   * tables that programs make stay empty, so a container reads this one until its first write.
   */
  @SuppressWarnings("unchecked")
  public static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> blank(
      ValueKind kind) {
    return (OrderedTable<K, V>)
        (kind == ValueKind.OBJECTS
            ? BLANK_MAP
            : kind == ValueKind.NONE ? BLANK_SET : blank(kind, 0));
  }

  /** Returns an empty table, perhaps shared, that has no array until it needs this capacity. */
  @SuppressWarnings({"unchecked", "EnumOrdinal"})
  public static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> blank(
      ValueKind kind, int capacity) {
    if (capacity >= 0 && capacity < BLANKS_PER_KIND) {
      return (OrderedTable<K, V>) BLANKS[kind.ordinal() * BLANKS_PER_KIND + capacity];
    }
    OrderedTable<K, V> table = new OrderedTable<>(kind);
    table.reserveLazily(capacity);
    return table;
  }

  /** Returns a table that may be written: this one, or a new one if this is shared. */
  public OrderedTable<K, V> owned() {
    if (!isShared()) {
      return this;
    }
    int places = rare.requestedCapacity;
    if (places > 0 && rare.column == null) {
      return new OrderedTable<>(
          RareState.of(values()), new Object[places << rare.shift], new int[places]);
    }
    OrderedTable<K, V> table = new OrderedTable<>(values());
    table.ensureCapacity(places);
    return table;
  }

  /**
   * Returns the table to take this shared one's place, with a first key and, in a table of {@link
   * ValueKind#OBJECTS}, its value. Filling the arrays before the table exists spares the
   * collector's barriers, and builds a table of three a third faster than {@link #owned} does.
   */
  public OrderedTable<K, V> startedWith(K key, int hash, @Nullable V value) {
    if ((this != BLANK_MAP && this != BLANK_SET) || key == null) {
      OrderedTable<K, V> table = owned();
      table.append(key, hash);
      if (hasValues()) {
        table.cells[1] = value;
      }
      return table;
    }
    boolean isMap = this == BLANK_MAP;
    @Nullable Object[] cells =
        isMap
            ? new Object[] {key, value, null, null, null, null, null, null}
            : new Object[] {key, null, null, null};
    int[] hashes = {hash, 0, 0, 0};
    var table =
        new OrderedTable<K, V>(isMap ? RareState.OF_MAPS : RareState.OF_SETS, cells, hashes);
    Search.tag(table, hash, 0);
    table.countAppend(1);
    return table;
  }

  /** Gives a new table its options, and reserves their expected size. */
  public void configure(Options<?> options) {
    Options<?> kept = options.expectedSize() == 0 ? options : options.expectedSize(0);
    if (kept != options() && !kept.equals(options())) {
      ownRare().set(kept);
    }
    reserve(options.expectedSize());
  }

  /** Returns the hash to pass to the methods that take one. */
  public int hash(@Nullable Object key) {
    if (key == null) {
      return 0;
    }
    Hasher<@Nullable Object> hasher = rare.hasher;
    if (hasher != null) {
      return Index.spread(hasher.hash(key));
    }
    // All maps share this call site, so the JIT could inline no hashCode without these tests.
    if (key instanceof String text) {
      return Index.spread(text.hashCode());
    }
    return Index.spread(key instanceof Integer number ? number.hashCode() : key.hashCode());
  }

  /** Returns the hash of the key that a probe describes. */
  public <Q extends @Nullable Object> int hash(Q probe, Lookup<? super Q, ?> lookup) {
    Object hasher = rare.hasher;
    if (hasher != null
        && (Object) lookup == Lookup.chars()
        && (hasher == Hasher.ignoreCase() || hasher == Hasher.identity())) {
      throw new IllegalArgumentException("Lookup.chars() does not agree with " + hasher);
    }
    return Index.spread(lookup.hash(probe));
  }

  /** Returns the hash here of the key at a position of another table, unhashed if possible. */
  public int hashOf(OrderedTable<?, ?> other, int position) {
    return hasher() == other.hasher() ? other.hashAt(position) : hash(other.keyAt(position));
  }

  /** Returns the position of a key, or -1. A key that the hasher cannot cast is absent. */
  public int find(@Nullable Object key) {
    if (end == 0) {
      return -1;
    }
    return rare.hasher == null ? find(key, hash(key)) : findUntyped(key);
  }

  private int findUntyped(@Nullable Object key) {
    try {
      return find(key, hash(key));
    } catch (ClassCastException wrongType) {
      return -1;
    }
  }

  /** Returns the position of a key whose hash is known, or -1. */
  public int find(@Nullable Object key, int hash) {
    int position = Search.candidate(this, hash);
    if (position < 0 || (cellAt(position) == key && key != null)) {
      return position;
    }
    return Search.search(this, key, hash, null, position);
  }

  /** Returns the position of the key that a probe describes, or -1. */
  public <Q extends @Nullable Object> int find(Q probe, Lookup<? super Q, ? super K> lookup) {
    return find(probe, hash(probe, lookup), lookup);
  }

  /** As {@link #find(Object, Lookup)}, for a probe whose hash is known. */
  @SuppressWarnings("unchecked")
  public <Q extends @Nullable Object> int find(
      Q probe, int hash, Lookup<? super Q, ? super K> lookup) {
    var untyped = (Lookup<@Nullable Object, Object>) lookup;
    int position = Search.candidate(this, hash);
    if (position < 0 || Search.isDescribedAt(this, position, probe, hash, untyped)) {
      return position;
    }
    return Search.search(this, probe, hash, untyped, position);
  }

  /**
   * Returns a key's value in a table of {@link ValueKind#OBJECTS}, or the fallback. It is a tenth
   * faster in a small table than {@link #find} and then {@link #valueAt}.
   */
  @SuppressWarnings("unchecked")
  public @Nullable V get(@Nullable Object key, @Nullable V fallback) {
    if (end == 0) {
      return fallback;
    }
    int position;
    if (rare.hasher == null && key != null) {
      int hash = hash(key);
      position = Search.candidate(this, hash);
      if (position < 0) {
        return fallback;
      }
      Object value = cells[2 * position + 1];
      if (cells[2 * position] == key) {
        return (V) value;
      }
      position = Search.search(this, key, hash, null, position);
    } else {
      position = findUntyped(key);
    }
    return position < 0 ? fallback : valueAt(position);
  }

  /** As {@link #find(Object)}, for calls that read a count or a sum. */
  public int findEqual(@Nullable Object key) {
    return (end == 0 || rare.hasher != null) ? find(key) : findEqual(key, hash(key));
  }

  /**
   * As {@link #find(Object, int)}, for calls that count, sum or group, whose key has mostly just
   * been read or boxed, and so is not the stored object. Comparing a string, Integer or Long before
   * the search counts them 10 to 20% faster, but makes the caller's code larger.
   */
  public int findEqual(@Nullable Object key, int hash) {
    int position = Search.candidate(this, hash);
    if (position < 0) {
      return position;
    }
    Object stored = cellAt(position);
    boolean found;
    if (key instanceof String text && rare.hasher == null) {
      found = text.equals(stored);
    } else if (key instanceof Integer number && rare.hasher == null) {
      found = number.equals(stored);
    } else if (key instanceof Long number && rare.hasher == null) {
      found = number.equals(stored);
    } else {
      found = stored == key && key != null;
    }
    return found ? position : Search.search(this, key, hash, null, position);
  }

  /**
   * Returns where a key is that was once at this position, or -1. It compiles to little code, even
   * where keys have moved, so that the JIT inlines the methods of an entry that call it.
   */
  public int locate(int position, @Nullable Object key, ValueKind kind) {
    int cell = position << kind.shift();
    return cell < cells.length && cells[cell] == key && key != null
        ? position
        : OutOfLine.find(this, key);
  }

  /** HotSpot takes the methods of an exception for rare, and never inlines them into a caller. */
  @SuppressWarnings("serial")
  private static final class OutOfLine extends Exception {
    static int find(OrderedTable<?, ?> table, @Nullable Object key) {
      return table.find(key);
    }

    static <K extends @Nullable Object> int append(EntryStore<K, ?> table, K key, int hash) {
      return Rebuilder.insertSlow(table, key, hash);
    }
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

  /**
   * Adds a key that is known to be absent, and returns its position. All but the commonest insert
   * is out of line, which spares a caller's registers and builds a small table a sixth faster.
   */
  public int append(K key, int hash) {
    int position = end;
    if (position >= places()
        || key == null
        || isPinned()
        || followsLinks()
        || !Search.linksAtOnce(this, hash, position)) {
      return OutOfLine.append(this, key, hash);
    }
    hashes[position] = hash;
    countAppend(position + 1);
    cells[position << rare.shift] = key;
    return position;
  }

  /** Adds an entry whose key is known to be absent, and returns its position. */
  public int append(K key, int hash, V value) {
    int position = append(key, hash);
    setValueAt(position, value);
    return position;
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
    return add(key, hash(key));
  }

  /** As {@link #add(Object)}, for a key whose hash is known. */
  public boolean add(K key, int hash) {
    if (find(key, hash) >= 0) {
      return false;
    }
    append(key, hash);
    return true;
  }

  /** Gives a key a value, and returns the value before or null. */
  public @Nullable V put(K key, V value) {
    return put(key, hash(key), value);
  }

  /** As {@link #put(Object, Object)}, for a key whose hash is known. */
  public @Nullable V put(K key, int hash, V value) {
    int position = find(key, hash);
    return replaceValueAt(position < 0 ? append(key, hash) : position, value);
  }

  /** Removes a key, and returns whether it was present. The table may shrink. */
  public boolean discard(@Nullable Object key) {
    return removeFound(find(key));
  }

  /** As {@link #discard}, in a table of {@link ValueKind#OBJECTS}. Returns the value or null. */
  public @Nullable V remove(@Nullable Object key) {
    boolean natural = end > 0 && rare.hasher == null;
    int hash = natural ? hash(key) : 0;
    int position = natural ? find(key, hash) : find(key);
    if (position < 0) {
      return null;
    }
    V value = valueAt(position);
    removeInPlace(position, hash);
    shrinkIfSparse();
    return value;
  }

  @Override
  public void removeInPlace(int position) {
    removeInPlace(position, hashAt(position));
  }

  private void removeInPlace(int position, int likelyHash) {
    checkNotPinned();
    Search.unlink(this, position, likelyHash);
    delete(position);
  }

  /** Makes the entry at a live position the last, in amortised O(1). Returns its new position. */
  public int moveToEnd(int position) {
    if (movesByLinks(position, false) || position == end - 1) {
      return position;
    }
    checkNotPinned();
    int from = end == places() ? makeRoomToMove(this, position, MOVE_TO_END) : position;
    Rebuilder.move(this, from, end++);
    return end - 1;
  }

  /** Makes the entry at a live position the first, in amortised O(1). Returns its new position. */
  public int moveToFront(int position) {
    if (movesByLinks(position, true) || position == first()) {
      return position;
    }
    checkNotPinned();
    int from = first() == 0 ? makeRoomToMove(this, position, MOVE_TO_FRONT) : position;
    int front = first() - 1;
    markRun(0, front - 1);
    Rebuilder.move(this, from, front);
    return front;
  }

  /** Adds or overwrites with each entry of a table with the same kind of values, in its order. */
  public void putAll(OrderedTable<? extends K, ? extends V> other) {
    if (Rebuilder.copiesLayout(this, other)) {
      return;
    }
    expect(other.size);
    other.forEachPosition(
        from -> {
          int hash = hashOf(other, from);
          int position = find(other.keyAt(from), hash);
          copyValue(other, from, position < 0 ? append(other.keyAt(from), hash) : position);
        });
  }

  /** Adds to a set each key of another table, of any kind, in its order. */
  @SuppressWarnings("unchecked") // A set reads none of the values.
  public void addAll(OrderedTable<? extends K, ?> other) {
    putAll((OrderedTable<? extends K, ? extends V>) other);
  }

  /** Exchanges entries and options with another table of the same kind, in O(1). */
  public void swap(OrderedTable<K, V> other) {
    checkNotPinned();
    other.checkNotPinned();
    checkNotShared();
    other.checkNotShared();
    OrderedTable<K, V> spare = new OrderedTable<>(values());
    spare.adopt(this);
    adopt(other);
    other.adopt(spare);
    // Access order and the attachment belong to the container, so they change places again.
    boolean order = other.accessOrder();
    Object attachment = other.attachment();
    other.accessOrder(accessOrder());
    other.attach(attachment());
    accessOrder(order);
    attach(attachment);
  }

  /** Takes another table's entries and options in O(1). It keeps the options and is left empty. */
  public void moveFrom(OrderedTable<K, V> other) {
    checkNotPinned();
    checkNotShared();
    if (other != this) {
      OrderedTable<K, V> spare = new OrderedTable<>(values());
      spare.configure(other.options());
      other.swap(spare);
      swap(spare);
    }
  }

  @Override
  public int capacity() {
    return Rebuilder.capacity(this);
  }

  @Override
  public int bucketCount() {
    return Rebuilder.bucketCount(this);
  }

  @Override
  public void maxLoadFactor(float factor) {
    Options<K> after = options().maxLoadFactor(factor);
    checkLoadFactor(after.maxLoadFactor());
    Rebuilder.changeLoadFactor(this, after);
  }

  @Override
  public void reserve(int count) {
    ensureCapacity(count);
    if (options().shrinksWhenSparse()) {
      reserveLazily(count);
    }
  }

  /** Has a new table's first insert, rather than this call, make room for this many entries. */
  public void reserveLazily(int count) {
    checkCapacity(count);
    if (count > rare.requestedCapacity) {
      ownRare().requestedCapacity = count;
    }
  }

  /** As {@link #reserve}, for a count that the user did not give: the table may shrink below it. */
  public void ensureCapacity(int count) {
    checkCapacity(count);
    Rebuilder.ensureCapacity(this, count);
  }

  /** Grows ahead of a bulk insert into an empty table, where the count is a fair guess. */
  public void expect(int count) {
    if (size == 0 && count > 0 && !isPinned()) {
      ensureCapacity(Math.min(count, maxSize()));
    }
  }

  @Override
  public void rehash(int buckets) {
    checkBuckets(buckets);
    Rebuilder.rehash(this, buckets);
  }

  @Override
  public void shrinkIfSparse() {
    if (options().shrinksWhenSparse()) {
      Rebuilder.shrinkIfSparse(this);
    }
  }

  @Override
  public void shrinkToFit() {
    Rebuilder.shrinkToFit(this);
  }

  @Override
  public void clear() {
    if (size > 0) {
      Rebuilder.clear(this);
    }
  }

  @Override
  public void clearAndFree() {
    clear();
    shrinkToFit();
  }

  @Override
  public TableStats stats() {
    var probes = new IntSummaryStatistics();
    forEachPosition(position -> probes.accept(Search.probesTo(this, position)));
    int longest = Math.max(0, probes.getMax());
    long bytes = (isShared() ? CONTAINER_BYTES : OBJECT_BYTES) + arrayBytes();
    return new TableStats(size, bucketCount(), end - size, probes.getAverage(), longest, bytes);
  }

  /** Fory calls this before it copies field by field, which would leave stale hashes behind. */
  @SuppressWarnings("UnusedMethod")
  private Object writeReplace() {
    throw ReflectionGuard.copyRefused();
  }
}
