// #expand tables as $Name$Table
package dev.densemap.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays and hot paths of the flat engine for one pair of types. */
@SuppressWarnings("NullAway") // The arrays are null while mask is -1, when nothing reads them.
public final class $Name$Table<$V$ extends @Nullable Object> extends FlatTable {
  // #if paired
  /** Cells in a slot: the value lies beside its key, in the same cache line. */
  private static final int WIDTH = 2;

  // #else
  /** Cells in a slot. */
  private static final int WIDTH = 1;

  // #end
  private $key$ @Nullable [] cells;

  // #if object
  private @Nullable Object @Nullable [] values;

  // #elif column
  private $value$ @Nullable [] values;

  // #end
  /** Makes an empty table with the default options. */
  public $Name$Table() {}

  /** Returns the key's slot, or -1. */
  public int find($key$ key) {
    $key$[] cells = this.cells;
    if (key == 0 || cells == null) {
      return hasZero ? mask + 1 : -1;
    }
    int home = home(key);
    if (cells[home * WIDTH] == key) {
      return home;
    }
    return mayBeFurtherOn(home, key) ? findDisplaced(cells, home, key) : -1;
  }

  private int findDisplaced($key$[] cells, int slot, $key$ key) {
    for (int left = longest; left > 0; left--) {
      slot = (slot + 1) & mask;
      $key$ found = cells[slot * WIDTH];
      if (found == key) {
        return slot;
      }
      if (found == 0) {
        break;
      }
    }
    return -1;
  }

  /** Returns the key's slot or, if it is absent, a negative number to pass to {@link #insertAt}. */
  public int locate($key$ key) {
    $key$[] cells = this.cells;
    if (key == 0 || cells == null) {
      return hasZero ? mask + 1 : ~(mask + 1);
    }
    int slot = home(key);
    for (int probes = 0; ; slot = (slot + 1) & mask) {
      $key$ found = cells[slot * WIDTH];
      if (found == key) {
        return slot;
      }
      if (found == 0) {
        return ~slot;
      }
      checkProbes(probes++);
    }
  }

  /** Adds the key that {@link #locate} did not find, and returns its slot, ready for a value. */
  public int insertAt(int located, $key$ key) {
    if (size >= limit || key == 0) {
      return insertSlowly(key);
    }
    int slot = ~located;
    int home = home(key);
    if (slot != home) {
      int distance = (slot - home) & mask;
      if (!isOrdinary(distance)) {
        return insertSlowly(key);
      }
      noteDisplaced(home, key, distance);
    }
    cells[slot * WIDTH] = key;
    size++;
    modCount++;
    return slot;
  }

  /** Returns the key in a full slot. The zero key's cell is never written, so it reads as 0. */
  public $key$ keyAt(int slot) {
    return cells[slot * WIDTH];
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
    return cells[slot * WIDTH + 1];
    // #elif double
    return Double.longBitsToDouble(cells[slot * WIDTH + 1]);
    // #else
    return ($value$) cells[slot * WIDTH + 1];
    // #end
  }

  /** Sets the value in a full slot. */
  public void setValueAt(int slot, $value$ value) {
    // #if column
    values[slot] = value;
    // #elif double
    cells[slot * WIDTH + 1] = Double.doubleToRawLongBits(value);
    // #else
    cells[slot * WIDTH + 1] = value;
    // #end
  }

  // #end
  @Override
  public void removeInPlace(int slot) {
    checkNotPinned();
    int hole = slot;
    if (slot > mask) {
      hasZero = false;
    } else {
      hole = closeGap(slot);
      cells[hole * WIDTH] = 0;
      noteEmptied(hole);
      finger = hole;
    }
    // #if object
    values[hole] = null;
    // #end
    size--;
    modCount++;
  }

  /** Shifts back the keys that probed past a slot, and returns the slot that is left over. */
  private int closeGap(int hole) {
    $key$[] cells = this.cells;
    int home = home(cells[hole * WIDTH]);
    int probes = 0;
    for (int gap = 1; gap <= longest; gap++) {
      checkProbes(probes++);
      int slot = (hole + gap) & mask;
      $key$ key = cells[slot * WIDTH];
      if (key == 0) {
        break;
      }
      if (((slot - home(key)) & mask) >= gap) {
        move(slot, hole);
        hole = slot;
        gap = 0;
      }
    }
    displacement -= (hole - home) & mask;
    return hole;
  }

  private void move(int from, int to) {
    cells[to * WIDTH] = cells[from * WIDTH];
    // #if paired
    cells[to * WIDTH + 1] = cells[from * WIDTH + 1];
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
    cells[b * WIDTH] = key;
    // #if map
    setValueAt(b, value);
    // #end
  }

  @Override
  long storedKey(int slot) {
    return cells[slot * WIDTH];
  }

  @Override
  int locateWide(long key) {
    return locate(narrow(key));
  }

  @Override
  void storeKey(int slot, long key) {
    cells[slot * WIDTH] = narrow(key);
  }

  @SuppressWarnings("cast")
  private static $key$ narrow(long key) {
    return ($key$) key;
  }

  @Override
  void allocate(int slotCount) {
    $key$[] newCells = slotCount == 0 ? null : new $key$[(slotCount + 1) * WIDTH];
    long[] newPassed = newPassed(slotCount);
    // #if object
    values = slotCount == 0 ? null : new Object[slotCount + 1];
    // #elif column
    values = slotCount == 0 ? null : new $value$[slotCount + 1];
    // #end
    cells = newCells;
    passed = newPassed;
    mask = slotCount - 1;
    displacement = 0;
    longest = 0;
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
    $key$[] cells = this.cells;
    for (int from = 0; from < count; from++) {
      $key$ key = old.keyAt(from);
      int slot = slotCount > oldSlots ? home(key) : from;
      if (cells[slot * WIDTH] != 0) {
        int home = slot;
        slot = emptySlotFrom(home + 1);
        noteDisplaced(home, key, (slot - home) & mask);
      }
      cells[slot * WIDTH] = key;
      // #if map
      setValueAt(slot, old.valueAt(from));
      // #end
    }
  }

  /** Moves the entries to the front without a branch, since which slots are full is a coin toss. */
  private int pack(int slotCount) {
    int count = 0;
    for (int slot = 0; slot < slotCount; slot++) {
      long key = cells[slot * WIDTH];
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
    return MAX_SLOTS / WIDTH;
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
