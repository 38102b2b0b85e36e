package dev.densemap.core.ordered;

import dev.densemap.Options;
import dev.densemap.TableStats;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of the ordered engine that rebuilds, by the rules of {@link Growth}.
 *
 * <p>A rebuild allocates before it changes anything and calls no user code, so running out of
 * memory loses nothing. The arrays never have more places than the tags or the index may serve.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class SizedEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends IndexedEntries<K, V> {
  /** The heap that the engine and the larger of the faces take before any array. */
  private static final int OBJECT_BYTES = 80;

  private static final int FACE_BYTES = 24;

  // What room is made for. An enum would be loaded just when memory may be short, and fail for
  // good.
  static final int NEW_KEY = 0;
  static final int MOVE_TO_END = 1;
  static final int MOVE_TO_FRONT = 2;

  SizedEntries(Extras extras, @Nullable Object[] cells, int[] hashes) {
    super(extras, cells, hashes);
  }

  private int slotCount() {
    return index == null ? 0 : Index.slotCount(index);
  }

  /** Returns how many live entries this many slots allow. */
  private int liveLimit(int slotCount) {
    return slotCount == 0 ? Math.min(options().inlineItems(), maxSize()) : threshold(slotCount);
  }

  /** Returns the slots that this many live entries need: those that there are, or more. */
  private int slotsToHold(int count) {
    return count <= liveLimit(slotCount()) ? slotCount() : slotsFor(count);
  }

  /** Returns whether one more key can be appended as things are. */
  final boolean hasRoom() {
    int[] index = this.index;
    return freePlaces() > 0
        && !isPinned()
        && (index == null || (size < threshold(Index.slotCount(index)) && !Index.isWornOut(index)));
  }

  /**
   * Frees a place, by growth or by compaction. No tombstone survives between the entries. It is one
   * long method so that the JIT keeps it, and all that it calls, out of every insert.
   */
  final void makeRoom(int need) {
    int places = places();
    if (need == NEW_KEY) {
      if (extras.shared && index == null && size == places && places < Tags.COUNT) {
        // With the default options and no tombstones there is nothing to decide.
        places = Math.min(Growth.grown(places), Tags.COUNT);
        int[] longer = Arrays.copyOf(hashes, places);
        cells = Arrays.copyOf(cells, places << extras.shift);
        hashes = longer;
        countMove();
        return;
      }
      checkCanGrow();
      if (extras.promised > 0) {
        reserve(1);
        return;
      }
    }
    int slotCount = need == NEW_KEY ? slotsToHold(size + 1) : slotCount();
    if (need == MOVE_TO_FRONT) {
      int wanted = Growth.placesForBothEnds(size);
      if (slotCount == 0 && Growth.outgrowsTags(size, liveLimit(0))) {
        slotCount = slotsFor(Math.min(size + 1, maxSize()));
      }
      if (slotCount > 0 && slotCount < wanted && slotCount < MAX_SLOTS) {
        slotCount *= 2;
      }
      places = Math.min(Math.max(places, wanted), reach(slotCount));
      rebuild(places, slotCount, Growth.frontGap(size, places));
      return;
    }
    if (freePlaces() == 0 && !Growth.isWorthCompacting(size, places)) {
      if (slotCount == 0 && places == liveLimit(0) && Growth.outgrowsTags(size, places)) {
        slotCount = slotsFor(Math.min(size + 1, maxSize()));
      }
      places = extras.ring == null ? Growth.grown(places) : Growth.grownInRing(places);
    }
    if (end > size && slotCount == slotCount()) {
      slotCount =
          extras.ring == null
              ? Growth.slotsUnderChurn(slotCount, size, maxLoadFactor())
              : Growth.slotsInRing(slotCount, size);
    }
    if (end == size && places == places() && slotCount == slotCount()) {
      // Only the marks are renewed. No entry moves, so cursors outlive it, as a reserve promises.
      rebuild(places, slotCount, 0);
      return;
    }
    boolean evicts = extras.ring != null && end > size;
    rebuild(places, slotCount);
    if (evicts && index != null) {
      Index.limitAllowance(index);
    }
  }

  private int reach(int slotCount) {
    return Growth.reach(slotCount, liveLimit(0));
  }

  /**
   * Gives the arrays these lengths, as far as the slots reach, and sweeps the tombstones. The
   * entries then start after a gap.
   */
  private void rebuild(int places, int slotCount, int gap) {
    checkNotShared();
    places = Math.min(places, reach(slotCount));
    int[] old = index;
    boolean sameSlots = slotCount == slotCount();
    int[] next = sameSlots ? old : slotCount == 0 ? null : Index.create(slotCount);
    if (places < end) {
      // The entries fit only once they are swept, and the allocation after that may yet fail.
      sweep(old, 0);
    }
    if (places != places()) {
      takeArrays(this, places);
    }
    if (!sameSlots || end > size || gap > 0 || (old != null && Index.isWornOut(old))) {
      sweep(next, gap);
    }
    if (extras.promised > 0) {
      extras.promised = 0;
    }
  }

  /** Compacts the entries, and links them again in the index that there is, a new one or none. */
  private void sweep(int @Nullable [] next, int gap) {
    boolean unmarked = next != index || next == null || unlinkAll(next);
    if (extras.overflow != null && (next == null || extras.overflow.isEmpty())) {
      extras.overflow = null;
    }
    compact(gap);
    index = next;
    linkAll();
    if (next != null && unmarked) {
      Index.renewAllowance(next, size);
    }
  }

  /** Rebuilds with no gap, and lets open iterators and cursors know. */
  private void rebuild(int places, int slotCount) {
    if (places < end) {
      countMove();
    }
    rebuild(places, slotCount, 0);
    if (size > 0) {
      countMove();
    }
  }

  /** Gives memory back after a removal, if the options ask for that. Cursors outlive it. */
  public final void shrinkIfSparse() {
    if (options().shrinksWhenSparse()) {
      int places = Growth.shrunk(size, places());
      if (places < places()) {
        rebuild(places, Math.min(slotCount(), fewestSlots(Math.min(places, maxSize()))), 0);
      }
    }
  }

  private int fewestSlots(int count) {
    return count <= options().inlineItems() ? 0 : slotsFor(count);
  }

  @Override
  public final int capacity() {
    if (places() == 0) {
      return extras.promised;
    }
    // Inserts use up the free places first; tombstones count only if that ends in a compaction.
    int direct = size + freePlaces();
    boolean compacts =
        Growth.isWorthCompacting(direct, places())
            || (index == null
                && places() == liveLimit(0)
                && !Growth.outgrowsTags(direct, places()));
    return Math.min(liveLimit(slotCount()), compacts ? places() : direct);
  }

  @Override
  public final int bucketCount() {
    return index != null || places() == 0 ? slotCount() : slotsFor(liveLimit(0));
  }

  @Override
  public final void maxLoadFactor(float factor) {
    Options<K> before = options();
    Options<K> after = before.maxLoadFactor(factor);
    checkLoadFactor(after.maxLoadFactor());
    Extras own = ownExtras();
    own.options = after;
    try {
      if (slotsToHold(size) != slotCount() || places() > reach(slotCount())) {
        rebuild(places(), slotsToHold(size));
      }
    } catch (OutOfMemoryError e) {
      own.options = before;
      throw e;
    }
    own.promised = Math.min(own.promised, maxSize());
  }

  /** Has a new table's first insert, rather than this call, make room for this many entries. */
  public final void reserveLazily(int count) {
    checkCapacity(count);
    if (count > 0) {
      ownExtras().promised = count;
    }
  }

  @Override
  public final void reserve(int count) {
    checkCapacity(count);
    count = count == 0 ? 0 : Math.max(count, extras.promised);
    int slotCount = slotsToHold(count);
    int places = places();
    if (count - size > freePlaces()) {
      // Growing or sweeping for just this count would make a loop of small requests quadratic.
      if (!Growth.isWorthCompacting(size, places) || count > places) {
        places = places == 0 ? count : Math.max(count, Growth.grown(places));
      }
    } else if (slotCount == slotCount()) {
      return;
    }
    rebuild(places, slotCount);
  }

  @Override
  public final void rehash(int buckets) {
    checkBuckets(buckets);
    if (buckets > bucketCount()) {
      // The entries grow too: the new slots are there to be filled without another allocation.
      int count = Math.max(size, extras.promised);
      int slotCount = Math.max(powerOfTwoFrom(buckets), slotsFor(count));
      rebuild(Math.max(places(), threshold(slotCount)), slotCount);
    } else if (places() > 0) {
      if (index != null) {
        Index.wearOut(index);
      }
      rebuild(places(), slotCount());
    }
  }

  @Override
  public final void shrinkToFit() {
    rebuild(size, fewestSlots(size));
  }

  @Override
  public final void clear() {
    if (size == 0) {
      return;
    }
    checkNotPinned();
    int[] index = this.index;
    if (index != null && unlinkAll(index)) {
      Index.renewAllowance(index, 0);
    }
    if (extras.overflow != null) {
      extras.overflow = null;
    }
    for (int position = first(); position >= 0; position = after(position)) {
      erase(position);
    }
    if (extras.ring != null) {
      Ring.clear(extras.ring);
    }
    countMove();
    size = 0;
    end = 0;
  }

  @Override
  public final void clearAndFree() {
    clear();
    shrinkToFit();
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

  private long bytes() {
    long bytes = isShared() ? FACE_BYTES : OBJECT_BYTES;
    if (places() > 0) {
      bytes += arrayBytes(cells.length, 4) + arrayBytes(places(), 4);
      bytes +=
          extras.column == null ? 0 : arrayBytes(places(), Column.bytesPerValue(extras.column));
    }
    bytes += extras.ring == null ? 0 : arrayBytes(extras.ring.length, 4);
    bytes += index == null ? 0 : arrayBytes(index.length, 4);
    return bytes + (extras.overflow == null ? 0 : extras.overflow.bytes());
  }
}
