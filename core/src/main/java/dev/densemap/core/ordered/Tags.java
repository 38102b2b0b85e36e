package dev.densemap.core.ordered;

/**
 * How a table with no index finds a position: two longs hold the low byte of the hash at each of
 * the first sixteen positions, and a few word operations compare all eight bytes of one at once. A
 * scan would be no longer, but the processor could not predict where it ends.
 *
 * <p>A tag is only a hint. That of a tombstone or of a free place is left as it was.
 */
final class Tags {
  /** How many tags a long holds. */
  static final int PER_WORD = Long.BYTES;

  /** How many positions have a tag. A longer table with no index scans the rest. */
  static final int COUNT = 2 * PER_WORD;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Tags() {}

  /** Returns the lowest byte of a word that is this hash's tag, or {@link #PER_WORD} if none is. */
  static int first(long word, int hash) {
    long differences = word ^ ((hash & 0xFF) * LOW_BITS);
    return Long.numberOfTrailingZeros((differences - LOW_BITS) & ~differences & HIGH_BITS) >>> 3;
  }

  /** As {@link #first(long, int)}, over two words and without a branch. */
  static int first(long low, long high, int hash) {
    int position = first(low, hash);
    return position + (first(high, hash) & -(position >>> 3));
  }

  /** Returns a word with this hash's tag for a position, which counts modulo {@link #PER_WORD}. */
  static long with(long word, int position, int hash) {
    int bit = position << 3;
    return word ^ ((((word >>> bit) ^ hash) & 0xFF) << bit);
  }
}
