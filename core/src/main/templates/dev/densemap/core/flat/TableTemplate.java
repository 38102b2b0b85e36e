// #expand tables as $Name$Table
package dev.densemap.core.flat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays and hot paths of the flat engine for one pair of types. */
@SuppressWarnings("NullAway") // The arrays are null while mask is -1, when nothing reads them.
public final class $Name$Table<$V$ extends @Nullable Object> extends FlatTable {
  private $key$ @Nullable [] cells;

  // #if object
  private @Nullable Object @Nullable [] values;

  // #elif column
  private $value$ @Nullable [] values;

  // #end
  /** Makes an empty table with the default options. */
  public $Name$Table() {}

  /** Returns where a slot's key lies in {@link #cells}. */
  private static int cell(int slot) {
    // #if paired
    return 2 * slot; // The value lies beside its key, in the same cache line.
    // #else
    return slot;
    // #end
  }

  /** Returns the key's slot, or -1. */
  public int find($key$ key) {
    $key$[] cells = this.cells;
    if (key == 0 || cells == null) {
      return hasZero ? mask + 1 : -1;
    }
    int home = home(key);
    if (cells[cell(home)] == key) {
      return home;
    }
    return (marked && !Marks.mayHold(marks, home, key)) ? -1 : findDisplaced(cells, home, key);
  }

  private int findDisplaced($key$[] cells, int slot, $key$ key) {
    int last = (slot + longest) & mask;
    while (slot != last && (cells[cell(slot)] != 0 || isTombstone(slot))) {
      slot = (slot + 1) & mask;
      if (cells[cell(slot)] == key) {
        return slot;
      }
    }
    return -1;
  }

  /**
   * Returns the key's slot, after adding the key if it is absent. The slot of a key just added,
   * which awaits its value, is complemented.
   *
   * <p>Beyond the cache, speed is the number of these calls that the processor can overlap, so
   * every instruction that could wait for the next {@link #limit} review has been left to it.
   */
  public int claim($key$ key) {
    $key$[] cells = this.cells;
    int slot;
    if (size < limit && key != 0) {
      int home = home(key);
      if (marked) {
        if (mask < LARGE_MASK) {
          // In cache mispredictions are the main cost, so the second slot is tried branch-free.
          long difference = cells[cell(home)] ^ key;
          int near = (home + (int) ((difference | -difference) >>> 63)) & mask;
          if (cells[cell(near)] == key) {
            return near;
          }
        }
        int distance = Marks.claimNearby(marks, home, key);
        if (distance >= 0) {
          displacement += distance;
          return ~occupy(home + distance, key);
        }
      } else if (cells[cell(home)] == 0) {
        return ~occupy(home, key);
      }
      slot = cells[cell(home)] == key ? home : findDisplaced(cells, home, key);
    } else if (cells == null && tuning == null && key != 0) {
      // The first insert under the default options is most of the cost of a tiny table.
      allocate(FIRST_SLOTS);
      limit = FIRST_SLOTS / 2;
      return ~occupy(home(key), key);
    } else {
      slot = find(key);
    }
    return slot >= 0 ? slot : ~insert(key);
  }

  private int occupy(int slot, $key$ key) {
    cells[cell(slot)] = key;
    size++;
    return slot;
  }

  /** Returns the key in a full slot. The zero key's cell is never written, so it reads as 0. */
  public $key$ keyAt(int slot) {
    return cells[cell(slot)];
  }

  // #if map
  /** Returns the value in a full slot. */
  // #if object
  @SuppressWarnings("unchecked")
  // #end
  public $value$ valueAt(int slot) {
    // #if object
    return ($value$) values[slot];
    // #elif column
    return values[slot];
    // #elif same
    return cells[cell(slot) + 1];
    // #elif double
    return Double.longBitsToDouble(cells[cell(slot) + 1]);
    // #else
    return ($value$) cells[cell(slot) + 1];
    // #end
  }

  /** Sets the value in a full slot. */
  public void setValueAt(int slot, $value$ value) {
    // #if column
    values[slot] = value;
    // #elif double
    cells[cell(slot) + 1] = Double.doubleToRawLongBits(value);
    // #else
    cells[cell(slot) + 1] = value;
    // #end
  }

  // #end
  /** Removes a key, and returns whether it was present. The table may shrink. */
  public boolean discard($key$ key) {
    $key$[] cells = this.cells;
    if (key == 0 || cells == null || tuning != null) {
      int slot = find(key);
      if (slot >= 0) {
        removeAt(slot);
      }
      return slot >= 0;
    }
    int home = home(key);
    int slot = cells[cell(home)] == key ? home : findDisplaced(cells, home, key);
    if (slot >= 0) {
      vacate(cells, home, slot);
    }
    return slot >= 0;
  }

  @Override
  public void removeInPlace(int slot) {
    checkNotPinned();
    if (slot <= mask) {
      vacate(cells, home(keyAt(slot)), slot);
      return;
    }
    hasZero = false;
    // #if object
    values[slot] = null;
    // #end
    removed();
  }

