package dev.densemap.core.ordered;

import dev.densemap.core.Table;
import java.util.Arrays;

/**
 * How a large table finds a position: an open-addressed array of slots, an int each.
 *
 * <pre>
 *   index   | allowance | slot 0 | slot 1 | ...                 a power of two of slots
 *
 *   slot    bit 31     bit 30     the bits between     the bits of the mask
 *           passed     full       fingerprint          position
 * </pre>
 *
 * <p>An insert marks each slot that it steps over as <i>passed</i>, and a removal keeps the mark.
 * So a lookup ends at the first slot without it, full or not, and most misses read one slot. The
 * <i>allowance</i> is how many more slots may be marked before a rebuild drops the stale marks.
 *
 * <p>Nothing here sees a key or calls user code.
 */
final class Index {
  /** The answer of a search that has come to the end of its probes. */
  static final int NONE = -1;

  static final int PASSED = 1 << 31;
  static final int FULL = 1 << 30;

  private static final int ALLOWANCE = 0;
  private static final int FIRST_SLOT = 1;

  private Index() {}

  static int[] create(int slotCount) {
    return new int[FIRST_SLOT + slotCount];
  }

  static int slotCount(int[] index) {
    return index.length - FIRST_SLOT;
  }

  private static int mask(int[] index) {
    return slotCount(index) - 1;
  }

  /**
   * Folds a hash code's high half into its low one. A key's home is this value unmixed, so that
   * sequential keys neither collide nor scatter.
   */
  static int spread(int hashCode) {
    return hashCode ^ (hashCode >>> 16);
  }

  /** Multiplied, so that small hashes, whose high bits are all zero, differ in fingerprint too. */
  private static int fingerprint(int hash) {
    return (hash * 0x9E3779B9) | FULL;
  }

  static int encode(int hash, int position, int mask) {
    return (fingerprint(hash) & ~PASSED & ~mask) | position;
  }

  /** Returns whether a slot is full and has the fingerprint of this hash. */
  static boolean matches(int slot, int hash, int mask) {
    return ((slot ^ fingerprint(hash)) & ~PASSED) <= mask;
  }

  /**
   * Returns the element of the array that a hash's probe with this number reads. The first step
   * depends on the seed and each later one is a slot longer, so a short step cannot crawl along a
   * run of full slots, and every slot is reached within {@link #lastProbe}.
   */
  static int locate(int[] index, int hash, int seed, int probe) {
    int step = (int) (((hash ^ seed) * 0x9E3779B97F4A7C15L) >>> 32);
    int at = hash + probe * step + (int) (((long) probe * (probe - 1)) >> 1);
    return FIRST_SLOT + (at & mask(index));
  }

  private static int home(int[] index, int hash) {
    return FIRST_SLOT + (hash & mask(index));
  }

  /** Bounds the probe loops, which only racing writers could otherwise keep going. */
  static int lastProbe(int[] index) {
    return 2 * mask(index) + 1;
  }

  /** Returns the position in the slot that a probe reads. */
  static int positionAt(int[] index, int hash, int seed, int probe) {
    return index[locate(index, hash, seed, probe)] & mask(index);
  }

  /**
   * Returns the first probe, from this one on, whose slot has a hash's fingerprint, or {@link
   * #NONE}. Every search of the index is this loop.
   */
  static int seek(int[] index, int hash, int seed, int probe) {
    for (int last = lastProbe(index); probe != last; probe++) {
      int slot = index[locate(index, hash, seed, probe)];
      if (matches(slot, hash, mask(index))) {
        return probe;
      } else if (slot >= 0) {
        break;
      }
    }
    return NONE;
  }

  /** Goes on with a search after a probe whose slot was not the one. */
  static int seekAfter(int[] index, int hash, int seed, int probe) {
    return index[locate(index, hash, seed, probe)] < 0 ? seek(index, hash, seed, probe + 1) : NONE;
  }

