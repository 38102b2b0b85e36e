package dev.densemap.core.flat;

import dev.densemap.core.Table;
import java.util.Arrays;

/**
 * Placement in the flat engine: where a key belongs under the present seed, and the order of walks.
 *
 * <pre>
 *   slot        0     1     2     3    ...  mask   mask + 1
 *   keys     |     |  a  |  b  |     |     |     |    0    |   key 0 marks an empty slot
 *   values   |     |  x  |  y  |     |     |     |    z    |
 *   passed    0000  0100  0000  0000                           b's home is slot 1
 * </pre>
 *
 * <p>Probing is linear. Every slot from a key's home up to its own is full and has the key's {@link
 * Passed} bit, and an empty slot has no such bit. A removal keeps that true by shifting later keys
 * back, so there are no tombstones.
 *
 * <p>A walk goes <i>down</i> the slots, round the end, from one that no key has passed. A removal
 * then only pulls keys down from slots already visited, so each key is seen once.
 */
public abstract class FlatSlots extends Table {
  /** The shift of a table without arrays, against which a plain seed keeps its meaning. */
  private static final int NO_SLOTS_SHIFT = 63;

  private static final long[] NONE_PASSED = {};

  /** The number of slots less one; -1 while there are no arrays. */
  int mask = -1;

  /** 64 less the bits of a slot's number. */
  int shift = NO_SLOTS_SHIFT;

  /** See {@link Seeds}. It starts plain. */
  long seed = 1L << NO_SLOTS_SHIFT;

  long[] passed = NONE_PASSED;

  /** The sum of each key's distance from its home. */
  long displacement;

  /** No key is further than this from its home, which bounds a miss whatever bits are set. */
  int reach = Seeds.SAFE_DISTANCE;

  /** Where walks and pops start. It is on a key unless the table is sparse. */
  int finger;

  boolean hasZero;

  FlatSlots() {}

  /** Returns the key in a slot, widened, or 0 if the slot is empty. */
  public abstract long wideKeyAt(int slot);

  /** Exchanges two slots, either of which may be empty. */
  abstract void swap(int a, int b);

  final int home(long key) {
    return (int) ((key * seed) >>> shift);
  }

  final int distanceAt(int slot) {
    return (slot - home(wideKeyAt(slot))) & mask;
  }

  /** Allocates the passed bits of this many empty slots, and only then changes anything. */
  final void layOut(int slotCount) {
    passed = slotCount == 0 ? NONE_PASSED : new long[Passed.words(slotCount)];
    int newShift = slotCount == 0 ? NO_SLOTS_SHIFT : Long.numberOfLeadingZeros(slotCount - 1);
    seed = Seeds.resized(seed, newShift - shift);
    shift = newShift;
    mask = slotCount - 1;
    displacement = 0;
    finger = 0;
  }

  /** Forgets all that {@link #note} recorded. */
  final void forgetProbes() {
    Arrays.fill(passed, 0);
    displacement = 0;
    reach = Seeds.SAFE_DISTANCE;
  }

  /** Records the probe of a key that lies in this slot. */
  final void note(long key, int slot) {
    int distance = (slot - home(key)) & mask;
    for (int back = 1; back <= distance; back++) {
      Passed.set(passed, (slot - back) & mask, key);
    }
    displacement += distance;
    reach = Math.max(reach, distance);
  }

  /** Returns the first empty slot from this one up. */
  final int vacancyFrom(int slot) {
    for (int probes = 1; wideKeyAt(slot) != 0; probes++) {
      slot = step(slot, 1, probes);
    }
    return slot;
  }

  /** Returns the first full slot from this one down. */
  final int keyFrom(int slot) {
    for (int probes = 1; wideKeyAt(slot) == 0; probes++) {
      slot = step(slot, -1, probes);
    }
    return slot;
  }

  private int unpassedFrom(int slot) {
    for (int probes = 1; Passed.byAny(passed, slot); probes++) {
      slot = step(slot, 1, probes);
    }
    return slot;
  }

  private int step(int slot, int direction, int probes) {
    if (probes > mask) {
      throw corrupted();
    }
    return (slot + direction) & mask;
  }

  /** Returns the slot that a walk meets after this one, or first for -1. There must be one. */
  public final int nextSlot(int slot) {
    if (slot < 0 && hasZero) {
      return mask + 1;
    }
    return keyFrom((slot < 0 || slot > mask) ? unpassedFrom(finger) : (slot - 1) & mask);
  }

  /**
   * Moves each key from wherever it is to where it belongs, in place, for {@link #survey} to
   * record. Returns false, with the keys in no order, once they stray further than this many
   * strikes allow: finishing could take quadratic time.
   */
  final boolean scatter(int strikes) {
    // Meanwhile a passed bit means that its slot is settled.
    forgetProbes();
    long allowed = Seeds.allowedTotal(size, mask + 1, strikes);
    for (int slot = 0; slot <= mask; slot++) {
      for (long key; (key = wideKeyAt(slot)) != 0 && !Passed.byAny(passed, slot); ) {
        int to = unpassedFrom(home(key));
        int distance = (to - home(key)) & mask;
        allowed -= distance;
        if (allowed < 0 || Seeds.isTooFar(distance, size, mask + 1, strikes)) {
          return false;
        }
        swap(slot, to);
        Passed.set(passed, to, key);
      }
    }
    return true;
  }

  /** Records every key's probe afresh, after putting the runs in Robin Hood order if asked. */
  final void survey(boolean robinHood) {
    int start = vacancyFrom(0);
    for (int offset = 1; robinHood && offset <= mask; offset++) {
      if (wideKeyAt((start + offset) & mask) != 0) {
        sortBack((start + offset) & mask);
      }
    }
    forgetProbes();
    for (int slot = 0; slot <= mask; slot++) {
      if (wideKeyAt(slot) != 0) {
        note(wideKeyAt(slot), slot);
        finger = slot;
      }
    }
  }

  /** Moves a key back past those whose homes come later, and returns its slot. */
  final int sortBack(int slot) {
    for (int distance = distanceAt(slot); distance > 0; distance--) {
      int previous = (slot - 1) & mask;
      int pushedTo = distanceAt(previous) + 1;
      if (pushedTo >= distance) {
        break;
      }
      Passed.set(passed, previous, wideKeyAt(previous));
      displacement++;
      reach = Math.max(reach, pushedTo);
      swap(slot, previous);
      slot = previous;
    }
    return slot;
  }
}
