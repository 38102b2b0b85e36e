package dev.densemap.core.ordered;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.hooks.ReflectionGuard;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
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
    @Nullable Object[] cells;
    if (this == BLANK_MAP) {
      cells = new Object[2 * Growth.FIRST_PLACES];
      cells[0] = key;
      cells[1] = value;
    } else {
      cells = new Object[Growth.FIRST_PLACES];
      cells[0] = key;
    }
    int[] hashes = new int[Growth.FIRST_PLACES];
    hashes[0] = hash;
    OrderedTable<K, V> table =
        new OrderedTable<>(
            this == BLANK_MAP ? RareState.OF_MAPS : RareState.OF_SETS, cells, hashes);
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

  /** Returns what the container has {@linkplain #attach attached}, or null. */
  public @Nullable Object attachment() {
    return rare.attachment;
  }

  /** Keeps an object for a container, which has no field to spare for what few tables need. */
  public void attach(@Nullable Object attachment) {
    if (attachment != attachment()) {
      ownRare().attachment = attachment;
    }
  }

  /** Returns the hasher. */
  public Hasher<@Nullable Object> hasher() {
    return rare.hasher == null ? Hasher.natural() : rare.hasher;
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
    return findEqual(key, hash, values());
  }

  /** As {@link #findEqual(Object, int)}, given this table's kind of values. */
  public int findEqual(@Nullable Object key, int hash, ValueKind kind) {
    int position = Search.candidate(this, hash);
    if (position < 0) {
      return position;
    }
    Object stored = cells[position << kind.shift()];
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

  /** Adds a key that is known to be absent, and returns its position. */
  public int append(K key, int hash) {
    int[] index = this.index;
    if (freePlaces() == 0
        || isPinned()
        || (index != null
            && (size >= threshold(Index.slotCount(index)) || Index.isWornOut(index)))) {
      Rebuilder.makeRoom(this, Rebuilder.NEW_KEY);
    }
    int position = nextPlace();
    Search.link(this, key, hash, position);
    store(position, key, hash);
    return position;
  }

  /** Adds an entry whose key is known to be absent, and returns its position. */
  public int append(K key, int hash, V value) {
    int position = append(key, hash);
    setValueAt(position, value);
    return position;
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
        || followsLinks()
        || Search.firstTagged(this, hash) < position) {
      return false;
    }
    Search.tag(this, hash, position);
    hashes[position] = hash;
    countAppend(position + 1);
    cells[position << shift] = key;
    return true;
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
    return add(key, hash(key));
  }

  /** As {@link #add(Object)}, for a key whose hash is known. */
  public boolean add(K key, int hash) {
    if (appendsByTag(key, hash, rare.shift)) {
      return true;
    } else if (find(key, hash) >= 0) {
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
    Search.unlink(this, position);
    delete(position);
  }

  /** Removes each entry whose position passes a test, and returns how many. It may shrink. */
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
    if (movesByLinks(position, false) || position == end - 1) {
      return position;
    }
    checkNotPinned();
    int from = end == places() ? makeRoomToMove(position, Rebuilder.MOVE_TO_END) : position;
    move(from, end++);
    return end - 1;
  }

  /** Makes the entry at a live position the first, in amortised O(1). Returns its new position. */
  public int moveToFront(int position) {
    if (movesByLinks(position, true) || position == first()) {
      return position;
    }
    checkNotPinned();
    int from = first() == 0 ? makeRoomToMove(position, Rebuilder.MOVE_TO_FRONT) : position;
    int front = first() - 1;
    markRun(0, front - 1);
    move(from, front);
    return front;
  }

  /** Returns where the entry at a position is after the rebuild. */
  private int makeRoomToMove(int position, int need) {
    int rank = 0;
    for (int earlier = first(); earlier != position && earlier >= 0; earlier = after(earlier)) {
      rank++;
    }
    Rebuilder.makeRoom(this, need);
    return first() + rank;
  }

  private void move(int from, int to) {
    Search.relink(this, from, to);
    copyEntry(from, to);
    markDeleted(from);
    countMove();
  }

  /** Adds or overwrites with each entry of a table with the same kind of values, in its order. */
  public void putAll(OrderedTable<? extends K, ? extends V> other) {
    if (places() == 0 && other.size > 0 && canCopyLayout(other)) {
      checkNotShared();
      int[] copiedIndex = other.index == null ? null : other.index.clone();
      takeArrays(other, other.places());
      index = copiedIndex;
      takeCounts(other);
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

  /** A copy of the arrays must be right for this table, and not much larger than need be. */
  private boolean canCopyLayout(OrderedTable<?, ?> other) {
    return values() == other.values()
        && (rare == other.rare || options().equals(other.options()))
        && rare.requestedCapacity == 0
        && !isPinned()
        && !followsLinks()
        && !other.followsLinks()
        && other.rare.overflow == null
        && other.size >= other.places() / 4
        && (other.index == null
            || (other.size >= other.places() / 2
                && other.size >= threshold(other.bucketCount()) / 4));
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
    if (other != this) {
      OrderedTable<K, V> spare = new OrderedTable<>(values());
      spare.configure(other.options());
      checkNotShared();
      other.swap(spare);
      swap(spare);
    }
  }

  private void adopt(OrderedTable<K, V> other) {
    cells = other.cells;
    hashes = other.hashes;
    index = other.index;
    rare = other.rare;
    takeCounts(other);
  }

  @Override
  public int capacity() {
    return Rebuilder.capacity(this);
  }

  @Override
  public int bucketCount() {
    return index != null || places() == 0
        ? Rebuilder.slotCount(this)
        : slotsFor(Rebuilder.inlineLimit(this));
  }

  @Override
  public void maxLoadFactor(float factor) {
    Options<K> before = options();
    Options<K> after = before.maxLoadFactor(factor);
    checkLoadFactor(after.maxLoadFactor());
    RareState own = ownRare();
    own.options = after;
    try {
      int slots = Rebuilder.slotsToHold(this, size);
      if (slots != Rebuilder.slotCount(this) || places() > Rebuilder.reach(this, slots)) {
        Rebuilder.rebuild(this, places(), slots);
      }
    } catch (OutOfMemoryError e) {
      own.options = before;
      throw e;
    }
    own.requestedCapacity = Math.min(own.requestedCapacity, maxSize());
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
    if (buckets > bucketCount()) {
      // The entries grow too: the new slots are there to be filled without another allocation.
      int count = Math.max(size, Rebuilder.owedCapacity(this));
      int slots = Math.max(powerOfTwoFrom(buckets), slotsFor(count));
      Rebuilder.rebuild(this, Math.max(places(), threshold(slots)), slots);
    } else if (places() > 0) {
      if (index != null) {
        Index.wearOut(index);
      }
      Rebuilder.rebuild(this, places(), Rebuilder.slotCount(this));
    }
  }

  /** Gives memory back after a removal, if the options ask for that. Cursors outlive it. */
  public void shrinkIfSparse() {
    if (options().shrinksWhenSparse()) {
      Rebuilder.shrinkIfSparse(this);
    }
  }

  @Override
  public void shrinkToFit() {
    Rebuilder.rebuild(this, size, Rebuilder.fewestSlots(this, size));
    if (!rare.shared) {
      rare.requestedCapacity = 0;
    }
  }

  @Override
  public void clear() {
    if (size > 0) {
      checkNotPinned();
      checkOrder();
      int[] index = this.index;
      if (index != null && Search.unlinkAll(this, index)) {
        Index.renewAllowance(index, 0);
      }
      if (rare.overflow != null) {
        rare.overflow = null;
      }
      deleteAll();
    }
  }

  @Override
  public void clearAndFree() {
    clear();
    shrinkToFit();
  }

  @Override
  public TableStats stats() {
    long total = 0;
    int longest = 0;
    for (int position = first(); position >= 0; position = after(position)) {
      int probes = Search.probesTo(this, position);
      total += probes;
      longest = Math.max(longest, probes);
    }
    double mean = size == 0 ? 0 : (double) total / size;
    long bytes = (isShared() ? CONTAINER_BYTES : OBJECT_BYTES) + arrayBytes();
    return new TableStats(size, bucketCount(), end - size, mean, longest, bytes);
  }

  /** Fory calls this before it copies field by field, which would leave stale hashes behind. */
  @SuppressWarnings("UnusedMethod")
  private Object writeReplace() {
    throw ReflectionGuard.copyRefused();
  }
}
