package dev.densemap.core.flat;

/**
 * Four <i>passed</i> bits for each slot, sixteen slots to a {@code long}.
 *
 * <p>Every key owns one of the four, and sets it on each slot that it steps over. A lookup stops at
 * the first slot without its key's bit, so about 19 misses in 20 end at the home, on a branch that
 * the processor predicts. A bit may outlive the key that set it.
 */
final class Passed {
  private Passed() {}

  /** Returns the number of words that this many slots need. */
  static int words(int slotCount) {
    return (slotCount + 15) >>> 4;
  }

  /** Has a multiplier of its own, since keys that share a home must not share their bit too. */
  private static long bit(int slot, long key) {
    return 1L << (4 * slot + (int) ((key * 0xD6E8FEB86659FD93L) >>> 62));
  }

  static void set(long[] passed, int slot, long key) {
    passed[slot >>> 4] |= bit(slot, key);
  }

  /** Returns false if this key surely did not pass the slot. */
  static boolean by(long[] passed, int slot, long key) {
    return (passed[slot >>> 4] & bit(slot, key)) != 0;
  }

  /** Returns false if surely no key passed the slot. */
  static boolean byAny(long[] passed, int slot) {
    return (passed[slot >>> 4] & (15L << (4 * slot))) != 0;
  }

  static void clear(long[] passed, int slot) {
    passed[slot >>> 4] &= ~(15L << (4 * slot));
  }
}
