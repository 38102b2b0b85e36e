package dev.densemap.core.ordered;

import java.util.Arrays;

/**
 * The order of a table in access order, where every hit makes its entry the last. Moving the entry
 * would store references, each through the collector's barrier, and leave a tombstone. So the
 * entries stay where they are, and each position names its two neighbours.
 *
 * <pre>
 *   ring   | vacancy | before after | before after | before after | ...
 *   position                -1              0              1
 * </pre>
 *
 * <p>Position -1 closes the ring: it comes before the first entry and after the last. The
 * <i>vacancy</i> is the tombstone that the next insert takes, if there is any.
 */
final class Ring {
  private static final int VACANCY = 0;
  private static final int BEFORE = 3;
  private static final int AFTER = 4;

  private Ring() {}

  static int[] create(int places) {
    int[] ring = new int[BEFORE + 2 * places];
    clear(ring);
    return ring;
  }

  static int[] resized(int[] ring, int places) {
    return Arrays.copyOf(ring, BEFORE + 2 * places);
  }

  static void clear(int[] ring) {
    join(ring, -1, -1);
  }

  static int before(int[] ring, int position) {
    return ring[BEFORE + 2 * position];
  }

  static int after(int[] ring, int position) {
    return ring[AFTER + 2 * position];
  }

  private static void join(int[] ring, int earlier, int later) {
    ring[AFTER + 2 * earlier] = later;
    ring[BEFORE + 2 * later] = earlier;
  }

  /** Puts a position that is not in the ring after one that is, or first for -1. */
  static void insert(int[] ring, int position, int earlier) {
    int later = after(ring, earlier);
    join(ring, earlier, position);
    join(ring, position, later);
  }

  /** Takes a position out. It goes on naming its neighbours, so that a loop can step from it. */
  static void remove(int[] ring, int position) {
    join(ring, before(ring, position), after(ring, position));
  }

  /** Gives an entry's turn to the position to which it has been copied. */
  static void follow(int[] ring, int from, int to) {
    join(ring, before(ring, from), to);
    join(ring, to, after(ring, from));
  }

  static int vacancy(int[] ring) {
    return ring[VACANCY];
  }

  static void setVacancy(int[] ring, int position) {
    ring[VACANCY] = position;
  }
}
