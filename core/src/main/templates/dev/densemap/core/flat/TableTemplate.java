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
    int home = home(key);
    int tag = Window.tagOf(key);
    if (isSeenAtHome(key, home, tag)) {
      return home;
    }
    long window = Window.at(tags, home);
    long same = Window.matching(window, tag);
    if (same != 0) {
      int slot = home + Window.first(same);
      if (keys[slot] == key) {
        return slot;
      }
    } else if (!Window.overflowed(window)) {
      return -1;
    }
    // The rest is rare. A call here would stop the JIT from moving loads out of a caller's loop.
    for (long distance = 0; ; ) {
      int start = (home + ((int) distance & -Window.SLOTS)) & mask;
      int slot = start + ((int) distance & (Window.SLOTS - 1));
      if (keys[slot] == key && (tags[slot] & Window.TAG) != 0) {
        return slot;
      }
      if ((++distance & (Window.SLOTS - 1)) == 0 && (tags[start] >= 0 || distance > mask)) {
        return -1;
      }
    }
  }

  /** Looks at the home alone, in the tables where {@link #firstLook} says that this pays. */
  private boolean isSeenAtHome($key$ key, int home, int tag) {
    if (firstLook == AT_WINDOW) {
      return false;
    }
    return (firstLook == AT_KEY ? key != 0 : (tags[home] & Window.TAG) == tag) && keys[home] == key;
  }

  @Override
  @SuppressWarnings("cast")
  int findWide(long key) {
    return find(($key$) key);
  }

  /**
   * Returns the key's slot, after adding the key if it is absent. The slot of a key just added,
   * which awaits its value, is complemented.
   */
  public int claim($key$ key) {
    int home = home(key);
    int tag = Window.tagOf(key);
    if (isSeenAtHome(key, home, tag)) {
      return home;
    }
    long window = Window.at(tags, home);
    long same = Window.matching(window, tag);
    if (same != 0) {
      int slot = home + Window.first(same);
      if (keys[slot] == key) {
        return slot;
      }
    } else if (!Window.overflowed(window) && size < limit) {
      long empty = Window.matching(window, 0);
      if (empty != 0) {
        int slot = home + Window.first(empty);
        ownTags()[slot] |= (byte) tag;
        keys[slot] = key;
        displacement += Window.first(empty);
        size++;
        return ~slot;
      }
    }
    return insertSlow(key);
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
  /** Returns the key in a full slot. */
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
    return removeFound(find(key));
  }

  @Override
  void erase(int slot) {
    keys[slot] = 0;
    // #if object
    values[slot] = null;
    // #end
  }

  @Override
  void swap(int a, int b) {
    $key$ key = keys[a];
    keys[a] = keys[b];
    keys[b] = key;
    // #if map
    var value = values[a];
    values[a] = values[b];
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
    $key$[] newKeys = slotCount == 0 ? null : new $key$[length(slotCount)];
    // #if object
    Object[] newValues = slotCount == 0 ? null : new Object[length(slotCount)];
    // #elif map
    $value$[] newValues = slotCount == 0 ? null : new $value$[length(slotCount)];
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
    // #if map
    var oldValues = values;
    // #end
    byte[] oldTags = tags;
    boolean grows = slotCount > mask + 1;
    allocate(slotCount);
    int count = 0;
    for (int base = 0; base < oldKeys.length; base += 64) {
      // Which slots are full is a coin toss, so they are first listed without a branch.
      for (long full = Window.fullAmong64(oldTags, base); full != 0; full &= full - 1) {
        int from = base + Long.numberOfTrailingZeros(full);
        int slot = grows ? home(oldKeys[from]) : count++;
        if (tags[slot] != 0) {
          slot = place(slot);
        }
        // No window that starts at an empty slot has overflowed yet.
        ownTags()[slot] = (byte) (oldTags[from] & Window.TAG);
        keys[slot] = oldKeys[from];
        // #if map
        values[slot] = oldValues[from];
        // #end
      }
    }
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
