package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The middle layer of the ordered engine: an open-addressed index in front of the entries.
 *
 * <pre>
 *   hash ---&gt; slots   | 3 |   | 0 |   |   | 1 |   |   |     see {@link Slots}
 *                       |       |           |
 *             entries   k3      k0          k1
 * </pre>
 *
 * <p>A small table has no index and scans its hashes. In a larger one, each live entry is either in
 * one slot of its probe sequence, with every slot before that one marked passed, or in the {@link
 * Overflow}, with its first slot marked passed. Lookups change nothing.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class IndexedEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends Entries<K, V> {
  /** From here up a fingerprint has 6 bits or fewer: worth a check of the whole hash. */
  private static final int THIN_FINGERPRINT_MASK = (1 << 24) - 1;

  /**
   * How many keys with one hash the index takes before it sends the next to the overflow. Eight
   * calls of equals cost about as much as a descent of the tree.
   */
  static final int MAX_TWINS = 8;

  private static final int TRY_OVERFLOW = -2;
  private static final int LONG_WAY = 1 << 31;

  int @Nullable [] slots;
  @Nullable Settings settings;

  /** Whether the settings hold a custom hasher; a copy that saves each lookup two reads. */
  boolean customHasher;

  /**
   * How many more passed bits inserts may set before the index is rebuilt to drop the stale ones.
   * While there are no arrays, it holds instead the capacity that the first insert will allocate.
   */
  int budget;

  IndexedEntries(boolean hasValues) {
    super(hasValues);
  }

  @Override
  @SuppressWarnings("unchecked")
  public final Options<K> options() {
    return settings == null ? Options.defaults() : (Options<K>) settings.options;
  }

  /** Returns the hasher. */
  public final Hasher<@Nullable Object> hasher() {
    return settings == null ? Hasher.natural() : settings.hasher;
  }

  final Settings ownSettings() {
    if (settings == null) {
      settings = new Settings(Options.defaults());
    }
    return settings;
  }

  final int seed() {
    return settings == null ? Slots.RANDOM_SEED : settings.seed;
  }

  final @Nullable Overflow overflow() {
    return settings == null ? null : settings.overflow;
  }

  /** Returns the hash to pass to the methods that take one. */
  public final int hash(@Nullable Object key) {
    if (key == null) {
      return 0;
    }
    return Slots.spread(customHasher ? hasher().hash(key) : key.hashCode());
  }

  /** Returns the hash of the key that a probe describes. */
  public final <Q extends @Nullable Object> int hash(Q probe, Lookup<? super Q, ?> lookup) {
    if (customHasher) {
      checkAgreesWithHasher(lookup);
    }
    return Slots.spread(lookup.hash(probe));
  }

  private void checkAgreesWithHasher(Object lookup) {
    Object hasher = hasher();
    if (lookup == Lookup.chars()
        && (hasher == Hasher.ignoreCase() || hasher == Hasher.identity())) {
      throw new IllegalArgumentException("Lookup.chars() does not agree with " + hasher);
    }
  }

  /** Returns the position of a key, or -1. A key that the hasher cannot cast is absent. */
  public final int find(@Nullable Object key) {
    return customHasher ? findUntyped(key) : find(key, hash(key));
  }

  private int findUntyped(@Nullable Object key) {
    try {
      return find(key, hash(key));
    } catch (ClassCastException wrongType) {
      return -1;
    }
  }

  /**
   * Returns the position of a key whose hash is known, or -1. The first fingerprint that matches is
   * nearly always the key, so {@code equals} has one call site here, and the compiled method stays
   * small enough to be inlined.
   */
  public final int find(@Nullable Object key, int hash) {
    int position = firstCandidate(hash);
    if (position == -1 || (position >= 0 && isKeyAt(position, key))) {
      return position;
    }
    return findAmongTwins(key, hash, position);
  }

  /** Returns the first position whose key may have this hash, -1, or {@link #TRY_OVERFLOW}. */
  private int firstCandidate(int hash) {
    int[] slots = this.slots;
    if (slots == null) {
      return scanFrom(0, hash);
    }
    int mask = slots.length - 1;
    int slot = slots[hash & mask];
    if (isCandidate(slot, hash, mask)) {
      return slot & mask;
    }
    return Slots.isPassed(slot) ? displacedCandidate(slots, hash) : -1;
  }

  private boolean isCandidate(int slot, int hash, int mask) {
    return Slots.matches(slot, hash, mask)
        && (mask < THIN_FINGERPRINT_MASK || hashes[slot & mask] == hash);
  }

  private int scanFrom(int start, int hash) {
    for (int position = start; position < end; position++) {
      if (hashes[position] == hash && isLive(position)) {
        return position;
      }
    }
    return -1;
  }

  private int displacedCandidate(int[] slots, int hash) {
    int mask = slots.length - 1;
    int at = hash;
    int step = Slots.firstStep(hash, seed());
    int lastStep = step + Slots.maxProbes(mask);
    int slot;
    do {
      at += step++;
      slot = slots[at & mask];
      if (isCandidate(slot, hash, mask)) {
        return slot & mask;
      }
    } while (Slots.isPassed(slot) && step != lastStep);
    return overflow() == null ? -1 : TRY_OVERFLOW;
  }

  /** Tries every key with this hash but the one already refused. */
  private int findAmongTwins(@Nullable Object key, int hash, int refused) {
    int[] slots = this.slots;
    if (slots == null) {
      int position = refused;
      do {
        position = scanFrom(position + 1, hash);
      } while (position >= 0 && !isKeyAt(position, key));
      return position;
    }
    int mask = slots.length - 1;
    int at = hash;
    int step = Slots.firstStep(hash, seed());
    for (int left = Slots.maxProbes(mask); left != 0; left--, at += step++) {
      int slot = slots[at & mask];
      int position = slot & mask;
      if (isCandidate(slot, hash, mask) && position != refused && isKeyAt(position, key)) {
        return position;
      }
      if (!Slots.isPassed(slot)) {
        break;
      }
    }
    Overflow overflow = overflow();
    return (overflow == null || key == null) ? -1 : overflow.find(this, key, hash);
  }

  final boolean isKeyAt(int position, @Nullable Object key) {
    Object stored = cells[position << shift];
    if (stored == key) {
      return true;
    }
    if (key == null || stored == NULL_KEY) {
      return key == null && stored == NULL_KEY;
    }
    return customHasher ? hasher().equal(key, stored) : key.equals(stored);
  }

  /** Returns the position of the key that a probe describes, or -1. */
  public final <Q extends @Nullable Object> int find(
      Q probe, int hash, Lookup<? super Q, ? super K> lookup) {
    int position = firstCandidate(hash);
    if (position == -1 || (position >= 0 && describes(probe, hash, lookup, position))) {
      return position;
    }
    return findAmongTwins(probe, hash, lookup, position);
  }

  private <Q extends @Nullable Object> int findAmongTwins(
      Q probe, int hash, Lookup<? super Q, ? super K> lookup, int refused) {
    int[] slots = this.slots;
    if (slots == null) {
      int position = refused;
      do {
        position = scanFrom(position + 1, hash);
      } while (position >= 0 && !describes(probe, hash, lookup, position));
      return position;
    }
    int mask = slots.length - 1;
    int at = hash;
    int step = Slots.firstStep(hash, seed());
    for (int left = Slots.maxProbes(mask); left != 0; left--, at += step++) {
      int slot = slots[at & mask];
      int position = slot & mask;
      if (Slots.matches(slot, hash, mask)
          && position != refused
          && describes(probe, hash, lookup, position)) {
        return position;
      }
      if (!Slots.isPassed(slot)) {
        break;
      }
    }
    Overflow overflow = overflow();
    return overflow == null ? -1 : overflow.find(this, probe, hash, lookup);
  }

  private <Q extends @Nullable Object> boolean describes(
      Q probe, int hash, Lookup<? super Q, ? super K> lookup, int position) {
    K key = keyAt(position);
    return hashes[position] == hash && key != null && lookup.matches(probe, key);
  }

  /** Indexes an absent key that is about to be stored at a position. Throwing changes nothing. */
  final void link(int[] slots, @Nullable Object key, int hash, int position) {
    int mask = slots.length - 1;
    int slot = slots[hash & mask];
    if (Slots.isFull(slot)) {
      linkCollided(slots, key, hash, position);
    } else {
      slots[hash & mask] = slot | Slots.encode(hash, position, mask);
    }
  }

  /** Called when inserts have used up the {@link #budget}. */
  abstract void requestRebuild();

  private void linkCollided(int[] slots, @Nullable Object key, int hash, int position) {
    int at = vacancy(slots, hash);
    if (budget < 0) {
      requestRebuild();
    }
    if (at >= 0 || key == null || !spill(slots, key, hash, position)) {
      slots[at & ~LONG_WAY] |= Slots.encode(hash, position, slots.length - 1);
    }
  }

  /**
   * Marks a hash's full slots as passed, starting from its first, which must be full. Returns the
   * index of the vacant one after them, with {@link #LONG_WAY} set if they were suspiciously many.
   */
  private int vacancy(int[] slots, int hash) {
    int mask = slots.length - 1;
    int at = hash;
    int step = Slots.firstStep(hash, seed());
    int probes = 0;
    int slot = slots[at & mask];
    do {
      checkProbes(probes, mask);
      budget -= ~slot >>> 31;
      slots[at & mask] = slot | Slots.PASSED;
      at += step + probes++;
      slot = slots[at & mask];
    } while (Slots.isFull(slot));
    return (at & mask) | (probes < MAX_TWINS ? 0 : LONG_WAY);
  }

  /** Returns whether the index already holds its fill of keys with this hash. */
  private boolean isCrowded(int[] slots, int hash) {
    int mask = slots.length - 1;
    int at = hash;
    int step = Slots.firstStep(hash, seed());
    int twins = 0;
    for (int left = Slots.maxProbes(mask); left != 0; left--, at += step++) {
      int slot = slots[at & mask];
      if (Slots.matches(slot, hash, mask) && hashes[slot & mask] == hash && ++twins == MAX_TWINS) {
        return true;
      }
      if (!Slots.isPassed(slot)) {
        break;
      }
    }
    return false;
  }

  /** Puts a key in the overflow if it can be ordered and its hash is crowded. */
  private boolean spill(int[] slots, Object key, int hash, int position) {
    Object orderKey = hasher().orderKey(key);
    if (orderKey == null || !Overflow.canOrder(orderKey) || !isCrowded(slots, hash)) {
      return false;
    }
    Settings own = ownSettings();
    if (own.overflow == null) {
      own.overflow = new Overflow();
    }
    return own.overflow.add(orderKey, hash, position, allocated());
  }

  /** Takes a live position out of the index. Throwing changes nothing. */
  final void unlink(int[] slots, int position) {
    Overflow overflow = overflow();
    if (overflow != null && overflow.holds(position)) {
      overflow.remove(position, hashes[position]);
    } else {
      slots[slotOf(slots, position)] &= Slots.PASSED;
    }
  }

  /** Points the index at the new place of an entry that is about to move. */
  final void relink(int[] slots, int from, int to) {
    Overflow overflow = overflow();
    if (overflow != null && overflow.holds(from)) {
      overflow.move(from, to, allocated());
    } else {
      slots[slotOf(slots, from)] += to - from;
    }
  }

  private int slotOf(int[] slots, int position) {
    int mask = slots.length - 1;
    int hash = hashes[position];
    int wanted = Slots.encode(hash, position, mask);
    int at = hash;
    int step = Slots.firstStep(hash, seed());
    for (int probes = 0; (slots[at & mask] & ~Slots.PASSED) != wanted; at += step++) {
      checkProbes(probes++, mask);
    }
    return at & mask;
  }

  /** Returns how many slots or tree nodes a lookup reads to reach a live position. */
  final int probesTo(int position) {
    int[] slots = this.slots;
    if (slots == null) {
      return position + 1;
    }
    Overflow overflow = overflow();
    if (overflow != null && overflow.holds(position)) {
      return MAX_TWINS + overflow.depthAt(position);
    }
    int target = slotOf(slots, position);
    int probes = 1;
    int step = Slots.firstStep(hashes[position], seed());
    for (int at = hashes[position]; (at & (slots.length - 1)) != target; at += step++) {
      probes++;
    }
    return probes;
  }

  private static void checkProbes(int probes, int mask) {
    if (probes == Slots.maxProbes(mask)) {
      throw corrupted();
    }
  }

  /**
   * Fills an all-zero index from entries that have no tombstones. It calls no user code.
   *
   * <p>Whether a first slot is free is a coin toss, so each block of entries tries for it without a
   * branch, and the losers are placed afterwards.
   */
  final void reindex(int[] slots) {
    int mask = slots.length - 1;
    int[] hashes = this.hashes;
    Overflow overflow = overflow();
    for (int block = 0, stop = end; block < stop; block += Long.SIZE) {
      long losers = 0;
      for (int position = block; position < Math.min(block + Long.SIZE, stop); position++) {
        int hash = hashes[position];
        int slot = slots[hash & mask];
        if (overflow != null && overflow.holds(position)) {
          slots[hash & mask] = slot | Slots.PASSED;
        } else {
          int full = Slots.fullBit(slot);
          slots[hash & mask] = slot | (Slots.encode(hash, position, mask) & (full - 1));
          losers |= (long) full << position;
        }
      }
      for (; losers != 0; losers &= losers - 1) {
        int position = block + Long.numberOfTrailingZeros(losers);
        int hash = hashes[position];
        slots[vacancy(slots, hash) & ~LONG_WAY] |= Slots.encode(hash, position, mask);
      }
    }
    resetBudget(slots.length - size);
  }

  /** Lets half of the vacant slots, at which lookups end, become passed. */
  private void resetBudget(int vacantSlots) {
    budget = vacantSlots / 2;
  }

  /** Empties the index, at a cost that follows the entries when those are few. */
  final void clearIndex(int[] slots) {
    // One probe costs about as much as zeroing this many slots.
    if (size > slots.length / 64 || overflow() != null) {
      Arrays.fill(slots, 0);
      resetBudget(slots.length);
    } else {
      for (int position = first(); position >= 0; position = after(position)) {
        unlink(slots, position);
      }
    }
  }

  final void dropOverflow() {
    if (settings != null) {
      settings.overflow = null;
    }
  }

  @Override
  void compact(@Nullable Object @Nullable [] buffer) {
    Overflow overflow = overflow();
    if (overflow != null) {
      overflow.compact(this);
    }
    super.compact(buffer);
  }
}
