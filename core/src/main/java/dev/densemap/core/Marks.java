package dev.densemap.core;

/**
 * The flat engine's summary of its slots: one {@code long} for sixteen of them.
 *
 * <pre>
 *   bits 16 to 63                                      bits 0 to 15
 *   a Bloom filter of the keys whose home is here      which slots are full
 * </pre>
 *
 * <p>It is a sixteenth of the table or less, so it stays in cache when the table does not. It
 * proves most absent keys absent and names their vacancy, so that an insert only writes to the
 * table, and no unpredictable branch waits for memory. A removal leaves its key's filter bits until
 * the next survey.
 */
final class Marks {
  static final int SLOTS_PER_WORD = 16;

  private static final long FULL_BITS = 0xFFFF;

  private Marks() {}

  /** One bit of the upper 32 and one of the 16 below: under 10% false positives at load 0.5. */
  private static long filterBits(long key) {
    int bits = (int) ((key * 0x9E3779B97F4A7C15L) >>> 55);
    return ((1L << 32) << (bits >>> 4)) | ((1L << 16) << (bits & 15));
  }

  /** Returns false if the key is surely absent. */
  static boolean mayHold(long[] marks, int home, long key) {
    return (~marks[home >>> 4] & filterBits(key)) == 0;
  }

  static boolean isFull(long[] marks, int slot) {
    return (marks[slot >>> 4] & (1L << (slot & 15))) != 0;
  }

  /** Returns the first empty slot from this one on, round the end of the table. */
  static int vacancy(long[] marks, int slot) {
    long empty = (~marks[slot >>> 4] & FULL_BITS) >>> (slot & 15);
    for (int words = 0; empty == 0; words++) {
      if (words > marks.length) {
        throw Table.corrupted();
      }
      slot = (((slot >>> 4) + 1) & (marks.length - 1)) << 4;
      empty = ~marks[slot >>> 4] & FULL_BITS;
    }
    return slot + Long.numberOfTrailingZeros(empty);
  }

  /**
   * Adds a key if the filter proves it absent and its word has a vacancy from its home on. Returns
   * the distance to that slot or else, having changed nothing, at least {@link #SLOTS_PER_WORD}.
   */
  static int claimNearby(long[] marks, int home, long key) {
    long word = marks[home >>> 4];
    long bits = filterBits(key);
    int distance = Long.numberOfTrailingZeros((~word & FULL_BITS) >>> (home & 15));
    if ((~word & bits) == 0 || distance >= SLOTS_PER_WORD) {
      return SLOTS_PER_WORD;
    }
    marks[home >>> 4] = word | bits | (1L << ((home & 15) + distance));
    return distance;
  }

  static void add(long[] marks, int home, int slot, long key) {
    marks[home >>> 4] |= filterBits(key);
    marks[slot >>> 4] |= 1L << (slot & 15);
  }

  static void vacate(long[] marks, int slot) {
    marks[slot >>> 4] &= ~(1L << (slot & 15));
  }
}
