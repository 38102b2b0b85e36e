package dev.densemap.core.flat;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.ReflectionGuard;
import org.jspecify.annotations.Nullable;

/**
 * The engine for {@code int} and {@code long} keys: everything that does not depend on the types.
 * {@link FlatSlots} describes the layout, and a generated subclass has the hot paths.
 *
 * <p>A walk starts at an empty slot and goes <i>down</i> the array, round the end. A removal only
 * pulls keys down from slots already visited, so each key is seen once even across the wrap-around.
 */
public abstract class FlatTable extends FlatSlots {
  /** Below this many slots the table grows fourfold, which the build benchmarks favour. */
  private static final int SMALL_TABLE = 1024;

  static final int FIRST_SLOTS = 4;

  /** The heap that the engine and its face take before any array. */
  private static final int OBJECT_BYTES = 88;

  @SuppressWarnings("UnusedVariable")
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Inserts need no review while the size is below this. It may be too low, never too high. */
  int limit;

  /** The {@link #modCount} less the size, so that an insert has one count to update, not two. */
  int edits;

  /** The slot that a removal last emptied. Walks start there, which makes a drain linear. */
  int finger;

  boolean hasZero;

  FlatTable() {}

  /** Writes a key into an empty slot. */
  abstract void storeKey(int slot, long key);

  /** Removes the entry in a slot. Others may move down, but the arrays stay. */
  public abstract void removeInPlace(int slot);

  /** Replaces the arrays by empty ones of this many slots, which may be 0. */
  abstract void allocate(int slotCount);

  /**
   * Moves the entries to new arrays. Larger ones get each key in its place; others get the keys
   * packed at the front. It allocates before it changes anything.
   */
  abstract void reallocate(int slotCount);

  /** Empties the arrays. */
  abstract void wipe();

  abstract long entryBytes();

  /** Gives a new table its options, and reserves their expected size. */
  public final void configure(Options<?> options) {
    if (options.hasher() != Hasher.natural()) {
      throw new IllegalArgumentException(
          "hasher is %s; primitive keys allow only Hasher.natural(). Use seed() to vary the hashing"
              .formatted(options.hasher()));
    }
    if (!options.equals(Options.defaults())) {
      ownTuning().options = options.expectedSize(0);
    }
    options.seed().ifPresent(fixed -> seed = seedFrom(fixed));
    reserve(options.expectedSize());
  }

  @Override
  public final int modCount() {
    return edits + size;
  }

  /** Counts a removal. The limit falls too, since a removal leaves marks that inserts build on. */
  final void removed() {
    size--;
    limit--;
    edits += 2;
  }

  /** Returns the key in a full slot, widened. */
  public final long wideKeyAt(int slot) {
    return slot > mask ? 0 : storedKey(slot);
  }

  /** Gives this table the state of another whose arrays it has just copied. */
  final void copyState(FlatTable other) {
    if (other.marks != null) {
      marks = other.marks.clone();
    }
    marked = other.marked;
    stale = other.stale;
    if (other.tuning != null) {
      ownTuning().options = other.options();
    }
    mask = other.mask;
    seed = other.seed;
    size = other.size;
    hasZero = other.hasZero;
    displacement = other.displacement;
    longest = other.longest;
    finger = other.finger;
  }

  static long @Nullable [] newMarks(int slotCount) {
    return slotCount < MIN_WATCHED_SLOTS ? null : new long[slotCount / Marks.SLOTS_PER_WORD];
  }

  /**
   * Adds a key that is known to be absent, and returns its slot, which awaits its value.
   *
   * <p>This is one long method on purpose. HotSpot inlines any callee of under 325 bytes that has
   * run a hundred times, which would make {@code claim} too large to be inlined in its turn.
   */
  public final int insert(long key) {
    if (size < limit && marked && key != 0) {
      int home = home(key);
      int slot = vacancyFor(key);
      if (((slot - home) & mask) < Marks.SLOTS_PER_WORD) {
        storeKey(slot, key);
        displacement += (slot - home) & mask;
        Marks.add(marks, home, slot, key);
        size++;
        return slot;
      }
    }

    // The review: grow, or drop the tombstones or filter bits that removals have piled up.
    checkCanGrow();
    limit = 0;
    if (size >= capacity()) {
      int slotCount = Math.max(slotsFor(size + 1), FIRST_SLOTS);
      resize((slotCount < SMALL_TABLE && size > 0) ? 2 * slotCount : slotCount);
    } else if (leavesTombstones() && stale > (mask + 1 - capacity()) / 4) {
      sweep();
    } else if (marked && stale > mask / 2) {
      survey();
    }

    int slot = mask + 1;
    if (key == 0) {
      hasZero = true;
    } else {
      if (!marked && marks != null && storedKey(home(key)) != 0) {
        marked = true;
        survey();
      }
      if (wouldStray(key)) {
        reseed(key);
      }
      slot = vacancyFor(key);
      storeKey(slot, key);
      int longestBefore = longest;
      note(home(key), slot, key);
      if (isRobinHood()) {
        longest = longestBefore;
        slot = sortBack(slot);
        longest = Math.max(longest, distanceAt(slot));
      }
    }
    size++;

    limit = size + Math.min(capacity() - size, safeInserts());
    if (marked) {
      longest = Math.max(longest, Marks.SLOTS_PER_WORD - 1);
    }
    return slot;
  }

