package dev.densemap.core.flat;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The tags of eight slots in a row, read as one {@code long} and searched without a branch.
 *
 * <p>A slot has one byte. Its low seven bits are its <i>tag</i>: 0 if the slot is empty, or else a
 * hash of its key. Its high bit belongs to the window that starts there, not to the key: it says
 * that the window <i>overflowed</i>, so that some key had to go on to the next one.
 */
final class Window {
  static final int SLOTS = 8;
  static final int TAG = 0x7F;
  static final int OVERFLOWED = 0x80;

  /** The tag of a key that waits to be moved during a rebuild. Its slot counts as vacant. */
  static final int WAITING = 1;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGHS = ONES << 7;
  private static final VarHandle AS_LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Window() {}

  /** Has a multiplier of its own, since keys that share a home must not share their tag too. */
  static int tagOf(long key) {
    return Math.max((int) ((key * 0xD6E8FEB86659FD93L) >>> 57), WAITING + 1);
  }

  static long at(byte[] tags, int slot) {
    return (long) AS_LONG.get(tags, slot);
  }

  static boolean overflowed(long window) {
    return (window & OVERFLOWED) != 0;
  }

  /** Returns the high bit of each byte with this tag: 128 less any difference loses that bit. */
  static long matching(long window, int tag) {
    return (HIGHS - ((window & ~HIGHS) ^ (tag * ONES))) & HIGHS;
  }

  static long vacant(long window) {
    return matching(window & ~(WAITING * ONES), 0);
  }

  static long full(long window) {
    return matching(window, 0) ^ HIGHS;
  }

  /** Returns the offset of the first slot among some that were found. */
  static int first(long found) {
    return Long.numberOfTrailingZeros(found) >>> 3;
  }

  /** Returns one bit for each full slot among the 64 from this one. */
  static long fullAmong64(byte[] tags, int from) {
    long bits = 0;
    for (int offset = 0; offset < 64 && from + offset + SLOTS < tags.length; offset += SLOTS) {
      // The product has the eight high bits side by side in its top byte.
      bits |= ((full(at(tags, from + offset)) * 0x0002040810204081L) >>> 56) << offset;
    }
    return bits;
  }
}
