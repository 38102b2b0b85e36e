package dev.densemap.core.ordered;

import java.util.Arrays;

/**
 * The order of a table in access order, where every hit makes its entry the last. Moving the entry
 * would store references, each through the collector's barrier, and leave a tombstone. So the
 * entries stay where they are, and each position names its two neighbours in a ring.
 *
 * <pre>
 *   links  | vacancy | before after | before after | before after | ...
 *   position                -1              0              1
 * </pre>
 *
 * <p>Position -1 closes the ring: it comes before the first entry and after the last. Inserts fill
 * all the tombstones before they take a new place. The <i>vacancy</i> is the one that the next
 * insert takes, and each names the one after it where its hash was.
 *
 * <p>Threads that race in {@code get} can tangle the links, but write nothing else, and nothing but
 * positions. So lookups stay right, and only a step along the links has to check them.
 */
final class AccessOrder {
  /** What {@link #step} returns where two neighbours disagree, as they do in any false loop. */
  static final int TANGLED = -2;

  private static final int VACANCY = 0;
  private static final int BEFORE = 3;
  private static final int AFTER = 4;

  private AccessOrder() {}

  static int[] create(int places) {
    int[] links = new int[BEFORE + 2 * places];
    clear(links);
    return links;
  }

  static int[] resized(int[] links, int places) {
    return Arrays.copyOf(links, BEFORE + 2 * places);
  }

  static void clear(int[] links) {
    join(links, -1, -1);
  }

  private static int neighbour(int[] links, int position, boolean before) {
    return links[(before ? BEFORE : AFTER) + 2 * position];
  }

  /** Returns a neighbour. That of a removed entry is not expected to name it in return. */
  static int step(int[] links, int position, boolean reversed, boolean removed) {
    int next = neighbour(links, position, reversed);
    return removed || neighbour(links, next, !reversed) == position ? next : TANGLED;
  }

  static boolean isAtEnd(int[] links, int position, boolean front) {
    return neighbour(links, -1, !front) == position;
  }

  private static void join(int[] links, int earlier, int later) {
    links[AFTER + 2 * earlier] = later;
    links[BEFORE + 2 * later] = earlier;
  }

  private static void insert(int[] links, int position, boolean front) {
    int earlier = front ? -1 : neighbour(links, -1, true);
    int later = front ? neighbour(links, -1, false) : -1;
    join(links, earlier, position);
    join(links, position, later);
  }

  /** The position goes on naming its neighbours, so that a loop can step from it. */
  private static void bypass(int[] links, int position) {
    join(links, neighbour(links, position, true), neighbour(links, position, false));
  }

  static void moveToEnd(int[] links, int position, boolean front) {
    bypass(links, position);
    insert(links, position, front);
  }

  static int vacancy(int[] links) {
    return links[VACANCY];
  }

  /** Makes the vacancy, or a new place, the last. Its hash must not be stored yet. */
  static void append(int[] links, int[] hashes, int position) {
    links[VACANCY] = hashes[position];
    insert(links, position, false);
  }

  static void remove(int[] links, int[] hashes, int position) {
    bypass(links, position);
    hashes[position] = links[VACANCY];
    links[VACANCY] = position;
  }

  /** Gives an entry's turn to the position to which it has been copied. */
  static void follow(int[] links, int from, int to) {
    join(links, neighbour(links, from, true), to);
    join(links, to, neighbour(links, from, false));
  }
}
