package dev.densemap.core.ordered;

import dev.densemap.core.Table;
import java.util.Arrays;

/**
 * How a large table finds a position: an open-addressed array of slots, an int each, in pairs.
 *
 * <pre>
 *   index   | slot slot | slot slot | ... | allowance |         a power of two of slots
 *
 *   slot    bit 31     the bits between     as many bits as name a slot     bit 0
 *           full       fingerprint          position                        passed
 * </pre>
 *
 * <p>A probe reads a pair without a branch. That gains a quarter on hits among 400 keys, of which a
 * single slot would mispredict one in five. Four slots cost more in instructions than they save.
 *
 * <p>An insert that finds a pair full marks it as <i>passed</i>, and a removal keeps the mark. So a
 * lookup ends at the first pair without it, and most misses take one probe. A pair has one mark for
 * first probes and one for later ones, so that keys which crowd one home slow no miss at another.
 * The <i>allowance</i> is how many more marks may be set before a rebuild drops the stale ones.
 *
 * <p>A <i>visit</i> numbers the slots that one hash's probes read: two for each probe. Nothing here
 * sees a key or calls user code.
 */
final class Index {
  /** The visit before the first, and the answer of a search that has come to its end. */
  static final int NONE = -1;

  static final int FULL = 1 << 31;
  static final int PASSED = 1;

  private Index() {}

  static int[] create(int slotCount) {
    return new int[slotCount + 1];
  }

  /** Returns the number of slots, which is also where the allowance is. */
  static int slotCount(int[] index) {
    return index.length - 1;
  }

  /** Returns the bits of a slot that hold its position and its mark. */
  private static int lowBits(int[] index) {
    return 2 * slotCount(index) - 1;
  }

  /**
   * Folds a hash code's high half into its low one. A key's home is this value unmixed, so that
   * sequential keys neither collide nor scatter.
   */
  static int spread(int hashCode) {
    return hashCode ^ (hashCode >>> 16);
  }

  /** Multiplied, so that small hashes, whose high bits are all zero, differ in fingerprint too. */
  private static int fingerprint(int[] index, int hash) {
    return (hash * 0x9E3779B9) & ~(FULL | lowBits(index));
  }

  static int encode(int[] index, int hash, int position) {
    return FULL | fingerprint(index, hash) | position << 1;
  }

  /** Returns the pair that a hash's first probe reads. A pair is named by its first slot. */
  static int home(int[] index, int hash) {
    return hash & (slotCount(index) - 2);
  }

  /** Returns the pair that a hash's second probe reads, which depends on the seed. */
  static int second(int[] index, int hash, int seed) {
    return home(index, hash + step(hash, seed));
  }

  private static int step(int hash, int seed) {
    return (int) (((hash ^ seed) * 0x9E3779B97F4A7C15L) >>> 32) & -2;
  }

  /**
   * Returns the slot of a visit. Each step is a pair longer than the one before, so a short step
   * cannot crawl along a run of full pairs, and every slot is reached by {@link #lastVisit}.
   */
  static int locate(int[] index, int hash, int seed, int visit) {
    int probe = visit >>> 1;
    return home(index, hash + probe * (step(hash, seed) + probe - 1)) + (visit & 1);
  }

  /** Bounds the probe loops, which only racing writers could otherwise keep going. */
  static int lastVisit(int[] index) {
    return lowBits(index);
  }

  /** Returns a position in a pair that has a hash's fingerprint, or else one that is too high. */
  static int match(int[] index, int pair, int hash) {
    int fingerprint = fingerprint(index, hash);
    // A match leaves only the sign and the low bits, and so is less than any other slot.
    return (Math.min(index[pair + 1] ^ fingerprint, index[pair] ^ fingerprint) ^ FULL) >>> 1;
  }

  /** Returns the slot of a pair that has the mark for a probe. The first probe is 0. */
  private static int markOf(int pair, int probe) {
    return probe == 0 ? pair + 1 : pair;
  }

  static boolean isPassed(int[] index, int pair, int probe) {
    return (index[markOf(pair, probe)] & PASSED) != 0;
  }

  /**
   * Returns the first visit after this one whose slot has a hash's fingerprint, or {@link #NONE}.
   * Every search that goes beyond two probes is this loop.
   */
  static int seek(int[] index, int hash, int seed, int visit) {
    int wanted = encode(index, hash, 0);
    boolean more = visit == NONE || goesOn(index, locate(index, hash, seed, visit), visit);
    while (more && visit != lastVisit(index)) {
      int at = locate(index, hash, seed, ++visit);
      if ((index[at] & ~lowBits(index)) == wanted) {
        return visit;
      }
      more = goesOn(index, at, visit);
    }
    return NONE;
  }

