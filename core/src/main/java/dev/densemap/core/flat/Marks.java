package dev.densemap.core.flat;

import dev.densemap.core.Table;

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
 * the next sweep.
 */
final class Marks {
  static final int SLOTS_PER_WORD = 16;

  private static final long FULL_BITS = 0xFFFF;

  /**
   * Three filter bits for each of 512 hashes. Reading them is quicker than shifting them into
   * place, and about 7% of absent keys pass the filter at load 0.5.
   */
  private static final long[] PATTERNS = patterns();

  private Marks() {}

  private static long[] patterns() {
    long[] patterns = new long[512];
    for (int i = 0; i < patterns.length; i++) {
      int first = i & 15;
      int second = (i >>> 4) & 15;
      int third = (first + second + (i >>> 8) * 7) & 15;
      patterns[i] = (1L << (16 + first)) | (1L << (32 + second)) | (1L << (48 + third));
    }
    return patterns;
  }

  private static long filterBits(long key) {
    return PATTERNS[(int) ((key * 0x9E3779B97F4A7C15L) >>> 55)];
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
   * the distance to that slot or else, having changed nothing, -1.
   */
  static int claimNearby(long[] marks, int home, long key) {
    long word = marks[home >>> 4];
    long bits = filterBits(key);
    long vacant = ~word & FULL_BITS & (-1L << (home & 15));
    if ((~word & bits) == 0 || vacant == 0) {
      return -1;
    }
    marks[home >>> 4] = word | bits | Long.lowestOneBit(vacant);
    return Long.numberOfTrailingZeros(vacant) - (home & 15);
  }

  /** Adds a key at the first vacancy from its home on, and returns the distance to that slot. */
  static int claim(long[] marks, int home, long key) {
    long word = marks[home >>> 4];
    long vacant = ~word & FULL_BITS & (-1L << (home & 15));
    marks[home >>> 4] = word | filterBits(key) | Long.lowestOneBit(vacant);
    if (vacant != 0) {
      return Long.numberOfTrailingZeros(vacant) - (home & 15);
    }
    int slot = vacancy(marks, home);
    fill(marks, slot);
    return (slot - home) & (marks.length * SLOTS_PER_WORD - 1);
  }

  static void add(long[] marks, int home, int slot, long key) {
    marks[home >>> 4] |= filterBits(key);
    fill(marks, slot);
  }

  static void fill(long[] marks, int slot) {
    marks[slot >>> 4] |= 1L << (slot & 15);
  }

  static void vacate(long[] marks, int slot) {
    marks[slot >>> 4] &= ~(1L << (slot & 15));
  }
}
