package dev.densemap.core.flat;

import static dev.densemap.core.flat.Window.OVERFLOWED;
import static dev.densemap.core.flat.Window.SLOTS;
import static dev.densemap.core.flat.Window.TAG;
import static dev.densemap.core.flat.Window.WAITING;

import dev.densemap.core.Table;

/**
 * Placement in the flat engine: where a key belongs under the present seed, and the order of
 * iteration.
 *
 * <pre>
 *   slot       0    1    2    3    4    5    6    7    8    9   ...  mask + 7
 *   tags     |    | 5c | 21 |    | 7e |    |    |    |    | 09 |    |    |
 *   keys     |    |  a |  b |    |  c |    |    |    |    |  d |    |    |
 *   values   |    |  w |  x |    |  y |    |    |    |    |  z |    |    |
 *                 '----- the window of a key whose home is 1 ---'
 * </pre>
 *
 * <p>A key takes the first vacant slot in the {@link Window} that starts at its home. If there is
 * none, it marks that window as overflowed and tries the next. Seven slots follow the last home, so
 * no window wraps round.
 *
 * <p>A lookup ends at the first window that has not overflowed, not at an empty slot. So a removal
 * moves no other key and leaves no tombstone. An empty slot holds the key 0.
 */
public abstract class FlatSlots extends Table {
  /** The shift of a table without arrays, against which a plain seed keeps its meaning. */
  private static final int NO_SLOTS_SHIFT = 63;

  /** Lets a lookup in a table without arrays read a window as any other does. Never written. */
  private static final byte[] NO_TAGS = new byte[2 * SLOTS];

  /** The number of homes less one; -1 while there are no arrays. */
  int mask = -1;

  /** 64 less the bits of a home's number. */
  byte shift = NO_SLOTS_SHIFT;

  /** See {@link Seeds}. It starts plain. */
  long seed = 1L << NO_SLOTS_SHIFT;

  /** Ends with empty tags beyond the last slot, so that a window can start at any slot. */
  byte[] tags = NO_TAGS;

  /** The sum of each key's distance from its home, in slots. */
  long displacement;

  /** Whether a key was removed since all were last placed. The others then lie further out. */
  boolean churned;

  /** Where iteration and pops start. It is on a key unless the table is sparse. */
  int scanStart;

  FlatSlots() {}

  /** Returns the key in a slot, widened. */
  public abstract long wideKeyAt(int slot);

  /** Exchanges the keys and values of two slots, either of which may be empty. */
  abstract void swap(int a, int b);

  final int home(long key) {
    return (int) ((key * seed) >>> shift);
  }

  /** Returns how far the key in a slot is from its home. */
  final int distanceAt(int slot) {
    return (slot - home(wideKeyAt(slot))) & mask;
  }

  final boolean isFull(int slot) {
    return (tags[slot] & TAG) != 0;
  }

  /** Returns the tags for a write. Only a race between writers can find the shared ones here. */
  final byte[] ownTags() {
    byte[] own = tags;
    if (own == NO_TAGS) {
      throw corrupted();
    }
    return own;
  }

  /** Returns the length of the arrays of keys and values for this many homes. */
  static int length(int homes) {
    return homes + SLOTS - 1;
  }

  /** Allocates the tags for this many homes, and only then changes anything. */
  final void layOut(int homes) {
    tags = homes == 0 ? NO_TAGS : new byte[homes + 2 * SLOTS];
    int newShift = homes == 0 ? NO_SLOTS_SHIFT : Long.numberOfLeadingZeros(homes - 1);
    seed = Seeds.resized(seed, newShift - shift);
    shift = (byte) newShift;
    mask = homes - 1;
    forgetPlacement();
  }

  final void forgetPlacement() {
    displacement = 0;
    churned = false;
    scanStart = 0;
  }

  /** Returns the slot for a new key with this home, which the caller must then tag. */
  final int place(int home) {
    int start = home;
    long vacant;
    while ((vacant = Window.vacant(Window.at(tags, start))) == 0) {
      ownTags()[start] |= (byte) OVERFLOWED;
      start = (start + SLOTS) & mask;
      if (((start - home) & mask) == 0) {
        throw corrupted();
      }
    }
    int slot = start + Window.first(vacant);
    displacement += (slot - home) & mask;
    return slot;
  }

  final void setTag(int slot, int tag) {
    ownTags()[slot] = (byte) ((tags[slot] & OVERFLOWED) | tag);
  }

  /** A key beyond its first window has left this one. Unmarks the windows that led only to it. */
  final void retract(int start) {
    while (tags[start] >= 0 && tags[(start - SLOTS) & mask] < 0) {
      for (long full = Window.full(Window.at(tags, start)); full != 0; full &= full - 1) {
        int offset = Window.first(full);
        int windowsPassed = distanceAt(start + offset) - offset;
        if (windowsPassed > 0 && windowsPassed % SLOTS == 0) {
          return;
        }
      }
      start = (start - SLOTS) & mask;
      tags[start] &= TAG;
    }
  }

  /** Returns the first full slot from this one up, round the end. */
  final int keyFrom(int slot) {
    for (int laps = 0; laps < 2; laps++, slot = 0) {
      for (long left = (long) length(mask + 1) - slot; left > 0; left -= SLOTS, slot += SLOTS) {
        long full = Window.full(Window.at(tags, slot));
        if (full != 0) {
          return slot + Window.first(full);
        }
      }
    }
    throw corrupted();
  }

  @Override
  public final int nextPosition(int slot) {
    return keyFrom(slot < 0 ? scanStart : slot + 1);
  }

  /**
   * Moves each key from wherever it is to where it belongs, in place. Returns false, with the keys
   * in no order, once they stray further than this many failed seeds allow: finishing could take
   * quadratic time.
   */
  final boolean scatter(int failedSeeds) {
    forgetPlacement();
    for (int slot = 0; slot < tags.length; slot++) {
      ownTags()[slot] = (byte) Math.min(tags[slot] & TAG, WAITING);
    }
    long allowed = Seeds.allowedTotal(size, mask + 1, failedSeeds, false);
    for (int slot = 0; slot < tags.length; slot++) {
      while ((tags[slot] & TAG) == WAITING) {
        long key = wideKeyAt(slot);
        int to = place(home(key));
        swap(slot, to);
        setTag(slot, tags[to] & TAG);
        setTag(to, Window.tagOf(key));
        if (displacement > allowed || Seeds.isTooFar(distanceAt(to), size, mask + 1, failedSeeds)) {
          return false;
        }
      }
    }
    scanStart = keyFrom(0);
    return true;
  }
}
