package dev.densemap.core.ordered;

import dev.densemap.Options;
import dev.densemap.core.Table;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of the ordered engine that stores: entries side by side, in order.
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
 * <p>A table with a {@link Ring} takes its order from that, and has no runs. Each of its tombstones
 * names the one that was the vacancy before it, and inserts fill them all before {@code end} moves.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class Entries<K extends @Nullable Object, V extends @Nullable Object>
    extends Table {
  /** Stands for the null key, because null marks a tombstone: it is the cheapest thing to store. */
  static final Object NULL_KEY = new Object();

  static final @Nullable Object[] NO_CELLS = {};
  static final int[] NO_HASHES = {};

  /** What adding or removing a key adds to the mod count. The bits below it count the moves. */
  private static final int CHANGE = 16;

  @Nullable Object[] cells;
  int[] hashes;
  Extras extras;
  int end;
  private int modCount;

  Entries(Extras extras, @Nullable Object[] cells, int[] hashes) {
    this.extras = extras;
    this.cells = cells;
    this.hashes = hashes;
  }

  /** Returns the extras, for a change to them. */
  final Extras ownExtras() {
    checkNotShared();
    extras = extras.writable();
    return extras;
  }

  /** Returns whether many faces may hold this table, which is then empty and cannot be written. */
  public final boolean isShared() {
    return extras.blank;
  }

  final void checkNotShared() {
    if (isShared()) {
      throw new AssertionError("a face wrote to a shared table");
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public final Options<K> options() {
    return (Options<K>) extras.options;
  }

  @Override
  protected final void addPins(int delta) {
    ownExtras().pins += delta;
  }

  @Override
  protected final boolean isPinned() {
    return extras.pins > 0;
  }

  @Override
  public final int modCount() {
    return modCount;
  }

  /** Returns a small number that adding or removing a key keeps, and that any move alters. */
  public final int stamp() {
    return modCount & (CHANGE - 1);
  }

  /** Records that a key came or went. */
  final void countChange() {
    modCount += CHANGE;
  }

  /** Records a move, a rebuild or a wholesale change, after which positions mean nothing. */
  final void countMove() {
    modCount += CHANGE + 1;
  }

  /** Returns what is kept with each key. */
  public final ValueKind values() {
    return extras.values;
  }

  /** Returns whether there is a reference beside each key. */
  public final boolean hasValues() {
    return extras.shift != 0;
  }

  /** Returns the key's cell: null in a tombstone, and {@link #NULL_KEY} for the null key. */
  final @Nullable Object cellAt(int position) {
    return cells[position << extras.shift];
  }

  /** Returns the key at a live position. */
  public final K keyAt(int position) {
    return keyIn(cellAt(position));
  }

  /** As {@link #keyAt(int)}, given this table's kind of values. */
  public final K keyAt(int position, ValueKind values) {
    return keyIn(cells[position << values.shift()]);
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

  /**
   * Returns the value at a live position, in a table of {@link ValueKind#INTS}; 0 for a new key.
   */
  public final int intAt(int position) {
    return ((int[]) column())[position];
  }

  /** Sets what {@link #intAt} returns. */
  public final void setIntAt(int position, int value) {
    ((int[]) column())[position] = value;
  }

  /**
   * Returns the value at a live position, in a table of {@link ValueKind#LONGS}; 0 for a new key.
   */
  public final long longAt(int position) {
    return ((long[]) column())[position];
  }

  /** Sets what {@link #longAt} returns. */
  public final void setLongAt(int position, long value) {
    ((long[]) column())[position] = value;
  }

  /**
   * Returns the value at a live position, in a table of {@link ValueKind#DOUBLES}; 0 for a new key.
   */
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
    return extras.column;
  }

  /** Returns whether this very key object is at a position, which may be out of date. */
  public final boolean holdsAt(int position, @Nullable Object key) {
    return holdsAt(position, key, values());
  }

  final boolean holdsAt(int position, @Nullable Object key, ValueKind values) {
    return position < end && cells[position << values.shift()] == (key == null ? NULL_KEY : key);
  }

  final boolean isLive(int position) {
    return cellAt(position) != null;
  }

  /** Returns the position after the run of tombstones that starts here, or ends here. */
  final int overRun(int tombstone) {
    return Math.max(tombstone, hashes[tombstone]) + 1;
  }

  /** Returns the position before the run of tombstones that ends here, or starts here. */
  final int backOverRun(int tombstone) {
    return Math.min(tombstone, hashes[tombstone]) - 1;
  }

  private void markRun(int first, int last) {
    hashes[first] = last;
    hashes[last] = first;
  }

  /** Returns the first live position, or -1. */
  public final int first() {
    return after(-1);
  }

  /** Returns the last live position, or -1. */
  public final int last() {
    return extras.ring == null ? end - 1 : stepInRing(extras.ring, -1, false);
  }

  /** Returns whether there are no entries, from the field that a lookup reads anyway. */
  public final boolean isEmpty() {
    return end == 0;
  }

  /** Returns the live position after one that is live or was the last removed, or -1. */
  public final int after(int position) {
    if (extras.ring != null) {
      return stepInRing(extras.ring, position, true);
    }
    int next = position + 1;
    if (next >= end) {
      return -1;
    }
    return isLive(next) ? next : overRun(next);
  }

  /** Returns the live position before one that is live or was the last removed, or -1. */
  public final int before(int position) {
    if (extras.ring != null) {
      return stepInRing(extras.ring, position, false);
    }
    int previous = Math.min(position, end) - 1;
    return previous < 0 || isLive(previous) ? previous : backOverRun(previous);
  }

  /** Racing writers can tie a loop in a ring, but only where two neighbours disagree. */
  private int stepInRing(int[] ring, int position, boolean forward) {
    int next = forward ? Ring.after(ring, position) : Ring.before(ring, position);
    int back = forward ? Ring.before(ring, next) : Ring.after(ring, next);
    if ((next >= 0 && !isLive(next)) || (back != position && (position < 0 || isLive(position)))) {
      throw corrupted();
    }
    return next;
  }

  /** Calls the action with each live position in order, and throws if it changes the keys. */
  public final void forEachPosition(IntConsumer action) {
    int expected = modCount;
    for (int position = first(); position >= 0; position = after(position)) {
      action.accept(position);
      checkUnchanged(expected);
    }
  }

  /** Calls the action with each key and value in order, and throws if it changes the keys. */
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action, "action");
    int expected = modCount;
    for (int position = first(); position >= 0; position = after(position)) {
      action.accept(keyAt(position), valueAt(position));
      checkUnchanged(expected);
    }
  }

  /** Replaces each value in order, and throws if the function changes the keys. */
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function, "function");
    int expected = modCount;
    for (int position = first(); position >= 0; position = after(position)) {
      V value = function.apply(keyAt(position), valueAt(position));
      checkUnchanged(expected);
      setValueAt(position, value);
    }
  }

  /** Returns the first position of a map that holds this value, or -1. */
  public final int findValue(@Nullable Object value) {
    int position = first();
    while (position >= 0 && !Objects.equals(value, valueAt(position))) {
      position = after(position);
    }
    return position;
  }

  /** Returns how many entries the arrays have room for. */
  final int places() {
    return hashes.length;
  }

  /** Returns how many places inserts can take before a rebuild. */
  final int freePlaces() {
    return places() - (extras.ring == null ? end : size);
  }

  /** Copies a value, boxed or not, from a table that keeps the same kind. A set takes nothing. */
  final void copyValue(Entries<?, ?> source, int from, int to) {
    if (hasValues()) {
      cells[2 * to + 1] = source.cells[2 * from + 1];
    } else if (extras.column != null) {
      Column.copy(source.column(), from, extras.column, to);
    }
  }

  /** Copies an entry to another position. Every move of an entry starts with this. */
  final void copyEntry(int from, int to) {
    Object key = cellAt(from);
    hashes[to] = hashes[from];
    cells[to << extras.shift] = key;
    copyValue(this, from, to);
    if (extras.overflow != null) {
      extras.overflow.follow(key, from, to);
    }
    if (extras.ring != null) {
      Ring.follow(extras.ring, from, to);
    }
  }

  /** Lets go of the key and value at a position. */
  final void erase(int position) {
    int shift = extras.shift;
    cells[position << shift] = null;
    cells[(position << shift) + shift] = null;
    if (extras.column != null) {
      Column.erase(extras.column, position);
    }
  }

  /** Leaves a tombstone at a live position, and joins it to the runs on either side. */
  final void bury(int position) {
    erase(position);
    int[] ring = extras.ring;
    if (ring != null) {
      Ring.remove(ring, position);
      hashes[position] = Ring.vacancy(ring);
      Ring.setVacancy(ring, position);
      end = size == 1 ? 0 : end;
      return;
    }
    int first = position > 0 && !isLive(position - 1) ? hashes[position - 1] : position;
    if (position == end - 1) {
      end = first;
    } else {
      markRun(first, isLive(position + 1) ? position : hashes[position + 1]);
    }
  }

  /** Records that the positions before this one are tombstones. */
  final void markFront(int first) {
    if (first > 0) {
      markRun(0, first - 1);
    }
  }

  /**
   * Closes the gaps between the entries, and leaves one of this length before them. Positions
   * change, so the index must be rebuilt.
   */
  final void compact(int gap) {
    if (extras.ring != null) {
      fillGapsFromEnd();
    } else if (end > size) {
      int to = 0;
      for (int from = first(); from >= 0; from = after(from), to++) {
        if (from != to) {
          copyEntry(from, to);
          erase(from);
        }
      }
    }
    for (int from = gap == 0 ? -1 : size - 1; from >= 0; from--) {
      copyEntry(from, gap + from);
      erase(from);
    }
    markFront(gap);
    end = gap + size;
  }

  /** In a ring, positions say nothing of order, so only the entries beyond the size need move. */
  private void fillGapsFromEnd() {
    for (int from = size, to = 0; from < end; from++) {
      if (isLive(from)) {
        while (isLive(to)) {
          to++;
        }
        copyEntry(from, to);
        erase(from);
      }
    }
  }

  /** Takes copies of a table's arrays, or its own, with this many places. It allocates first. */
  final void takeArrays(Entries<?, ?> source, int places) {
    Object column = extras.column == null ? null : Column.resized(source.column(), places);
    int[] ring = extras.ring == null ? null : Ring.resized(extras.ring, places);
    int[] newHashes = places == 0 ? NO_HASHES : Arrays.copyOf(source.hashes, places);
    cells = places == 0 ? NO_CELLS : Arrays.copyOf(source.cells, places << extras.shift);
    hashes = newHashes;
    if (column != null) {
      extras.column = column;
    }
    if (ring != null) {
      extras.ring = ring;
    }
  }
}