  private void resize(int slotCount) {
    limit = 0;
    boolean grows = slotCount > mask + 1;
    if (size == 0) {
      allocate(slotCount);
    } else {
      reallocate(slotCount);
      if (!grows) {
        sweep();
      } else if (isRobinHood()) {
        survey();
      }
    }
    edits++;
  }

  /** Removes the entry in a slot. The table may shrink. */
  public final void removeAt(int slot) {
    removeInPlace(slot);
    if (tuning != null && tuning.options.shrinksWhenSparse() && size < capacity() / 8) {
      shrinkTo(2 * size);
    }
  }

  private void shrinkTo(int count) {
    int slotCount = Math.max(slotsFor(count), MIN_WATCHED_SLOTS);
    if (slotCount <= mask) {
      resize(slotCount);
    }
  }

  /** Returns the slot that a walk meets after this one, or first for -1. There must be one. */
  public final int nextSlot(int slot) {
    if (slot < 0 && hasZero) {
      return mask + 1;
    }
    int next = (slot < 0 || slot > mask) ? emptySlotFrom(finger) : slot;
    int probes = 0;
    do {
      checkProbes(probes++);
      next = (next - 1) & mask;
    } while (storedKey(next) == 0);
    return next;
  }

  /**
   * Returns a slot to pop from a table that is not empty. If the search was long because the table
   * is nearly empty, it shrinks first, or a few keys that come and go would pay for the search each
   * time.
   */
  public final int slotToPop() {
    checkNotPinned();
    int slot = nextSlot(-1);
    if (!hasZero && ((finger - slot) & mask) > 512 && size < capacity() / 64) {
      shrinkTo(2 * size);
      return nextSlot(-1);
    }
    return slot;
  }

  @Override
  protected final void addPins(int delta) {
    limit = 0;
    ownTuning().pins += delta;
  }

  @Override
  protected final boolean isPinned() {
    return tuning != null && tuning.pins > 0;
  }

  @Override
  public final int capacity() {
    return threshold(mask + 1);
  }

  @Override
  public final int bucketCount() {
    return mask + 1;
  }

  @Override
  public final void maxLoadFactor(float factor) {
    Options<?> before = options();
    Options<?> after = before.maxLoadFactor(factor);
    checkLoadFactor(after.maxLoadFactor());
    boolean wasSorted = isRobinHood();
    ownTuning().options = after;
    limit = 0;
    try {
      if (size > capacity()) {
        resize(slotsFor(size));
      } else if (isRobinHood() && !wasSorted) {
        rehash(0);
      }
    } catch (OutOfMemoryError e) {
      ownTuning().options = before;
      throw e;
    }
  }

  @Override
  public final void reserve(int count) {
    checkCapacity(count);
    if (count > capacity()) {
      resize(slotsFor(count));
    }
  }

  @Override
  public final void rehash(int buckets) {
    checkBuckets(buckets);
    if (buckets > bucketCount()) {
      resize(powerOfTwoFrom(buckets));
    } else if (size > 0 || stale > 0) {
      limit = 0;
      sweep();
      edits++;
    }
  }

  @Override
  public final void shrinkToFit() {
    int slotCount = size == 0 ? 0 : slotsFor(size);
    if (slotCount <= mask) {
      resize(slotCount);
    }
  }

  @Override
  public final void clear() {
    if (size > 0) {
      checkNotPinned();
      // Zeroing a large array for a few keys would make a loop of clears pay for an old peak.
      if (mask >= SMALL_TABLE && size < capacity() / 64) {
        allocate(Math.max(slotsFor(2 * size), MIN_WATCHED_SLOTS));
      } else {
        wipe();
      }
      emptied();
    }
  }

  @Override
  public final void clearAndFree() {
    if (size > 0) {
      checkNotPinned();
    }
    allocate(0);
    emptied();
  }

  private void emptied() {
    boolean collided = displacement > 0;
    forgetKeys();
    marked &= collided;
    edits += size + 1;
    size = 0;
    hasZero = false;
    limit = 0;
  }

  @Override
  public final TableStats stats() {
    int farthest = 0;
    int tombstones = 0;
    for (int slot = 0; slot <= mask; slot++) {
      if (storedKey(slot) != 0) {
        farthest = Math.max(farthest, distanceAt(slot));
      } else if (isTombstone(slot)) {
        tombstones++;
      }
    }
    long bytes = OBJECT_BYTES + (mask < 0 ? 0 : entryBytes());
    bytes += marks == null ? 0 : arrayBytes(marks.length, 8);
    return size == 0
        ? new TableStats(0, bucketCount(), tombstones, 0, 0, bytes)
        : new TableStats(
            size, bucketCount(), tombstones, 1 + (double) displacement / size, farthest + 1, bytes);
  }
}