  /** Returns whether the slot of a visit is the first of its pair, or the pair is passed. */
  private static boolean goesOn(int[] index, int at, int visit) {
    return (at & 1) == 0 || isPassed(index, at - 1, visit >>> 1);
  }

  /** Returns the position in the slot of a visit. */
  static int positionAt(int[] index, int hash, int seed, int visit) {
    return (index[locate(index, hash, seed, visit)] & lowBits(index)) >>> 1;
  }

  /** Returns the visit that reaches the slot of a position, which must have one. */
  static int visitTo(int[] index, int hash, int seed, int position) {
    int visit = NONE;
    do {
      visit = seek(index, hash, seed, visit);
      if (visit == NONE) {
        throw Table.corrupted();
      }
    } while (positionAt(index, hash, seed, visit) != position);
    return visit;
  }

  /** Returns 1 if a slot has this content, passed or not, and otherwise 0. */
  private static int holds(int slot, int content) {
    return (((slot ^ content) >>> 1) - 1) >>> 31;
  }

  /** Empties the slot of a position if that is in this hash's home, and returns whether it was. */
  static boolean unlinkAtHome(int[] index, int hash, int position) {
    int content = encode(index, hash, position);
    int pair = home(index, hash);
    int inFirst = holds(index[pair], content);
    int inSecond = holds(index[pair + 1], content);
    // Two stores, because the processor would wait for the address of one.
    index[pair] &= (inFirst - 1) | PASSED;
    index[pair + 1] &= (inSecond - 1) | PASSED;
    return (inFirst | inSecond) != 0;
  }

  static void unlink(int[] index, int hash, int seed, int position) {
    if (!unlinkAtHome(index, hash, position)) {
      index[locate(index, hash, seed, visitTo(index, hash, seed, position))] &= PASSED;
    }
  }

  static void relink(int[] index, int hash, int seed, int from, int to) {
    int content = encode(index, hash, from);
    int at = home(index, hash) + holds(index[home(index, hash) + 1], content);
    if (holds(index[at], content) == 0) {
      at = locate(index, hash, seed, visitTo(index, hash, seed, from));
    }
    index[at] += (to - from) << 1;
  }

  /** Returns a pair's first slot if that is vacant, and otherwise its second. */
  private static int choose(int[] index, int pair) {
    return pair + (index[pair] >>> 31);
  }

  /** Links a position in its hash's home, unless that is full. */
  static boolean linkAtHome(int[] index, int hash, int position) {
    int at = choose(index, home(index, hash));
    if (index[at] < 0) {
      return false;
    }
    index[at] |= encode(index, hash, position);
    return true;
  }

  /** Returns the first visit that finds a vacant slot, and marks the pairs before it as passed. */
  static int vacancy(int[] index, int hash, int seed) {
    for (int visit = 0; visit != lastVisit(index) - 1; visit += 2) {
      int pair = locate(index, hash, seed, visit);
      int at = choose(index, pair);
      if (index[at] >= 0) {
        return visit + (at & 1);
      }
      int mark = markOf(pair, visit >>> 1);
      index[slotCount(index)] -= ~index[mark] & PASSED;
      index[mark] |= PASSED;
    }
    throw Table.corrupted();
  }

  /** Links a position in the slot that {@link #vacancy} found. */
  static void link(int[] index, int hash, int seed, int visit, int position) {
    index[locate(index, hash, seed, visit)] |= encode(index, hash, position);
  }

  /** Makes every lookup of this hash go beyond its home. */
  static void passHome(int[] index, int hash) {
    index[markOf(home(index, hash), 0)] |= PASSED;
  }

  static void clear(int[] index) {
    Arrays.fill(index, 0);
  }

  /** Lets one more mark be set for every four slots that this many entries leave vacant. */
  static void renewAllowance(int[] index, int size) {
    index[slotCount(index)] = (slotCount(index) - size) / 4;
  }

  /** Has a cache, whose every insert follows a miss, drop its stale marks sooner. */
  static void limitAllowance(int[] index) {
    index[slotCount(index)] = Math.min(index[slotCount(index)], slotCount(index) / 20);
  }

  /** Uses up the allowance, so that the next rebuild drops every stale mark. */
  static void wearOut(int[] index) {
    index[slotCount(index)] = -1;
  }

  static boolean isWornOut(int[] index) {
    return index[slotCount(index)] < 0;
  }
}
