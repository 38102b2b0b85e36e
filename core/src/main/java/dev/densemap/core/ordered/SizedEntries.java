package dev.densemap.core.ordered;

import dev.densemap.Options;
import dev.densemap.TableStats;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The layer of the ordered engine that decides when to grow, sweep and shrink.
 *
 * <p>The entries and the index grow apart. Every rebuild allocates before it changes anything and
 * calls no user code, so running out of memory loses nothing.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class SizedEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends IndexedEntries<K, V> {
  /** Below this many slots the index grows fourfold: the build benchmark gains, for a few KB. */
  private static final int SMALL_INDEX = 2048;

  /** Below this many places the entries double; above, they grow by half to hold memory down. */
  private static final int SMALL_ENTRIES = 1024;

  /**
   * A table under churn whose arrays are shorter than this gets spare slots and places. Collisions
   * and compaction are most of its cost, and the churn benchmark gains 40% from the room.
   */
  private static final int SMALL_CHURN = 1 << 16;

  /** The heap that the engine and its face take before any array. */
  private static final int OBJECT_BYTES = 64;

  /**
   * How many inserts may skip {@link #makeRoom}. It may be too low, never too high. It is a char
   * because that keeps an empty map at 64 bytes.
   */
  char room;

  SizedEntries(boolean hasValues) {
    super(hasValues);
  }

  /** Gives a new table its options, and reserves their expected size. */
  public final void configure(Options<?> options) {
    Options<?> kept = options.expectedSize() == 0 ? options : options.expectedSize(0);
    settings =
        kept == Options.defaults() || kept.equals(Options.defaults()) ? null : new Settings(kept);
    customHasher = kept.hasher() != Options.defaults().hasher();
    reserve(options.expectedSize());
  }

  /** Has a new table's first insert, rather than this call, make room for this many entries. */
  public final void reserveLazily(int count) {
    checkCapacity(count);
    budget = count;
  }

  @Override
  protected final void addPins(int delta) {
    room = 0;
    ownSettings().pins += delta;
  }

  @Override
  protected final boolean isPinned() {
    return settings != null && settings.pins > 0;
  }

  @Override
  final void requestRebuild() {
    room = 0;
  }

  private int slotCount() {
    return slots == null ? 0 : slots.length;
  }

  /** Returns how many live entries an index of this length, or 0 for none, allows. */
  private int liveLimit(int slotCount) {
    return slotCount == 0 ? Math.min(options().inlineItems(), maxSize()) : threshold(slotCount);
  }

  /** Returns how many positions an index of this length, or 0 for none, can reach. */
  private int positionLimit(int slotCount) {
    return slotCount == 0 ? options().inlineItems() : Math.min(slotCount, MAX_SLOTS - 8);
  }

  /** Returns the shortest index that allows this many live entries, or 0 if none is needed. */
  private int indexFor(int count) {
    return count <= options().inlineItems() ? 0 : slotsFor(count);
  }

  final int places() {
    return Math.min(allocated(), positionLimit(slotCount()));
  }

  /**
   * Makes sure that one more key can be appended. Positions may change.
   *
   * <p>This is one long method on purpose. HotSpot inlines any callee of under 325 bytes that has
   * run a hundred times, which would make {@code put} too large to be inlined in its turn.
   */
  final void makeRoom() {
    if (settings == null
        && slots == null
        && budget == 0
        && size == allocated()
        && !(this instanceof CountingTable)) {
      // The first three growths are most of the cost of a small map. These are the sizes that the
      // general rule gives under the default options, as constants, which allocate faster.
      if (size == 0) {
        moveInto(new Object[2 << shift], new int[2]);
        room = 2;
        return;
      } else if (size == 2) {
        moveInto(new Object[8 << shift], new int[8]);
        room = 6;
        return;
      } else if (size == 8) {
        int[] index = new int[32];
        moveInto(new Object[16 << shift], new int[16]);
        for (int position = 0; position < 8; position++) {
          link(index, null, hashes[position], position);
        }
        slots = index;
        budget = 12;
        room = 8;
        return;
      }
    }

    checkCanGrow();
    if (allocated() == 0 && slots == null && budget > 0) {
      reserve(Math.min(budget, maxSize()));
    }
    int slotCount = slotCount();
    if (size >= liveLimit(slotCount)) {
      slotCount = slotsFor(size + 1);
      if (slotCount < SMALL_INDEX && slots != null) {
        slotCount *= 2;
      }
    }
    if (slotCount != slotCount() || end == places() || budget < 0) {
      makePlace(slotCount);
    }
    int free = Math.min(liveLimit(slotCount()) - size, places() - end);
    room = (char) Math.min(free, Character.MAX_VALUE);
  }

  /** Frees the position at the end, by growth or by compaction. No tombstone survives it. */
  final void makePlace(int slotCount) {
    int places = allocated();
    if (end == places && !isWorthCompacting(size)) {
      int grown = places < SMALL_ENTRIES ? Math.max(2 * places, 8) : places + (places >> 1);
      places = Math.max(places, Math.min(places == 0 ? 2 : grown, positionLimit(slotCount)));
    }
    if (slotCount == slotCount() && end == size && budget >= 0) {
      resize(places);
    } else {
      boolean churns = end > size && slotCount == slotCount() && slotCount < SMALL_CHURN;
      boolean crowded = size > slotCount / 4 && maxLoadFactor() <= 0.5f;
      rebuild(
          places, (churns && crowded) ? 2 * slotCount : slotCount, end > size ? newBuffer() : null);
      modCount++;
    }
  }

  /**
   * At least two fifths of the places must come free, so that an insert pays for at most 1.5 moves.
   */
  private boolean isWorthCompacting(int live) {
    return live < allocated() && live <= allocated() * (allocated() < SMALL_CHURN ? 0.5 : 0.6);
  }

  /** Sweeps tombstones and stale passed bits, and gives the arrays these lengths. */
  private void rebuild(int places, int slotCount) {
    rebuild(places, slotCount, null);
  }

  private void rebuild(int places, int slotCount, @Nullable Object @Nullable [] buffer) {
    boolean sameIndex = slotCount == slotCount();
    int[] index = sameIndex ? slots : slotCount == 0 ? null : new int[slotCount];
    if (places > allocated()) {
      resize(places);
    }
    room = 0;
    if (end > size) {
      compact(buffer);
    }
    Overflow overflow = overflow();
    if (index == null || (overflow != null && overflow.isEmpty())) {
      dropOverflow();
    }
    slots = index;
    budget = 0;
    if (index != null) {
      if (sameIndex) {
        Arrays.fill(index, 0);
      }
      reindex(index);
    }
    if (places < allocated()) {
      resize(places);
    }
  }

  /** Gives memory back after a removal, if the options ask for that. */
  final void shrinkIfSparse() {
    if (settings != null && settings.options.shrinksWhenSparse()) {
      int places = Math.max(2 * size, 8);
      if (size < allocated() / 8 && places < allocated()) {
        rebuild(places, Math.min(slotCount(), indexFor(Math.min(places, maxSize()))));
      }
    }
  }

  @Override
  public final int capacity() {
    if (allocated() == 0 && slots == null) {
      return budget;
    }
    int free = places() - end;
    // Inserts use up the free places first; tombstones count only if that ends in a compaction.
    boolean compacts = isWorthCompacting(size + free);
    return Math.min(liveLimit(slotCount()), compacts ? places() : size + free);
  }

  @Override
  public final int bucketCount() {
    return slots != null || allocated() == 0 ? slotCount() : slotsFor(liveLimit(0));
  }

  @Override
  public final void maxLoadFactor(float factor) {
    Options<K> before = options();
    Options<K> after = before.maxLoadFactor(factor);
    checkLoadFactor(after.maxLoadFactor());
    ownSettings().options = after;
    room = 0;
    try {
      if (size > liveLimit(slotCount())) {
        rebuild(allocated(), slotsFor(size));
        modCount++;
      }
    } catch (OutOfMemoryError e) {
      ownSettings().options = before;
      throw e;
    }
  }

  @Override
  public final void reserve(int count) {
    checkCapacity(count);
    if (allocated() == 0 && slots == null) {
      count = Math.max(count, Math.min(budget, maxSize()));
    }
    int slotCount = Math.max(slotCount(), count > liveLimit(slotCount()) ? slotsFor(count) : 0);
    if (slotCount != slotCount() || count - size > places() - end) {
      rebuild(Math.max(allocated(), count), slotCount);
      modCount++;
    }
  }

  @Override
  public final void rehash(int buckets) {
    checkBuckets(buckets);
    if (buckets > bucketCount()) {
      // The entries grow too: the new slots are there to be filled without another allocation.
      int slotCount = Math.max(powerOfTwoFrom(buckets), slotsFor(size));
      rebuild(Math.max(allocated(), threshold(slotCount)), slotCount);
      modCount++;
    } else if (allocated() > 0) {
      rebuild(allocated(), slotCount());
      modCount++;
    }
  }

  @Override
  public final void shrinkToFit() {
    modCount++;
    rebuild(size, indexFor(size));
  }

  @Override
  public final void clear() {
    if (size > 0) {
      checkNotPinned();
      if (slots != null) {
        clearIndex(slots);
      }
      dropOverflow();
      Arrays.fill(cells, first() << shift, end << shift, null);
    }
    outdateAll();
    size = 0;
    end = 0;
  }

  @Override
  public final void clearAndFree() {
    clear();
    rebuild(0, 0);
  }

  /** Makes {@code modCount} and the {@link #stamp} new, whatever the size is about to become. */
  final void outdateAll() {
    modCount += size + 1;
  }

  /** Returns a number that every change of the keys alters, except a removal. */
  public final int stamp() {
    return modCount + size;
  }

  @Override
  public final TableStats stats() {
    long total = 0;
    int longest = 0;
    for (int position = first(); position >= 0; position = after(position)) {
      int probes = probesTo(position);
      total += probes;
      longest = Math.max(longest, probes);
    }
    double mean = size == 0 ? 0 : (double) total / size;
    return new TableStats(size, bucketCount(), end - size, mean, longest, bytes());
  }

  long bytes() {
    Overflow overflow = overflow();
    return OBJECT_BYTES
        + (allocated() == 0 ? 0 : arrayBytes(cells.length, 4) + arrayBytes(hashes.length, 4))
        + (slots == null ? 0 : arrayBytes(slots.length, 4))
        + (overflow == null ? 0 : overflow.bytes());
  }
}
