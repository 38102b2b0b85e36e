package dev.densemap.core.ordered;

import java.util.concurrent.ThreadLocalRandom;

/**
 * The encoding of one slot of the ordered engine's index, and the probe sequence.
 *
 * <pre>
 *   bit 31     bit 30     the bits between     the bits of the index mask
 *   passed     full       fingerprint          position
 * </pre>
 *
 * <p>An insert sets <i>passed</i> on each slot that it steps over, and a removal keeps the bit. So
 * a lookup ends at the first slot without it, full or not, and most misses read one slot.
 */
final class Slots {
  static final int PASSED = 1 << 31;
  static final int FULL = 1 << 30;

  /** Scatters later probes in tables that fix no seed. It never affects order. */
  static final int RANDOM_SEED = ThreadLocalRandom.current().nextInt();

  private Slots() {}

  /**
   * Folds a hash code's high half into its low one. The first probe goes to this value unmixed, so
   * that sequential keys neither collide nor scatter.
   */
  static int spread(int hashCode) {
    return hashCode ^ (hashCode >>> 16);
  }

  /** Multiplied, so that small hashes, whose high bits are all zero, differ in fingerprint too. */
  private static int tag(int hash) {
    return (hash * 0x9E3779B9) | FULL;
  }

  static int encode(int hash, int position, int mask) {
    return (tag(hash) & ~PASSED & ~mask) | position;
  }

  /** Returns whether a slot is full and has the fingerprint of this hash. */
  static boolean matches(int slot, int hash, int mask) {
    return ((slot ^ tag(hash)) & ~PASSED) <= mask;
  }

  static boolean isFull(int slot) {
    return (slot & FULL) != 0;
  }

  /** Returns 1 if a slot is full, otherwise 0. */
  static int fullBit(int slot) {
    return (slot >>> 30) & 1;
  }

  static boolean isPassed(int slot) {
    return slot < 0;
  }

  /**
   * Returns the distance from the first probe to the second. Each later step is one longer, so a
   * short one cannot crawl along a run, and every slot is reached within {@link #maxProbes}.
   */
  static int firstStep(int hash, int seed) {
    return (int) (((hash ^ seed) * 0x9E3779B97F4A7C15L) >>> 32);
  }

  /** Bounds the probe loops, which only racing writers could otherwise keep going. */
  static int maxProbes(int mask) {
    return 2 * mask + 1;
  }
}
