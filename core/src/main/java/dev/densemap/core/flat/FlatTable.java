package dev.densemap.core.flat;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.hooks.ReflectionGuard;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The engine for {@code int} and {@code long} keys, as far as it does not depend on the types: when
 * it rebuilds. {@link FlatSlots} describes the layout, and a generated subclass has the hot paths.
 *
 * <p>Those paths test two numbers, {@link #limit} and {@link #credit}. An insert that either one
 * stops comes here for a <i>review</i>, which sees to pins, growth, seeds and Robin Hood order.
 */
public abstract class FlatTable extends FlatSlots {
  /** Above this maximum load factor, runs are kept in Robin Hood order. */
  private static final float ROBIN_HOOD_LOAD = 0.75f;

  /** A search for a key to pop that crosses more slots than this is worth a rebuild. */
  private static final int LONG_SEARCH = 512;

  /** The heap that the engine and its face take before any array. */
  private static final int OBJECT_BYTES = 96;

  @SuppressWarnings("UnusedVariable")
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Inserts need no review while the size is below this. It may be too low, never too high. */
  int limit;

  /** How many slots inserts may pass before the next review. At most a safe distance. */
  short credit;

  /** The {@link #modCount} less the size, so that an insert has one count to update, not two. */
  private int edits;

  /** See {@link Seeds}. */
  private byte strikes;

  /** The {@link #modCount} when the seed was chosen. */
  private int seededAt;

  /** Null for the default options without a pin. */
  private @Nullable Tuning tuning;

  /** The state that few flat tables need. */
  private static final class Tuning {
    Options<?> options = Options.defaults();
    int pins;
  }

  FlatTable() {}

  /** Writes a key into an empty slot. */
  abstract void storeKey(int slot, long key);

  /** Empties a full slot, and returns the slot that is empty once later keys have shifted back. */
  abstract int vacate(int slot);

  /** Replaces the arrays by empty ones of this many slots, which may be 0. */
  abstract void allocate(int slotCount);

  /**
   * Moves the entries to new arrays. Larger ones get each key in its place; others get the keys
   * packed at the front. It allocates before it changes anything.
   */
  abstract void reallocate(int slotCount);

  /** Empties the arrays of keys and values. */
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
    options.seed().ifPresent(fixed -> seed = Seeds.scattering(fixed));
    reserve(options.expectedSize());
  }

  @Override
  public final Options<?> options() {
    return tuning == null ? Options.defaults() : tuning.options;
  }

  private Tuning ownTuning() {
    if (tuning == null) {
      tuning = new Tuning();
    }
    return tuning;
  }

  final boolean isRobinHood() {
    return tuning != null && tuning.options.maxLoadFactor() > ROBIN_HOOD_LOAD;
  }

  @Override
  public final int modCount() {
    return edits + size;
  }

  /** Gives this table the state of another whose entries it has just copied. */
  final void copyState(FlatTable other) {
    if (other.tuning != null) {
      ownTuning().options = other.options();
    }
    passed = other.mask < 0 ? other.passed : other.passed.clone();
    mask = other.mask;
    shift = other.shift;
    seed = other.seed;
    strikes = other.strikes;
    size = other.size;
    hasZero = other.hasZero;
    displacement = other.displacement;
    reach = other.reach;
    finger = other.finger;
  }

  /** Adds a key that is known to be absent, and returns its slot, which awaits its value. */
  public final int insert(long key) {
    return ~review(key);
  }

  /**
   * Does what {@code claim} does, for any key but a zero that is present.
   *
   * <p>This is one long method on purpose. HotSpot inlines any hot callee of up to 325 bytes, which
   * would make {@code claim} too large to be inlined in its turn.
   */
  final int review(long key) {
    if (mask < 0 && key != 0 && !isPinned() && threshold(Sizing.FIRST_SLOTS) > 0) {
      // The first insert is most of the cost of a tiny table.
      allocate(Sizing.FIRST_SLOTS);
      finger = home(key);
      storeKey(finger, key);
      size = 1;
      credit = 0;
      limit = capacity();
      return ~finger;
    }

    int slot = home(key);
    for (int probes = 0; size > 0 && probes <= reach && wideKeyAt(slot) != 0; probes++) {
      if (wideKeyAt(slot) == key) {
        return slot;
      }
      slot = (slot + 1) & mask;
    }

    checkCanGrow();
    limit = 0;
    if (size >= capacity()) {
      resize(Sizing.grown(size, slotsFor(size + 1)));
    }
    if (key == 0) {
      hasZero = true;
      size++;
      return ~(mask + 1);
    }

    long slack;
    for (int attempt = 0; ; attempt++) {
      slot = vacancyFrom(home(key));
      int distance = (slot - home(key)) & mask;
      slack = Seeds.allowedTotal(size, mask + 1, strikes) - displacement - distance;
      if (slack >= 0 && !Seeds.isTooFar(distance, size, mask + 1, strikes)) {
        break;
      }
      if (attempt > Byte.MAX_VALUE) {
        throw corrupted();
      }
      reseed(key);
    }
    storeKey(slot, key);
    if (wideKeyAt(finger) == 0) {
      finger = slot;
    }
    if (isRobinHood()) {
      slot = sortBack(slot);
    }
    note(key, slot);
    size++;

    credit = (short) (isRobinHood() ? 0 : Math.min(slack, Seeds.SAFE_DISTANCE));
    limit = capacity();
    return ~slot;
  }

  /** Scatters the keys in place under the next seed that suits them. */
  private void reseed(long culprit) {
    int count = Seeds.standing(strikes, modCount() - seededAt, mask + 1);
    long varying = 0;
    for (int slot = 0; slot <= mask && Seeds.isPlain(seed); slot++) {
      varying |= wideKeyAt(slot) == 0 ? 0 : wideKeyAt(slot) ^ culprit;
    }
    do {
      if (count > Byte.MAX_VALUE) {
        throw corrupted();
      }
      seed = Seeds.next(seed, culprit, varying, shift, ++count);
    } while (!scatter(count));
    strikes = (byte) Math.min(count, Byte.MAX_VALUE);
    seededAt = modCount();
    survey(isRobinHood());
  }

  /** Places the keys again in the same arrays, under the same seed if it still suits them. */
  private void rebuild() {
    if (scatter(strikes)) {
      survey(isRobinHood());
    } else {
      reseed(size);
    }
  }

  /** Rebuilds in this many slots: in place, if there are that many already. */
  private void resize(int slotCount) {
    limit = 0;
    if (size == 0) {
      allocate(slotCount);
    } else {
      checkNotPinned();
      int before = mask + 1;
      if (slotCount != before) {
        reallocate(slotCount);
      }
      if (slotCount <= before) {
        rebuild();
      } else if (isRobinHood()) {
        survey(true);
      }
    }
    edits++;
  }

  /** Removes the entry in a slot. Others may move down, but the arrays stay. */
  public final void removeInPlace(int slot) {
    checkNotPinned();
    int hole = vacate(slot);
    size--;
    edits += 2;
    if (wideKeyAt(finger) == 0 && hole <= mask) {
      moveFinger(hole);
    }
  }

  /**
   * A lap of the finger outlasts every key that was there when it began, so those removals pay for
   * it. In a sparse table they are too few. The finger then only follows the removals, which keeps
   * a drain linear, until a review puts it on a key again.
   */
  private void moveFinger(int hole) {
    int dense = Sizing.denseFrom(mask + 1);
    if (size >= dense) {
      finger = keyFrom(finger);
    } else {
      finger = hole;
      limit = Math.min(limit, dense - 1);
    }
  }

  /** Removes the entry in a slot. The table may shrink. */
  public final void removeAt(int slot) {
    removeInPlace(slot);
    shrinkIfSparse();
  }

  /** Removes the entries whose slots pass a test, and returns how many. The table may shrink. */
  public final int removeIf(IntPredicate test) {
    int before = size;
    for (int left = before, slot = -1; left > 0; left--) {
      slot = nextSlot(slot);
      int expected = modCount();
      boolean doomed = test.test(slot);
      checkUnchanged(expected);
      if (doomed) {
        removeInPlace(slot);
      }
    }
    if (size < before) {
      shrinkIfSparse();
    }
    return before - size;
  }

  private void shrinkIfSparse() {
    if (tuning != null && tuning.options.shrinksWhenSparse() && Sizing.isSparse(size, capacity())) {
      shrinkTo(Sizing.shrunk(slotsFor(size)));
    }
  }

  private void shrinkTo(int slotCount) {
    if (slotCount <= mask) {
      resize(slotCount);
    }
  }

  /**
   * Returns a slot to pop from a table that is not empty. If the search was long because the table
   * is nearly empty, it shrinks first, or a few keys that come and go would pay for that each time.
   */
  public final int slotToPop() {
    checkNotPinned();
    if (hasZero) {
      return mask + 1;
    }
    int slot = keyFrom(finger);
    if (((finger - slot) & mask) > LONG_SEARCH && Sizing.isNearlyEmpty(size, capacity())) {
      shrinkTo(Sizing.shrunk(slotsFor(size)));
      return keyFrom(finger);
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
    } catch (OutOfMemoryError | IllegalStateException e) {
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
    } else if (size > 0) {
      resize(bucketCount());
    }
  }

  @Override
  public final void shrinkToFit() {
    shrinkTo(size == 0 ? 0 : slotsFor(size));
  }

  @Override
  public final void clear() {
    if (size > 0) {
      checkNotPinned();
      // Zeroing a large array for a few keys would make a loop of clears pay for an old peak.
      if (Sizing.isNearlyEmpty(size, capacity())) {
        allocate(Sizing.shrunk(slotsFor(size)));
      } else {
        wipe();
        forgetProbes();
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
    edits += size + 1;
    size = 0;
    hasZero = false;
    limit = 0;
  }

  @Override
  public final TableStats stats() {
    int longest = Math.min(size, 1);
    for (int slot = 0; slot <= mask; slot++) {
      if (wideKeyAt(slot) != 0) {
        longest = Math.max(longest, distanceAt(slot) + 1);
      }
    }
    double mean = size == 0 ? 0 : 1 + (double) displacement / size;
    long arrays = mask < 0 ? 0 : entryBytes() + arrayBytes(passed.length, Long.BYTES);
    return new TableStats(size, bucketCount(), 0, mean, longest, OBJECT_BYTES + arrays);
  }
}
