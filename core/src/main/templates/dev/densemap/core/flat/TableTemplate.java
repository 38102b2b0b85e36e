// #expand tables as $Name$Table
package dev.densemap.core.flat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays and hot paths of the flat engine for one pair of types. */
@SuppressWarnings("NullAway") // The arrays are null while mask is -1, when nothing reads them.
public final class $Name$Table<$V$ extends @Nullable Object> extends FlatTable {
  private $key$ @Nullable [] keys;

  // #if object
  private @Nullable Object @Nullable [] values;

  // #elif map
  private $value$ @Nullable [] values;

  // #end
  /** Makes an empty table with the default options. */
  public $Name$Table() {}

  /** Returns the key's slot, or -1. */
  public int find($key$ key) {
    $key$[] keys = this.keys;
    if (key == 0 || keys == null) {
      return hasZero ? mask + 1 : -1;
    }
    int slot = home(key);
    if (keys[slot] == key) {
      return slot;
    }
    // A long, or the JIT would unroll a loop that seldom turns twice.
    for (long left = reach; Passed.by(passed, slot, key) && left > 0; left--) {
      slot = (slot + 1) & mask;
      if (keys[slot] == key) {
        return slot;
      }
    }
    return -1;
  }

  /**
   * Returns the key's slot, after adding the key if it is absent. The slot of a key just added,
   * which awaits its value, is complemented.
   */
  public int claim($key$ key) {
    $key$[] keys = this.keys;
    if (key == 0 || keys == null) {
      return hasZero ? mask + 1 : review(key);
    }
    int slot = home(key);
    $key$ found = keys[slot];
    if (found == key) {
      return slot;
    }
    long distance = 0;
    while (found != 0 && distance <= Seeds.SAFE_DISTANCE) {
      // If the key is further on, this bit is set already.
      Passed.set(passed, slot, key);
      slot = (slot + 1) & mask;
      found = keys[slot];
      if (found == key) {
        return slot;
      }
      distance++;
    }
    if (size >= limit || (distance > 0 && distance > credit)) {
      return review(key);
    }
    if (distance > 0) {
      displacement += distance;
      credit = (short) (credit - distance);
    }
    keys[slot] = key;
    size++;
    return ~slot;
  }

  // #if number
  /** Adds to the key's value, or gives an absent key the delta, and returns the new value. */
  public $value$ addTo($key$ key, $value$ delta) {
    int slot = claim(key);
    if (slot < 0) {
      values[~slot] = delta;
      return delta;
    }
    values[slot] += delta;
    return values[slot];
  }

  // #end
  /** Returns the key in a full slot. The zero key's slot is never written, so it reads as 0. */
  public $key$ keyAt(int slot) {
    return keys[slot];
  }

  @Override
  public long wideKeyAt(int slot) {
    return keys[slot];
  }

  // #if map
  /** Returns the value in a full slot. */
  // #if object
  @SuppressWarnings("unchecked")
  // #end
  public $value$ valueAt(int slot) {
    // #if object
    return ($value$) values[slot];
    // #else
    return values[slot];
    // #end
  }

  /** Sets the value in a full slot. */
  public void setValueAt(int slot, $value$ value) {
    values[slot] = value;
  }

  // #end
  /** Removes a key, and returns whether it was present. The table may shrink. */
  public boolean discard($key$ key) {
    int slot = find(key);
    if (slot >= 0) {
      removeAt(slot);
    }
    return slot >= 0;
  }

  @Override
  int vacate(int slot) {
    int hole = slot;
    if (slot > mask) {
      hasZero = false;
    } else {
      int home = home(keys[slot]);
      if (Passed.byAny(passed, slot)) {
        hole = closeGap(slot);
      }
      keys[hole] = 0;
      displacement -= (hole - home) & mask;
    }
    // #if object
    values[hole] = null;
    // #end
    return hole;
  }

  /** Shifts back the keys that passed a slot, and returns the slot that is left over. */
  private int closeGap(int start) {
    int hole = start;
    int slot = start;
    do {
      slot = (slot + 1) & mask;
      $key$ key = keys[slot];
      if (key != 0 && ((slot - home(key)) & mask) >= ((slot - hole) & mask)) {
        move(slot, hole);
        hole = slot;
      }
    } while (Passed.byAny(passed, slot) && ((slot - hole) & mask) < reach && slot != start);
    Passed.clear(passed, hole);
    return hole;
  }

  private void move(int from, int to) {
    keys[to] = keys[from];
    // #if map
    values[to] = values[from];
    // #end
  }

  @Override
  void swap(int a, int b) {
    $key$ key = keys[a];
    // #if map
    var value = values[a];
    // #end
    move(b, a);
    keys[b] = key;
    // #if map
    values[b] = value;
    // #end
  }

  @Override
  @SuppressWarnings("cast")
  void storeKey(int slot, long key) {
    keys[slot] = ($key$) key;
  }

  @Override
  void allocate(int slotCount) {
    $key$[] newKeys = slotCount == 0 ? null : new $key$[slotCount + 1];
    // #if object
    Object[] newValues = slotCount == 0 ? null : new Object[slotCount + 1];
    // #elif map
    $value$[] newValues = slotCount == 0 ? null : new $value$[slotCount + 1];
    // #end
    layOut(slotCount);
    keys = newKeys;
    // #if map
    values = newValues;
    // #end
  }

  @Override
  void reallocate(int slotCount) {
    $key$[] oldKeys = keys;
    int oldSlots = mask + 1;
    // #if map
    var oldValues = values;
    // #end
    allocate(slotCount);
    // #if map
    values[slotCount] = oldValues[oldSlots];
    // #end

    $key$[] keys = this.keys;
    int slot = 0;
    int count = 0;
    for (int base = 0; base < oldSlots; base += 64) {
      // Which slots are full is a coin toss, so they are first listed without a branch.
      for (long full = fullAmong(oldKeys, base); full != 0; full &= full - 1) {
        int from = base + Long.numberOfTrailingZeros(full);
        $key$ key = oldKeys[from];
        slot = slotCount > oldSlots ? home(key) : count++;
        if (keys[slot] != 0) {
          slot = vacancyFrom(slot);
          note(key, slot);
        }
        keys[slot] = key;
        // #if map
        values[slot] = oldValues[from];
        // #end
      }
    }
    finger = slot;
  }

  /** Returns a bit for each full slot among the 64 from this one. */
  private static long fullAmong($key$[] keys, int base) {
    long full = 0;
    for (int slot = Math.min(base + 64, keys.length) - 1; slot >= base; slot--) {
      long key = keys[slot];
      full = 2 * full + ((key | -key) >>> 63);
    }
    return full;
  }

  @Override
  void wipe() {
    Arrays.fill(keys, 0);
    // #if object
    Arrays.fill(values, null);
    // #end
  }

  /** Returns a table with the same entries, options and order. */
  public $Name$Table<$V$> copy() {
    $Name$Table<$V$> copy = new $Name$Table<$V$>();
    if (mask >= 0) {
      copy.keys = keys.clone();
      // #if map
      copy.values = values.clone();
      // #end
    }
    copy.copyState(this);
    return copy;
  }

  @Override
  long entryBytes() {
    long bytes = arrayBytes(keys.length, $KeyBox$.BYTES);
    // #if object
    bytes += arrayBytes(values.length, 4);
    // #elif map
    bytes += arrayBytes(values.length, $ValueBox$.BYTES);
    // #end
    return bytes;
  }
}
