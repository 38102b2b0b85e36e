package dev.densemap.core.ordered;

import dev.densemap.core.Table;

/**
 * The ordered engine's sizing rules. A <i>place</i> is the room for one entry. The places and the
 * index's slots grow apart, and a slot count of 0 means no index.
 */
final class Growth {
  /** Three tables in four that programs make never hold more. */
  static final int FIRST_PLACES = 4;

  /** Below this many places the entries double; above, they grow by half to hold memory down. */
  private static final int SMALL_ENTRIES = 1024;

  /**
   * A table under churn whose arrays are shorter than this gets spare slots and places. Collisions
   * and compaction are most of its cost, and the churn benchmark gains 40% from the room.
   */
  private static final int SMALL_CHURN = 1 << 16;

  /** A cache of no more entries than this has saved too few bytes to spend any. */
  private static final int SMALL_CACHE = 64;

  /** Twice as many cells must fit in an array. */
  private static final int MAX_PLACES = (1 << 30) - 8;

  /** Taking one entry out of the index costs about as much as zeroing this many slots. */
  private static final int SLOTS_PER_UNLINK = 64;

  private Growth() {}

  /** Returns the number of places after this one. */
  static int grown(int places) {
    return places < SMALL_ENTRIES ? Math.max(2 * places, FIRST_PLACES) : places + (places >> 1);
  }

  /** As {@link #grown}, where a place has 8 bytes of links too and needs no spare ones. */
  static int grownWithLinks(int places) {
    return places < Tags.COUNT ? grown(places) : places + (places >> 2);
  }

  /**
   * As {@link #slotsUnderChurn}, for a cache. It spends some of the bytes that it saves over the
   * JDK's on one doubling, which gains the cache benchmark a fifth at 10,000 entries.
   */
  static int slotsForCache(int slotCount, int size) {
    boolean crowded = size > slotCount / 8 * 3 && size > SMALL_CACHE;
    return crowded && slotCount < Table.MAX_SLOTS ? 2 * slotCount : slotCount;
  }

  /** Returns the most places that an index can name, or that a table may have without one. */
  static int reach(int slotCount, int inlineItems) {
    return slotCount == 0 ? inlineItems : Math.min(slotCount, MAX_PLACES);
  }

  /**
   * Returns whether to make room by closing gaps, rather than by growing. At least two fifths of
   * the places must come free, so that an insert pays for at most 1.5 moves.
   */
  static boolean isWorthCompacting(int size, int places) {
    return size < places && size <= places * (places < SMALL_CHURN ? 0.5 : 0.6);
  }

  /**
   * Returns whether a small table should grow although it could close its gaps, because it has seen
   * so many keys come and go that more will. The churn benchmark gains a half at 12 entries.
   */
  static boolean wantsSlack(int size, int places, int changes) {
    return places < SMALL_ENTRIES && size > Math.max(places / 3, 8) && changes > 4 * places;
  }

  /** Returns the slot count for an index that is rebuilt because of removals. */
  static int slotsUnderChurn(int slotCount, int size, float maxLoadFactor) {
    boolean crowded = size > slotCount / 4 && maxLoadFactor <= 0.5f;
    return crowded && slotCount < SMALL_CHURN ? 2 * slotCount : slotCount;
  }

  /** Returns the places that leave room at both ends for a number of inserts linear in the size. */
  static int placesForBothEnds(int size) {
    return size + size / 2 + 2;
  }

  /** Returns how many of the free places to leave at the front. */
  static int frontGap(int size, int places) {
    return Math.min((places - size + 1) / 2, Math.max(size, FIRST_PLACES));
  }

  /** Returns the places to keep after a removal, in a table that gives memory back. */
  static int shrunk(int size, int places) {
    return size < places / 8 ? Math.max(2 * size, 2 * FIRST_PLACES) : places;
  }

  /** Returns whether emptying an index entry by entry is cheaper than zeroing it. */
  static boolean isSparse(int size, int slotCount) {
    return size <= slotCount / SLOTS_PER_UNLINK;
  }
}