  private void vacate($key$[] cells, int home, int slot) {
    int hole = leavesTombstones() ? slot : closeGap(slot);
    cells[cell(hole)] = 0;
    // #if object
    values[hole] = null;
    // #end
    displacement -= (hole - home) & mask;
    finger = hole;
    stale++;
    removed();
  }

  /** Shifts back the keys that probed past a slot, and returns the slot that is left over. */
  private int closeGap(int hole) {
    $key$[] cells = this.cells;
    int mask = this.mask;
    int start = hole;
    for (int slot = (hole + 1) & mask; slot != start; slot = (slot + 1) & mask) {
      $key$ key = cells[cell(slot)];
      int gap = (slot - hole) & mask;
      if (key == 0 || gap > longest) {
        break;
      }
      if (((slot - home(key)) & mask) >= gap) {
        move(slot, hole);
        hole = slot;
      }
    }
    if (marked) {
      Marks.vacate(marks, hole);
    }
    return hole;
  }

  private void move(int from, int to) {
    cells[cell(to)] = cells[cell(from)];
    // #if paired
    cells[cell(to) + 1] = cells[cell(from) + 1];
    // #elif column
    values[to] = values[from];
    // #end
  }

  @Override
  void swap(int a, int b) {
    $key$ key = keyAt(a);
    // #if map
    $value$ value = valueAt(a);
    // #end
    move(b, a);
    cells[cell(b)] = key;
    // #if map
    setValueAt(b, value);
    // #end
  }

  @Override
  long storedKey(int slot) {
    return cells[cell(slot)];
  }

  @Override
  @SuppressWarnings("cast")
  void storeKey(int slot, long key) {
    cells[cell(slot)] = ($key$) key;
  }

  @Override
  void allocate(int slotCount) {
    $key$[] newCells = slotCount == 0 ? null : new $key$[cell(slotCount + 1)];
    long[] newMarks = newMarks(slotCount);
    // #if object
    values = slotCount == 0 ? null : new Object[slotCount + 1];
    // #elif column
    values = slotCount == 0 ? null : new $value$[slotCount + 1];
    // #end
    cells = newCells;
    marks = newMarks;
    marked = newMarks != null && displacement > 0;
    mask = slotCount - 1;
    displacement = 0;
    longest = 0;
    stale = 0;
  }

  @Override
  void reallocate(int slotCount) {
    $Name$Table<$V$> old = new $Name$Table<$V$>();
    old.cells = cells;
    // #if column
    old.values = values;
    // #end
    int oldSlots = mask + 1;
    allocate(slotCount);
    // #if map
    setValueAt(slotCount, old.valueAt(oldSlots));
    // #end
    int count = old.pack(oldSlots);
    if (slotCount > oldSlots && marked) {
      takeColliding(old, count);
      return;
    }
    for (int from = 0; from < count; from++) {
      int slot = from;
      if (slotCount > oldSlots) {
        $key$ key = old.keyAt(from);
        slot = vacancyFor(key);
        note(home(key), slot, key);
      }
      take(old, from, slot);
    }
  }

  /** Places keys as the loop above does, by the marks alone and with its sums in registers. */
  private void takeColliding($Name$Table<$V$> old, int count) {
    long[] marks = this.marks;
    long total = 0;
    int distances = 0;
    for (int from = 0; from < count; from++) {
      $key$ key = old.keyAt(from);
      int home = home(key);
      int distance = Marks.claim(marks, home, key);
      total += distance;
      distances |= distance;
      take(old, from, (home + distance) & mask);
    }
    displacement = total;
    longest = distances; // Their bits together are no less than the greatest.
  }

  private void take($Name$Table<$V$> old, int from, int to) {
    cells[cell(to)] = old.keyAt(from);
    // #if map
    setValueAt(to, old.valueAt(from));
    // #end
  }

  /** Moves the entries to the front without a branch, since which slots are full is a coin toss. */
  private int pack(int slotCount) {
    int count = 0;
    for (int slot = 0; slot < slotCount; slot++) {
      long key = cells[cell(slot)];
      move(slot, count);
      count += (int) ((key | -key) >>> 63);
    }
    return count;
  }

  @Override
  void wipe() {
    Arrays.fill(cells, 0);
    // #if object
    Arrays.fill(values, null);
    // #end
  }

  /** Returns a table with the same entries, options and order. */
  public $Name$Table<$V$> copy() {
    $Name$Table<$V$> copy = new $Name$Table<$V$>();
    if (cells != null) {
      copy.cells = cells.clone();
      // #if column
      copy.values = values.clone();
      // #end
    }
    copy.copyState(this);
    return copy;
  }

  @Override
  public int maxBucketCount() {
    return MAX_SLOTS / cell(1);
  }

  @Override
  long entryBytes() {
    long bytes = arrayBytes(cells.length, $KeyBox$.BYTES);
    // #if object
    bytes += arrayBytes(values.length, 4);
    // #elif column
    bytes += arrayBytes(values.length, $ValueBox$.BYTES);
    // #end
    return bytes;
  }
}
