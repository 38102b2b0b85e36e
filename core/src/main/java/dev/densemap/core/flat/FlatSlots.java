package dev.densemap.core.flat;

import dev.densemap.Options;
import dev.densemap.core.Table;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The lower layer of the flat engine: where keys belong, and the watch on how far they stray.
 *
 * <pre>
 *   slot      0     1     2     3    ...  mask   mask + 1
 *   cells  |     | k v | k v |     |     |     | key 0 |     key 0 marks an empty slot
 * </pre>
 *
 * <p>Probing is linear. Once any key is away from its home, {@link Marks} are kept beside the
 * slots. A removal shifts later keys back or, in a large table, leaves a tombstone: an empty slot
 * that the marks still call full.
 *
 * <p>A table starts <i>plain</i>: a key's home is its low bits, so ids in sequence never collide
 * and stay close in memory. When keys stray further than random ones would, the table takes a seed
 * and scatters them in place. The first few seeds follow from the keys, so order is the same in
 * every run. Only a table that keeps failing, which takes an attack, draws a random one.
 */
public abstract class FlatSlots extends Table {
  /** Above this maximum load factor, runs are kept in Robin Hood order. */
  private static final float ROBIN_HOOD_LOAD = 0.75f;

  /** Smaller tables have no marks, and are too short to be worth a watch. */
  static final int MIN_WATCHED_SLOTS = Marks.SLOTS_PER_WORD;

  /** From 2^17 slots, a megabyte of int pairs, a table outgrows a core's own cache. */
  static final int LARGE_MASK = (1 << 17) - 1;

  /** Chance alone can unsettle a smaller table, and reseeding it costs next to nothing. */
  private static final int MIN_ATTACKED_SIZE = 256;

  /** No distance up to this is suspicious by itself, at any load. */
  private static final int SAFE_DISTANCE = 128;

  private static final int PREDICTABLE_RESEEDS = 3;

  /** Nearly every seed works. Only counts that racing writers have spoilt can fail this many. */
  private static final int MAX_ATTEMPTS = 100;

  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** The number of slots less one; -1 while there is no array. */
  int mask = -1;

  /** 0 while the table is plain. */
  int seed;

  /** Allocated with the slots, so that inserts need not; null in a table too small to watch. */
  @SuppressWarnings("NullAway.Init")
  long[] marks;

  /** Whether the marks are being kept. If not, they are all zero. */
  boolean marked;

  /** Removals since the marks were last exact. Each has left filter bits, or a tombstone too. */
  int stale;

  /** The sum of each key's distance from its home. */
  long displacement;

  /** No key is further than this from its home. */
  int longest;

  /** Null for the default options without a pin. */
  @Nullable Tuning tuning;

  private byte reseeds;

  /** The state that few flat tables need. */
  static final class Tuning {
    Options<?> options = Options.defaults();
    int pins;
  }

  FlatSlots() {}

  /** Returns the key in a slot below the zero key's, or 0 if it is empty. */
  abstract long storedKey(int slot);

  /** Exchanges two slots, either of which may be empty. */
  abstract void swap(int a, int b);

  @Override
  public final Options<?> options() {
    return tuning == null ? Options.defaults() : tuning.options;
  }

  final Tuning ownTuning() {
    if (tuning == null) {
      tuning = new Tuning();
    }
    return tuning;
  }

  final int home(long key) {
    return (seed == 0 ? (int) key : mix(key ^ seed)) & mask;
  }

  /** Two rounds, so that arithmetic patterns come out looking random under any seed. */
  private static int mix(long bits) {
    long once = bits * GOLDEN;
    return (int) (((once ^ (once >>> 32)) * 0xD6E8FEB86659FD93L) >>> 32);
  }

  static int seedFrom(long bits) {
    return mix(bits + GOLDEN) | 1;
  }

  /** Beyond the cache, a shift's unpredictable branches would double the cost of a removal. */
  final boolean leavesTombstones() {
    return marked && mask >= LARGE_MASK && !isRobinHood();
  }

  /** Returns whether probes go on past an empty slot. */
  final boolean isTombstone(int slot) {
    return marked && Marks.isFull(marks, slot);
  }

  final int distanceAt(int slot) {
    return (slot - home(storedKey(slot))) & mask;
  }

  /** Records a key that has been stored in a slot. */
  final void note(int home, int slot, long key) {
    int distance = (slot - home) & mask;
    displacement += distance;
    longest = Math.max(longest, distance);
    if (marked) {
      Marks.add(marks, home, slot, key);
    }
  }

  /** Forgets all that {@link #note} recorded. */
  final void forgetKeys() {
    displacement = 0;
    longest = 0;
    stale = 0;
    if (marked) {
      Arrays.fill(marks, 0);
    }
  }

