package dev.densemap.core.flat;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.hooks.ReflectionGuard;
import java.util.Arrays;

/**
 * The engine for {@code int} and {@code long} keys, as far as it does not depend on the types: when
 * it rebuilds. {@link FlatSlots} describes the layout, and a generated subclass has the hot paths.
 *
 * <p>An insert there must stay in its key's first window, and below {@link #limit}. Any other ends
 * in {@link #insertSlow}, which sees to pins, growth and seeds.
 */
public abstract class FlatTable extends FlatSlots {
  /** With fastutil's load factor, a table grows at the same sizes as fastutil's. */
  private static final float DEFAULT_LOAD = 0.75f;

  private static final Options<?> DEFAULTS = Options.defaults().maxLoadFactor(DEFAULT_LOAD);

  static final byte AT_WINDOW = 0;
  static final byte AT_KEY = 1;
  static final byte AT_TAG = 2;

  /** With more slots than this, the Primitives benchmark finds keys sooner by the home's tag. */
  private static final int CACHED_SLOTS = 1 << 18;

  /** A search for a key to pop that crosses more slots than this is worth a rebuild. */
  private static final int LONG_SEARCH = 512;

  /** The heap that the engine and its container take before any array. */
  private static final int OBJECT_BYTES = 104;

  @SuppressWarnings("UnusedVariable")
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Inserts are quick while the size is below this. It may be too low, never too high. */
  int limit;

  /**
   * What a lookup reads first. A window needs no guess, which suits random keys in the cache. But
   * the entry's load must wait for it, whereas a guess that the key is at its home lets both start
   * at once. So a table whose keys are nearly all at home looks at the key there, and any other
   * large table at the tag there, which spares a miss the load of a key.
   */
  byte firstLook = AT_WINDOW;

  /** The {@link #modCount} less the size, so that an insert has one count to update, not two. */
  private int edits;

  /** See {@link Seeds}. */
  private byte failedSeeds;

  /** The {@link #modCount} when the seed was chosen. */
  private int seededAt;

  /** The largest size that the user reserved. The table does not shrink below it by itself. */
  private int reserved;

  private int pins;
  private Options<?> options = DEFAULTS;

  FlatTable() {}

  /** Writes a key into an empty slot. */
  abstract void storeKey(int slot, long key);

  /** Resets a slot's key and value. */
  abstract void erase(int slot);