  /** Returns the position in a hash's home if the fingerprint matches, or {@link #NONE}. */
  static int atHome(int[] index, int hash) {
    int slot = index[home(index, hash)];
    return matches(slot, hash, mask(index)) ? slot & mask(index) : NONE;
  }

  static boolean isHomePassed(int[] index, int hash) {
    return index[home(index, hash)] < 0;
  }

  /** Returns the probe that reaches the slot of a position, which must have one. */
  static int probeTo(int[] index, int hash, int seed, int position) {
    int probe = seek(index, hash, seed, 0);
    while (probe != NONE && positionAt(index, hash, seed, probe) != position) {
      probe = seek(index, hash, seed, probe + 1);
    }
    if (probe == NONE) {
      throw Table.corrupted();
    }
    return probe;
  }

  private static int slotOf(int[] index, int hash, int seed, int position) {
    return atHome(index, hash) == position
        ? home(index, hash)
        : locate(index, hash, seed, probeTo(index, hash, seed, position));
  }

  static void unlink(int[] index, int hash, int seed, int position) {
    index[slotOf(index, hash, seed, position)] &= PASSED;
  }

  static void relink(int[] index, int hash, int seed, int from, int to) {
    index[slotOf(index, hash, seed, from)] += to - from;
  }

  /** Links a position in its hash's home, unless that is full. */
  static boolean linkAtHome(int[] index, int hash, int position) {
    int slot = index[home(index, hash)];
    if ((slot & FULL) != 0) {
      return false;
    }
    index[home(index, hash)] = slot | encode(hash, position, mask(index));
    return true;
  }

  /** Returns the first probe that finds a vacant slot, and marks the slots before it as passed. */
  static int vacancy(int[] index, int hash, int seed) {
    for (int probe = 0, last = lastProbe(index); probe != last; probe++) {
      int at = locate(index, hash, seed, probe);
      int slot = index[at];
      if ((slot & FULL) == 0) {
        return probe;
      }
      index[ALLOWANCE] -= ~slot >>> 31;
      index[at] = slot | PASSED;
    }
    throw Table.corrupted();
  }

  /** Links a position in the slot that {@link #vacancy} found. */
  static void link(int[] index, int hash, int seed, int probe, int position) {
    index[locate(index, hash, seed, probe)] |= encode(hash, position, mask(index));
  }

  /** Makes every lookup of this hash go beyond its home. */
  static void passHome(int[] index, int hash) {
    index[home(index, hash)] |= PASSED;
  }

  /**
   * Links a range of live positions. Whether a home is free is a coin toss, so each block of
   * positions tries for it without a branch, and the losers are placed afterwards.
   */
  static void linkAll(int[] index, int[] hashes, int seed, int from, int to) {
    int mask = mask(index);
    for (int block = from; block < to; block += Long.SIZE) {
      long losers = 0;
      for (int position = block; position < Math.min(block + Long.SIZE, to); position++) {
        int hash = hashes[position];
        int slot = index[home(index, hash)];
        int full = (slot & FULL) >>> 30;
        index[home(index, hash)] = slot | (encode(hash, position, mask) & (full - 1));
        losers |= (long) full << (position - block);
      }
      for (; losers != 0; losers &= losers - 1) {
        int position = block + Long.numberOfTrailingZeros(losers);
        int hash = hashes[position];
        link(index, hash, seed, vacancy(index, hash, seed), position);
      }
    }
  }

  static void clear(int[] index) {
    Arrays.fill(index, 0);
  }

  /** Lets half of the slots that this many entries leave vacant, where lookups end, be passed. */
  static void renewAllowance(int[] index, int size) {
    index[ALLOWANCE] = (slotCount(index) - size) / 2;
  }

  /** Uses up the allowance, so that the next rebuild drops every stale mark. */
  static void wearOut(int[] index) {
    index[ALLOWANCE] = -1;
  }

  static boolean isWornOut(int[] index) {
    return index[ALLOWANCE] < 0;
  }
}
