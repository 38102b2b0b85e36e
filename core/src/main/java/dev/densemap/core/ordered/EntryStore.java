package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.Table;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The fields of an {@link OrderedTable}, and all that goes by position and needs no search. The
 * entries lie side by side, in order.
 *
 * <pre>
 *   position     0       1      2      3      4       5      end
 *   cells    | k0 v0 |   -   |  -   |  -   | k4 v4 | k5 v5 |  -   ...   a set has no value cells
 *   hashes   |  h0   | -&gt; 3  |      | -&gt; 1 |  h4   |  h5   |      ...
 * </pre>
 *
 * <p>A removal leaves a tombstone: null cells. The tombstones at the two ends of a run name each
 * other where their hashes were, so a step over any run is O(1). The entry before {@code end} is
 * always live. A run at the front is also the room for entries that move there.
 *
 * <p>A table that {@linkplain #followsLinks follows links} has no runs: {@link AccessOrder} keeps
 * its order and its tombstones. No other class sees the links.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class EntryStore<K extends @Nullable Object, V extends @Nullable Object>
    extends Table {
  /** Stands for the null key, because null marks a tombstone: it is the cheapest thing to store. */
  static final Object NULL_KEY = new Object();

  static final @Nullable Object[] NO_CELLS = {};
  static final int[] NO_HASHES = {};

  /** What adding or removing a key adds to the mod count. The bits below it count the moves. */
  private static final int CHANGE = 16;

  @Nullable Object[] cells;
  int[] hashes;
  RareState rare;
  int end;
  private int modCount;

  /** See {@link Index}. While it is null, the {@link Tags} stand in for it. */
  int @Nullable [] index;

  long lowTags;
  long highTags;

  EntryStore(RareState rare, @Nullable Object[] cells, int[] hashes) {
    this.rare = rare;
    this.cells = cells;
    this.hashes = hashes;
  }

  /** Returns the rare state, for a change to it. */
  final RareState ownRare() {
    checkNotShared();
    if (rare.shared) {
      rare = new RareState(rare.kind, false);
    }
    return rare;
  }

  /** Returns whether many containers may hold this table, which is then empty and read-only. */
  public final boolean isShared() {
    return rare.blank;
  }

  final void checkNotShared() {
    if (isShared()) {
      throw new AssertionError("a container wrote to a shared table");
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public final Options<K> options() {
    return (Options<K>) rare.options;
  }

  @Override
  protected final void addPins(int delta) {
    ownRare().pins += delta;
  }

  @Override
  protected final boolean isPinned() {
    return rare.pins > 0;
  }

  /** Returns what the container has {@linkplain #attach attached}, or null. */
  public final @Nullable Object attachment() {
    return rare.attachment;
  }

  /** Keeps an object for a container, which has no field to spare for what few tables need. */
  public final void attach(@Nullable Object attachment) {
    if (attachment != attachment()) {
      ownRare().attachment = attachment;
    }
  }

  /** Returns the hasher. */
  public final Hasher<@Nullable Object> hasher() {
    return rare.hasher == null ? Hasher.natural() : rare.hasher;
  }

  /** Returns whether the container moves an entry to the end when it is used. */
  public final boolean accessOrder() {
    return rare.accessOrder;
  }

  /**
   * Sets what {@link #accessOrder()} returns. The engine never moves an entry by itself, but an
   * empty table takes links, which make the container's moves cheap and stay with the entries.
   */
  public final void accessOrder(boolean accessOrder) {
    if (accessOrder != accessOrder()) {
      ownRare().accessOrder = accessOrder;
      if (size == 0 && hasValues()) {
        rare.links = accessOrder ? AccessOrder.create(places()) : null;
      }
    }
  }

  final boolean followsLinks() {
    return rare.links != null;
  }

  @Override
  public final int modCount() {
    return modCount;
  }

  /** Returns a small number that adding or removing a key keeps, and that any move alters. */
  public final int stamp() {
    return modCount & (CHANGE - 1);
  }

  /** Returns about how many keys have been added or removed. */
  final int changes() {
    return Integer.divideUnsigned(modCount, CHANGE);
  }

  /** Records a move, a rebuild or a wholesale change, after which positions mean nothing. */
  final void countMove() {
    modCount += CHANGE + 1;
  }

  @Override
  public final ConcurrentModificationException concurrentChange(String problem) {
    String cause = "; in access order, get is a write: it reorders, and threads need a write lock";
    return super.concurrentChange(accessOrder() ? problem + cause : problem);
  }

  /** Returns what is kept with each key. */
  public final ValueKind values() {
    return rare.kind;
  }

  /** Returns whether there is a reference beside each key. */
  public final boolean hasValues() {
    return rare.shift != 0;
  }

  /** Returns the key's cell: null in a tombstone, and {@link #NULL_KEY} for the null key. */
  final @Nullable Object cellAt(int position) {
    return cells[position << rare.shift];
  }

  /** Returns the key at a live position. */
  public final K keyAt(int position) {
    return keyIn(cellAt(position));
  }

  /** As {@link #keyAt(int)}, given this table's kind of values. */
  public final K keyAt(int position, ValueKind kind) {
    return keyIn(cells[position << kind.shift()]);
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  private K keyIn(@Nullable Object cell) {
    return cell == NULL_KEY ? null : (K) cell;
  }

  /** Returns the cached hash at a live position. */
  public final int hashAt(int position) {
    return hashes[position];
  }

  /** Returns the value at a live position, in a table of {@link ValueKind#OBJECTS}. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public final V valueAt(int position) {
    return (V) cells[2 * position + 1];
  }

  /** Sets the value at a live position, in a table of {@link ValueKind#OBJECTS}. */
  public final void setValueAt(int position, V value) {
    cells[2 * position + 1] = value;
  }

  /** As {@link #setValueAt}, and returns the value before. */
  public final V replaceValueAt(int position, V value) {
    V before = valueAt(position);
    setValueAt(position, value);
    return before;
  }

  /** Returns the value at a live position in a table of ints; 0 for a new key. */
  public final int intAt(int position) {
    return ((int[]) column())[position];
  }

  /** Sets what {@link #intAt} returns. */
  public final void setIntAt(int position, int value) {
    ((int[]) column())[position] = value;
  }

  /** Returns the value at a live position in a table of longs; 0 for a new key. */
  public final long longAt(int position) {
    return ((long[]) column())[position];
  }

  /** Sets what {@link #longAt} returns. */
  public final void setLongAt(int position, long value) {
    ((long[]) column())[position] = value;
  }

  /** Returns the value at a live position in a table of doubles; 0 for a new key. */
  public final double doubleAt(int position) {
    return Double.longBitsToDouble(longAt(position));
  }

  /** Sets what {@link #doubleAt} returns. */
  public final void setDoubleAt(int position, double value) {
    setLongAt(position, Double.doubleToRawLongBits(value));
  }

  /** Returns the value at a live position of any map, boxed if need be. */
  @SuppressWarnings("unchecked")
  public final V boxedAt(int position) {
    return hasValues() ? valueAt(position) : (V) Column.boxed(values(), column(), position);
  }

  /** Sets what {@link #boxedAt} returns. A table of unboxed values refuses null. */
  public final void setBoxedAt(int position, V value) {
    if (hasValues()) {
      setValueAt(position, value);
    } else {
      Column.unbox(values(), column(), position, Objects.requireNonNull(value, "value"));
    }
  }

  @SuppressWarnings("NullAway") // Only tables of unboxed values get here.
  private Object column() {
    return rare.column;
  }

  /** Returns whether this very key object is at a position, which may be out of date. */
  public final boolean holdsAt(int position, @Nullable Object key) {
    return position < end && cellAt(position) == (key == null ? NULL_KEY : key);
  }

  final boolean isLive(int position) {
    return cellAt(position) != null;
  }

  /** Returns the other end of the run of tombstones that starts or ends here. */
  private int farEndOfRun(int tombstone) {
    return hashes[tombstone];
  }

  /** Returns the position after the run of tombstones that starts here, or ends here. */
  final int overRun(int tombstone) {
    return Math.max(tombstone, farEndOfRun(tombstone)) + 1;
  }

  /** Records a run of tombstones, unless it is empty. */
  final void markRun(int first, int last) {
    if (first <= last) {
      hashes[first] = last;
      hashes[last] = first;
    }
  }

  /** Returns the first live position, or -1. */
  public final int first() {
    return after(-1);
  }

  /** Returns the last live position, or -1. */
  public final int last() {
    return before(-1);
  }

  /** Returns the live position after one that is live or was the last removed, or -1. */
  public final int after(int position) {
    if (rare.links != null) {
      return followLink(rare.links, position, false);
    }
    int next = position + 1;
    if (next >= end) {
      return -1;
    }
    return isLive(next) ? next : overRun(next);
  }

  /** Returns the live position before one that is live or was the last removed, or -1. */
  final int before(int position) {
    if (rare.links != null) {
      return followLink(rare.links, position, true);
    } else if (position < 0) {
      return end - 1;
    }
    int previous = Math.min(position, end) - 1;
    return previous < 0 || isLive(previous)
        ? previous
        : Math.min(previous, farEndOfRun(previous)) - 1;
  }

  /** Returns {@link #after}, or if reversed {@link #before}. Both start again from -1. */
  public final int step(int position, boolean reversed) {
    return reversed ? before(position) : after(position);
  }

  /** As {@link #step}, for a caller that counts the entries and knows that there is another. */
  public final int stepToEntry(int position, boolean reversed) {
    int next = step(position, reversed);
    if (next < 0) {
      throw tangled();
    }
    return next;
  }

  @Override
  public final int nextPosition(int position) {
    return stepToEntry(position, false);
  }

  private int followLink(int[] links, int position, boolean reversed) {
    int next = AccessOrder.step(links, position, reversed, position >= 0 && !isLive(position));
    if (next >= 0 ? !isLive(next) : (next == AccessOrder.TANGLED || (position < 0 && size > 0))) {
      throw tangled();
    }
    return next;
  }

  /** Throws if racing threads have tangled the links. A write that relies on them asks first. */
  final void checkOrder() {
    // The step after the last entry must close the ring.
    for (int left = size, at = -1; left >= 0 && followsLinks(); left--) {
      at = after(at);
      if ((at < 0) != (left == 0)) {
        throw tangled();
      }
    }
  }

  private ConcurrentModificationException tangled() {
    return concurrentChange("the table's order was corrupted by racing writers");
  }

  /** Calls the action with each live position in order, and throws if it changes the keys. */
  public final void forEachPosition(IntConsumer action) {
    int expected = modCount;
    for (int position = first(); position >= 0; position = after(position)) {
      action.accept(position);
      checkUnchanged(expected);
    }
  }

  /** As {@link #forEachPosition}, with each key and value, and in either order. */
  public final void forEach(BiConsumer<? super K, ? super V> action, boolean reversed) {
    Objects.requireNonNull(action, "action");
    int expected = modCount;
    for (int at = step(-1, reversed); at >= 0; at = step(at, reversed)) {
      action.accept(keyAt(at, ValueKind.OBJECTS), valueAt(at));
      checkUnchanged(expected);
    }
  }

  /** Returns how many entries the arrays have room for. */
  final int places() {
    return hashes.length;
  }

  /** Returns how many places inserts can take before a rebuild. */
  final int freePlaces() {
    return places() - (followsLinks() ? size : end);
  }

  /** Returns the free place that the next key takes. */
  final int nextPlace() {
    return rare.links != null && size < end ? AccessOrder.vacancy(rare.links) : end;
  }

  /** Stores a key at {@link #nextPlace}, as the last. */
  final void store(int position, K key, int hash) {
    if (rare.links != null) {
      AccessOrder.append(rare.links, hashes, position);
    }
    hashes[position] = hash;
    countAppend(Math.max(position + 1, end));
    cells[position << rare.shift] = key == null ? NULL_KEY : key;
  }

  final void countAppend(int newEnd) {
    end = newEnd;
    size++;
    modCount += CHANGE;
  }

  /** Removes the entry at a live position, which the index must no longer name. */
  final void delete(int position) {
    markDeleted(position);
    size--;
    modCount += CHANGE;
  }

  /** Leaves a tombstone at a live position, and joins it to the runs on either side. */
  final void markDeleted(int position) {
    int shift = rare.shift;
    cells[position << shift] = null;
    cells[(position << shift) + shift] = null;
    if (rare.column != null) {
      Column.erase(rare.column, position, position + 1);
    }
    if (rare.links != null) {
      AccessOrder.remove(rare.links, hashes, position);
      end = size == 1 ? 0 : end;
      return;
    }
    int first = position == 0 ? 0 : edgeOfRun(position - 1, position);
    if (position == end - 1) {
      end = first;
    } else {
      markRun(first, edgeOfRun(position + 1, position));
    }
  }

  /**
   * Returns the far end of a neighbour's run, or this position if the neighbour is live. Under
   * churn that is a coin toss, so it takes no branch.
   */
  private int edgeOfRun(int neighbour, int position) {
    return position + ((farEndOfRun(neighbour) - position) & ((isLive(neighbour) ? 1 : 0) - 1));
  }

  /** Removes every entry. The index must no longer name any. */
  final void deleteAll() {
    if (size < end / 2) {
      for (int position = first(); position >= 0; position = after(position)) {
        erase(position, position + 1);
      }
    } else {
      erase(0, end);
    }
    if (rare.links != null) {
      AccessOrder.clear(rare.links);
    }
    countMove();
    size = 0;
    end = 0;
  }

  private void erase(int from, int to) {
    Arrays.fill(cells, from << rare.shift, to << rare.shift, null);
    if (rare.column != null) {
      Column.erase(rare.column, from, to);
    }
  }

  /** Makes an entry the last or the first by its links, and returns false if there are none. */
  final boolean movesByLinks(int position, boolean front) {
    int[] links = rare.links;
    if (links != null && !AccessOrder.isAtEnd(links, position, front)) {
      checkNotPinned();
      AccessOrder.moveToEnd(links, position, front);
      countMove();
    }
    return links != null;
  }

  /** Copies a value, boxed or not, from a table that keeps the same kind. A set takes nothing. */
  final void copyValue(EntryStore<?, ?> source, int from, int to) {
    if (hasValues()) {
      cells[2 * to + 1] = source.cells[2 * from + 1];
    } else if (rare.column != null) {
      Column.copy(source.column(), from, rare.column, to);
    }
  }

  /** Copies an entry to another position. Every move of an entry starts with this. */
  final void copyEntry(int from, int to) {
    Object key = cellAt(from);
    hashes[to] = hashes[from];
    cells[to << rare.shift] = key;
    copyValue(this, from, to);
    if (rare.overflow != null) {
      rare.overflow.follow(key, from, to);
    }
    if (rare.links != null) {
      AccessOrder.follow(rare.links, from, to);
    }
  }

  /**
   * Closes the gaps between the entries, and leaves one of this length before them. Positions
   * change, so the index must be rebuilt.
   */
  final void compact(int gap) {
    // With links, positions say nothing of order, so only the entries beyond the size need move.
    boolean linked = followsLinks();
    int size = this.size;
    int end = this.end;
    for (int base = linked || end == size ? size : 0, to = 0; base < end; base += Long.SIZE) {
      // Listing the live places first spares a mispredicted branch for every other one.
      long live = 0;
      for (int at = Math.min(base + Long.SIZE, end) - 1; at >= base; at--) {
        live = 2 * live + (isLive(at) ? 1 : 0);
      }
      for (; live != 0; live &= live - 1, to++) {
        int from = base + Long.numberOfTrailingZeros(live);
        while (linked && isLive(to)) {
          to++;
        }
        if (from != to) {
          copyEntry(from, to);
        }
      }
    }
    erase(size, Math.max(size, end));
    for (int from = gap == 0 ? -1 : size - 1; from >= 0; from--) {
      copyEntry(from, gap + from);
    }
    erase(0, gap);
    markRun(0, gap - 1);
    this.end = gap + size;
  }

  /** Takes copies of a table's arrays, or its own, with this many places. It allocates first. */
  final void takeArrays(EntryStore<?, ?> source, int places) {
    if (places < places()) {
      checkOrder();
    }
    Object column = rare.column == null ? null : Column.resized(source.column(), places);
    int[] links = rare.links == null ? null : AccessOrder.resized(rare.links, places);
    int[] newHashes = places == 0 ? NO_HASHES : Arrays.copyOf(source.hashes, places);
    cells =
        places == 0 ? NO_CELLS : Arrays.copyOf(source.cells, places << rare.shift, Object[].class);
    hashes = newHashes;
    if (column != null || links != null) {
      rare.column = column;
      rare.links = links;
    }
  }

  /** Takes all that another table has. */
  final void adopt(EntryStore<?, ?> other) {
    cells = other.cells;
    hashes = other.hashes;
    rare = other.rare;
    takeIndex(other, other.index);
  }

  /** Takes another table's counts and tags, and its index or a copy of that. */
  final void takeIndex(EntryStore<?, ?> other, int @Nullable [] index) {
    this.index = index;
    countMove();
    lowTags = other.lowTags;
    highTags = other.highTags;
    end = other.end;
    size = other.size;
  }

  /** Returns the heap that the arrays and the overflow take. */
  final long arrayBytes() {
    long bytes = rare.overflow == null ? 0 : rare.overflow.bytes();
    if (places() > 0) {
      bytes += arrayBytes(cells.length, 4) + arrayBytes(places(), 4);
      bytes += rare.column == null ? 0 : arrayBytes(places(), Column.bytesPerValue(rare.column));
    }
    bytes += rare.links == null ? 0 : arrayBytes(rare.links.length, 4);
    return bytes + (index == null ? 0 : arrayBytes(index.length, 4));
  }
}