  /** Returns the key's slot, or -1. */
  abstract int findWide(long key);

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
    Options<?> kept = options.expectedSize(0).maxLoadFactor(options.maxLoadFactorOr(DEFAULT_LOAD));
    this.options = kept.equals(DEFAULTS) ? DEFAULTS : kept;
    options.seed().ifPresent(fixed -> seed = Seeds.scattering(fixed));
    reserve(options.expectedSize());
  }

  @Override
  public final Options<?> options() {
    return options;
  }

  @Override
  public final int modCount() {
    return edits + size;
  }

  /** Gives this table the state of another whose entries it has just copied. */
  final void copyState(FlatTable other) {
    options = other.options;
    tags = other.mask < 0 ? other.tags : other.tags.clone();
    mask = other.mask;
    shift = other.shift;
    seed = other.seed;
    failedSeeds = other.failedSeeds;
    size = other.size;
    firstLook = other.firstLook;
    displacement = other.displacement;
    churned = other.churned;
    scanStart = other.scanStart;
  }

  /**
   * Does what {@code claim} does, in any state of the table.
   *
   * <p>This is one long method on purpose. HotSpot inlines any hot callee of up to 325 bytes, which
   * would make {@code claim} too large to be inlined in its turn.
   */
  final int insertSlow(long key) {
    if (mask < 0 && options == DEFAULTS && pins == 0) {
      // The first insert is most of the cost of a tiny table.
      allocate(Sizing.FIRST_SLOTS);
      scanStart = home(key);
      setTag(scanStart, Window.tagOf(key));
      storeKey(scanStart, key);
      size = 1;
      limit = capacity();
      return ~scanStart;
    }
    int slot = findWide(key);
    if (slot >= 0) {
      return slot;
    }
    if (size >= limit) {
      checkCanGrow();
      if (size >= capacity()) {
        resize(Sizing.grown(size, slotsFor(size + 1)));
      }
    }
    slot = place(home(key));
    setTag(slot, Window.tagOf(key));
    storeKey(slot, key);
    size++;
    if (!isFull(scanStart)) {
      scanStart = slot;
    }

    if (displacement > 0) {
      // Keys at a stride share a few homes. A plain seed does better without their lowest bits.
      long varying = 0;
      long lowestUsed = 1L << (shift - Long.numberOfTrailingZeros(seed));
      boolean strided = size > limit && Seeds.isPlain(seed) && failedSeeds == 0 && !churned;
      for (int left = Math.min(size, 32), at = -1; strided && left > 0; left--) {
        at = nextPosition(at);
        varying |= wideKeyAt(at) ^ key;
        strided = (varying & (2 * lowestUsed - 1)) == 0;
      }
      if (strided
          || displacement > Seeds.allowedTotal(size, mask + 1, failedSeeds, churned)
          || Seeds.isTooFar((slot - home(key)) & mask, size, mask + 1, failedSeeds)) {
        reseed(key);
        slot = findWide(key);
      }
    }

    if (size > limit) {
      // A table that was given its size meets no growth, and so comes back here as it doubles.
      limit = Math.min(capacity(), 2 * size + Window.SLOTS);
    }
    firstLook = displacement <= size / 16 ? AT_KEY : mask < CACHED_SLOTS ? AT_WINDOW : AT_TAG;
    return ~slot;
  }

  /** Scatters the keys in place under the next seed that suits them. */
  private void reseed(long culprit) {
    int count = Seeds.standing(failedSeeds, modCount() - seededAt, mask + 1);
    long varying = 0;
    for (int slot = 0; slot < tags.length && Seeds.isPlain(seed); slot++) {
      varying |= isFull(slot) ? wideKeyAt(slot) ^ culprit : 0;
    }
    do {
      if (count > Byte.MAX_VALUE) {
        throw corrupted();
      }
      seed = Seeds.next(seed, culprit, varying, shift, ++count);
    } while (!scatter(count));
    failedSeeds = (byte) Math.min(count, Byte.MAX_VALUE);
    seededAt = modCount();
  }

  /** Rebuilds in this many slots: in place, if there are that many already. */
  private void resize(int slotCount) {
    limit = 0;
    if (size == 0) {
      allocate(slotCount);
      firstLook = AT_WINDOW;
    } else {
      checkNotPinned();
      int before = mask + 1;
      if (slotCount != before) {
        reallocate(slotCount);
      }
      if (slotCount > before) {
        scanStart = keyFrom(0);
      } else if (!scatter(failedSeeds)) {
        reseed(size);
      }
    }
    edits++;
  }

  @Override
  public final void removeInPlace(int slot) {
    checkNotPinned();
    int distance = distanceAt(slot);
    erase(slot);
    setTag(slot, 0);
    displacement -= distance;
    churned = true;
    size--;
    edits += 2;
    if (distance >= Window.SLOTS) {
      retract(slot - distance % Window.SLOTS);
    }
    if (!isFull(scanStart)) {
      moveScanStart(slot);
    }
  }

  /**
   * A lap of the scan start outlasts every key that was there when it began, so those removals pay
   * for it. In a sparse table they are too few. It then only follows the removals, which keeps
   * emptying the table O(n), until a slow insert puts it on a key again.
   */
  private void moveScanStart(int hole) {
    int dense = Sizing.denseFrom(mask + 1);
    if (size >= dense) {
      scanStart = keyFrom(scanStart);
    } else {
      scanStart = hole;
      limit = Math.min(limit, dense - 1);
    }
  }

  @Override
  public final void shrinkIfSparse() {
    if (options.shrinksWhenSparse() && Sizing.isSparse(size, capacity())) {
      shrinkTo(fewerSlots());
    }
  }

  private void shrinkTo(int slotCount) {
    if (slotCount <= mask) {
      resize(slotCount);
    }
  }

  /** Returns the slots for a table that shrinks by itself, which may be as many as it has. */
  private int fewerSlots() {
    return Math.min(Math.max(Sizing.shrunk(slotsFor(size)), slotsFor(reserved)), mask + 1);
  }

  /**
   * Returns a slot to pop from a table that is not empty. If the search was long because the table
   * is nearly empty, it shrinks first, or a few keys that come and go would pay for that each time.
   */
  public final int slotToPop() {
    checkNotPinned();
    int slot = keyFrom(scanStart);
    if (((slot - scanStart) & mask) > LONG_SEARCH && Sizing.isNearlyEmpty(size, capacity())) {
      shrinkTo(fewerSlots());
      return keyFrom(scanStart);
    }
    return slot;
  }

  @Override
  protected final void addPins(int delta) {
    limit = 0;
    pins += delta;
  }

  @Override
  protected final boolean isPinned() {
    return pins > 0;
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
    Options<?> before = options;
    Options<?> after = before.maxLoadFactor(factor);
    checkLoadFactor(after.maxLoadFactor());
    options = after;
    limit = 0;
    try {
      if (size > capacity()) {
        resize(slotsFor(size));
      }
    } catch (OutOfMemoryError | IllegalStateException e) {
      options = before;
      throw e;
    }
  }

  @Override
  public final void reserve(int count) {
    ensureCapacity(count);
    reserved = Math.max(reserved, count);
  }

  /** Does what {@link #reserve} does, for a size that is not the user's and need not stay. */
  public final void ensureCapacity(int count) {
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
    reserved = 0;
  }

  @Override
  public final void clear() {
    if (size > 0) {
      checkNotPinned();
      // Zeroing a large array for a few keys would make a loop of clears pay for an old peak.
      if (Sizing.isNearlyEmpty(size, capacity()) && fewerSlots() <= mask) {
        allocate(fewerSlots());
      } else {
        wipe();
        Arrays.fill(tags, (byte) 0);
        forgetPlacement();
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
    reserved = 0;
    emptied();
  }

  private void emptied() {
    edits += size + 1;
    size = 0;
    firstLook = AT_WINDOW;
    limit = 0;
  }

  @Override
  public final TableStats stats() {
    long probes = 0;
    int longest = 0;
    for (int slot = 0; slot < tags.length; slot++) {
      int windows = isFull(slot) ? 1 + distanceAt(slot) / Window.SLOTS : 0;
      probes += windows;
      longest = Math.max(longest, windows);
    }
    double mean = size == 0 ? 0 : (double) probes / size;
    long arrays = mask < 0 ? 0 : entryBytes() + arrayBytes(tags.length, 1);
    return new TableStats(size, bucketCount(), 0, mean, longest, OBJECT_BYTES + arrays);
  }
}