  final boolean isRobinHood() {
    return tuning != null && tuning.options.maxLoadFactor() > ROBIN_HOOD_LOAD;
  }

  /** Returns how many inserts, each within a word of marks, cannot make the keys stray too far. */
  final int safeInserts() {
    if (!marked) {
      return Integer.MAX_VALUE;
    }
    double slack = allowedMean() * size + 8 - displacement;
    return isRobinHood() ? 0 : (int) Math.max(slack / Marks.SLOTS_PER_WORD, 0);
  }

  private double watchedLoad() {
    return Math.max(maxLoadFactor(), 0.5);
  }

  /** Random keys average load / 2(1 - load). A plain table may reach twice that, others 5 times. */
  private double allowedMean() {
    return watchedLoad() / (2 * (1 - watchedLoad())) * (seed == 0 ? 2 : 5);
  }

  /** Returns whether keys, with one more at this distance, stray further than chance explains. */
  private boolean isStraying(int distance) {
    if (marks == null) {
      return false;
    }
    double load = watchedLoad();
    // The odds of a distance d fall as exp(-d * (load - 1 - ln load)): about 1 in 10^11 here.
    return displacement + distance > allowedMean() * size + 8
        || (distance > SAFE_DISTANCE && distance > 25 / (load - 1 - Math.log(load)));
  }

  /** Scatters the keys in place, under a new seed that also suits the key about to be added. */
  final void reseed(long culprit) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      if (size >= MIN_ATTACKED_SIZE && reseeds <= PREDICTABLE_RESEEDS) {
        reseeds++;
      }
      boolean attacked = Math.max(reseeds, attempt / 4) > PREDICTABLE_RESEEDS;
      long source = attacked ? ThreadLocalRandom.current().nextLong() : culprit + attempt;
      seed = seedFrom(mix(source) + ((long) seed << 32));
      if (scatter() && !wouldStray(culprit)) {
        return;
      }
    }
    throw corrupted();
  }

  final boolean wouldStray(long key) {
    return isStraying((vacancyFor(key) - home(key)) & mask);
  }

  /** Returns the slot for an absent key, which may be a tombstone. */
  final int vacancyFor(long key) {
    return (marked && (stale == 0 || !leavesTombstones()))
        ? Marks.vacancy(marks, home(key))
        : emptySlotFrom(home(key));
  }

  /** Drops what removals left behind, in place. */
  final void sweep() {
    if (!scatter()) {
      reseed(size);
    }
  }

  /**
   * Moves each key from wherever it is to where it belongs. Returns false, with the keys in no
   * order, if they stray too far: finishing could take quadratic time.
   */
  private boolean scatter() {
    // The marks record meanwhile which slots are settled. A tiny table borrows some.
    marked = marks != null;
    forgetKeys();
    long[] settled = marked ? marks : new long[] {-1L << (mask + 1)};
    for (int slot = 0; slot <= mask; slot++) {
      while (storedKey(slot) != 0 && !Marks.isFull(settled, slot)) {
        long key = storedKey(slot);
        int to = Marks.vacancy(settled, home(key));
        int distance = (to - home(key)) & mask;
        if (distance > 0 && isStraying(distance)) {
          return false;
        }
        swap(slot, to);
        note(home(key), to, key);
        Marks.fill(settled, to);
      }
    }
    if (isRobinHood()) {
      survey();
    }
    return true;
  }

  /** Sorts the runs if need be, and redoes the marks and distances. There must be no tombstone. */
  final void survey() {
    if (isRobinHood()) {
      int start = emptySlotFrom(0);
      for (int offset = 1; offset <= mask; offset++) {
        int slot = (start + offset) & mask;
        if (storedKey(slot) != 0) {
          sortBack(slot);
        }
      }
    }
    forgetKeys();
    for (int slot = 0; slot <= mask; slot++) {
      long key = storedKey(slot);
      if (key != 0) {
        note(home(key), slot, key);
      }
    }
  }

  /** Moves a key back past those whose homes come later, and returns its slot. */
  final int sortBack(int slot) {
    for (int distance = distanceAt(slot); distance > 0; distance--) {
      int previous = (slot - 1) & mask;
      if (distanceAt(previous) + 1 >= distance) {
        break;
      }
      swap(slot, previous);
      longest = Math.max(longest, distanceAt(slot));
      slot = previous;
    }
    return slot;
  }

  final int emptySlotFrom(int slot) {
    for (int probes = 0; storedKey(slot & mask) != 0; slot++) {
      checkProbes(probes++);
    }
    return slot & mask;
  }

  final void checkProbes(int probes) {
    if (probes > mask) {
      throw corrupted();
    }
  }
}
