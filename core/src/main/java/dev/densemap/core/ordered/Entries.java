package dev.densemap.core.ordered;

import dev.densemap.core.Table;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The lower layer of the ordered engine: entries side by side, in insertion order.
 *
 * <pre>
 *   position    0      1      2      3     end
 *   cells    |  -   | k1 v1 |  -   | k3 v3 |  -   ...     a set has no value cells
 *   hashes   |  1   |  h1   |      |  h3   |      ...
 * </pre>
 *
 * <p>A removal leaves a tombstone: null cells. The entry before {@code end} is always live, and if
 * position 0 is a tombstone its hash holds the first live position, so both ends are one read away.
 * Both arrays are null until there is room for an entry.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class Entries<K extends @Nullable Object, V extends @Nullable Object>
    extends Table {
  /** Stands for the null key, because null marks a tombstone: it is the cheapest thing to store. */
  static final Object NULL_KEY = new Object();

  /** Shifts a position to its key's cell: 1 in a map, 0 in a set. */
  final byte shift;

  @SuppressWarnings("NullAway.Init") // Only positions below end are ever read.
  @Nullable Object[] cells;

  @SuppressWarnings("NullAway.Init")
  int[] hashes;

  int end;
  int modCount;

  Entries(boolean hasValues) {
    shift = (byte) (hasValues ? 1 : 0);
  }

  @Override
  public final int modCount() {
    return modCount;
  }

  /** Returns whether there is a value beside each key. */
  public final boolean hasValues() {
    return shift != 0;
  }

  /** Returns the key at a live position. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public final K keyAt(int position) {
    Object stored = cells[position << shift];
    return stored == NULL_KEY ? null : (K) stored;
  }

  /** Returns the value at a live position of a map. */
  @SuppressWarnings({"unchecked", "NullAway"})
  public final V valueAt(int position) {
    return (V) cells[2 * position + 1];
  }

  /** Sets the value at a live position of a map. */
  public final void setValueAt(int position, V value) {
    cells[2 * position + 1] = value;
  }

  /** Sets the value at a live position of a map, and returns the one before. */
  public final V replaceValueAt(int position, V value) {
    V before = valueAt(position);
    setValueAt(position, value);
    return before;
  }

  /** Returns the cached hash at a live position. */
  public final int hashAt(int position) {
    return hashes[position];
  }

  /** Returns whether this very key object is at a position, which may be out of date. */
  public final boolean holdsAt(int position, @Nullable Object key) {
    return position < end && cells[position << shift] == (key == null ? NULL_KEY : key);
  }

  final boolean isLive(int position) {
    return cells[position << shift] != null;
  }

  /** Returns the first live position, or -1. */
  public final int first() {
    if (end == 0) {
      return -1;
    }
    return isLive(0) ? 0 : hashes[0];
  }

  /** Returns the last live position, or -1. */
  public final int last() {
    return end - 1;
  }

  /** Returns the next live position after this one, or -1. */
  public final int after(int position) {
    for (int next = position + 1; next < end; next++) {
      if (isLive(next)) {
        return next;
      }
    }
    return -1;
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
    for (int position = Math.max(first(), 0), stop = end; position < stop; position++) {
      if (isLive(position)) {
        action.accept(keyAt(position), valueAt(position));
        checkUnchanged(expected);
      }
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

  /** Returns how many entries the arrays have places for. */
  final int allocated() {
    return hashes == null ? 0 : hashes.length;
  }

  /** Copies an entry to another position. */
  final void copyEntry(int from, int to) {
    hashes[to] = hashes[from];
    cells[to << shift] = cells[from << shift];
    if (hasValues()) {
      cells[2 * to + 1] = cells[2 * from + 1];
    }
  }

  /**
   * Returns a buffer for one block of a compaction. G1 puts a memory fence after each reference
   * stored in an old array, but none in a new one and just one after a bulk copy.
   */
  final @Nullable Object[] newBuffer() {
    return new Object[Math.min(size, Long.SIZE) << shift];
  }

  /** Leaves a tombstone at a live position. */
  final void bury(int position) {
    int first = first();
    cells[position << shift] = null;
    cells[(position << shift) + shift] = null;
    if (--size == 0) {
      end = 0;
    } else if (position == first) {
      hashes[0] = after(position);
    } else if (position == end - 1) {
      do {
        end--;
      } while (!isLive(end - 1));
    }
  }

  /**
   * Closes the gaps that tombstones leave. Positions change, so the index must be rebuilt.
   *
   * @param buffer from {@link #newBuffer}, or null to move the cells one by one
   */
  void compact(@Nullable Object @Nullable [] buffer) {
    int to = 0;
    // Liveness is gathered a block at a time: a branch on each entry would be a coin toss.
    for (int block = first(); block < end; block += Long.SIZE) {
      long live = 0;
      for (int offset = Math.min(Long.SIZE, end - block) - 1; offset >= 0; offset--) {
        live = (live << 1) | (isLive(block + offset) ? 1 : 0);
      }
      int start = to;
      @Nullable Object[] target = buffer == null ? cells : buffer;
      for (int cell = buffer == null ? to << shift : 0; live != 0; live &= live - 1) {
        int from = block + Long.numberOfTrailingZeros(live);
        hashes[to++] = hashes[from];
        target[cell++] = cells[from << shift];
        if (hasValues()) {
          target[cell++] = cells[2 * from + 1];
        }
      }
      if (buffer != null) {
        System.arraycopy(buffer, 0, cells, start << shift, (to - start) << shift);
      }
    }
    Arrays.fill(cells, to << shift, end << shift, null);
    end = to;
  }

  /** Takes new arrays. For a few entries, this loop beats a bulk copy's call into the collector. */
  final void moveInto(@Nullable Object[] newCells, int[] newHashes) {
    for (int cell = (end << shift) - 1; cell >= 0; cell--) {
      newCells[cell] = cells[cell];
    }
    if (end > 0) {
      System.arraycopy(hashes, 0, newHashes, 0, end);
    }
    cells = newCells;
    hashes = newHashes;
  }

  /** Gives the arrays this many places, at least {@code end}. It allocates before it assigns. */
  @SuppressWarnings("NullAway")
  void resize(int places) {
    if (places == 0) {
      cells = null;
      hashes = null;
    } else if (hashes == null) {
      moveInto(new Object[places << shift], new int[places]);
    } else {
      Object[] newCells = Arrays.copyOf(cells, places << shift);
      hashes = Arrays.copyOf(hashes, places);
      cells = newCells;
    }
  }
}
