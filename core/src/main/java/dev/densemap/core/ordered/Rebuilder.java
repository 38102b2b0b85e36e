package dev.densemap.core.ordered;

import dev.densemap.Options;
import dev.densemap.core.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the ordered engine moves entries, makes room and gives it back, by the rules of {@link
 * Growth}.
 *
 * <p>A rebuild allocates before it changes anything and calls no user code, so running out of
 * memory loses nothing. The arrays never have more places than the tags or the index may serve.
 */
final class Rebuilder {
  // What room is made for. An enum would load just when memory may be short, and fail for good.
  static final int NEW_KEY = 0;
  static final int MOVE_TO_END = 1;
  static final int MOVE_TO_FRONT = 2;

  private Rebuilder() {}

  private static int slotCount(EntryStore<?, ?> table) {
    return table.index == null ? 0 : Index.slotCount(table.index);
  }

  /** Returns how many entries the table may hold without an index. */
  private static int inlineLimit(EntryStore<?, ?> table) {
    return Math.min(table.options().inlineItems(), table.maxSize());
  }

  /** Returns how many live entries the slots that there are allow. */
  private static int liveLimit(EntryStore<?, ?> table) {
    return table.index == null ? inlineLimit(table) : table.threshold(slotCount(table));
  }

  /** Returns the slots that this many live entries need: those that there are, or more. */
  private static int slotsToHold(EntryStore<?, ?> table, int count) {
    return count <= liveLimit(table) ? slotCount(table) : table.slotsFor(count);
  }

  private static int fewestSlots(EntryStore<?, ?> table, int count) {
    return count <= table.options().inlineItems() ? 0 : table.slotsFor(count);
  }

  private static int reach(EntryStore<?, ?> table, int slotCount) {
    return Growth.reach(slotCount, inlineLimit(table));
  }

  /** Returns the capacity that was asked for, if the table has yet to allocate it, or else 0. */
  private static int owedCapacity(EntryStore<?, ?> table) {
    return table.places() == 0 ? table.rare.requestedCapacity : 0;
  }

  static int bucketCount(EntryStore<?, ?> table) {
    boolean inline = table.index == null && table.places() > 0;
    return inline ? table.slotsFor(inlineLimit(table)) : slotCount(table);
  }

  static int capacity(EntryStore<?, ?> table) {
    int places = table.places();
    // Inserts use up the free places first; tombstones count only if that ends in a compaction.
    int direct = table.size() + table.freePlaces();
    boolean compacts =
        (Growth.isWorthCompacting(direct, places)
                || (table.index == null && places == inlineLimit(table)))
            && !Growth.wantsSlack(direct, places, table.changes() + table.freePlaces());
    return Math.min(liveLimit(table), compacts ? places : direct) + owedCapacity(table);
  }

  /** Adds an absent key in any state of the table, and returns its position. */
  static <K extends @Nullable Object> int insertSlow(EntryStore<K, ?> table, K key, int hash) {
    int[] index = table.index;
    if (table.freePlaces() == 0
        || table.isPinned()
        || (index != null && (table.size() >= liveLimit(table) || Index.isWornOut(index)))) {
      makeRoom(table, NEW_KEY);
    }
    int position = table.nextPlace();
    Search.link(table, key, hash, position);
    table.store(position, key, hash);
    return position;
  }

  /** Moves an entry to a free place. */
  static void move(EntryStore<?, ?> table, int from, int to) {
    Search.relink(table, from, to);
    table.copyEntry(from, to);
    table.markDeleted(from);
    table.countMove();
  }

  /** Makes room to move the entry at a position, and returns where that entry then is. */
  static int makeRoomToMove(EntryStore<?, ?> table, int position, int need) {
    int rank = 0;
    for (int at = table.first(); at != position && at >= 0; at = table.after(at)) {
      rank++;
    }
    makeRoom(table, need);
    return table.first() + rank;
  }

  /** Frees a place, by growth or by compaction. No tombstone survives between the entries. */
  private static void makeRoom(EntryStore<?, ?> table, int need) {
    int size = table.size();
    int places = table.places();
    if (need == NEW_KEY) {
      if (table.rare.shared && table.index == null && size == places && places < Tags.COUNT) {
        // With the default options and no tombstones there is nothing to decide.
        places = Math.min(Growth.grown(places), Tags.COUNT);
        int[] longer = Arrays.copyOf(table.hashes, places);
        table.cells = Arrays.copyOf(table.cells, places << table.rare.shift, Object[].class);
        table.hashes = longer;
        table.countMove();
        return;
      }
      table.checkCanGrow();
      if (owedCapacity(table) > 0) {
        ensureCapacity(table, 1);
        return;
      }
    }
    int oldSlots = slotCount(table);
    int slots = need == NEW_KEY ? slotsToHold(table, size + 1) : oldSlots;
    boolean slack = Growth.wantsSlack(size, places, table.changes());
    if (slots == 0 && places == inlineLimit(table) && (slack || size == places)) {
      slots = table.slotsFor(Math.min(size + 1, table.maxSize()));
    }
    if (need == MOVE_TO_FRONT) {
      int wanted = Growth.placesForBothEnds(size);
      if (slots > 0 && slots < wanted && slots < Table.MAX_SLOTS) {
        slots *= 2;
      }
      places = Math.min(Math.max(places, wanted), reach(table, slots));
      rebuildQuietly(table, places, slots, Growth.frontGap(size, places));
      return;
    }
    boolean linked = table.followsLinks();
    boolean churns = table.end > size;
    if (table.freePlaces() == 0 && (slack || !Growth.isWorthCompacting(size, places))) {
      places = linked ? Growth.grownWithLinks(places) : Growth.grown(places);
    }
    if (churns && slots == oldSlots) {
      slots =
          linked
              ? Growth.slotsForCache(slots, size)
              : Growth.slotsUnderChurn(slots, size, table.maxLoadFactor());
    }
    if (!churns && places == table.places() && slots == oldSlots) {
      // Only the marks are renewed. No entry moves, so cursors outlive it, as a reserve promises.
      rebuildQuietly(table, places, slots, 0);
      return;
    }
    rebuild(table, places, slots);
    if (linked && churns && table.index != null) {
      Index.limitAllowance(table.index);
    }
  }

  static void ensureCapacity(EntryStore<?, ?> table, int count) {
    count = count == 0 ? 0 : Math.max(count, owedCapacity(table));
    int slots = slotsToHold(table, count);
    int places = table.places();
    if (count - table.size() > table.freePlaces()) {
      // Growing or sweeping for just this count would make a loop of small requests quadratic.
      if (!Growth.isWorthCompacting(table.size(), places) || count > places) {
        places = places == 0 ? count : Math.max(count, Growth.grown(places));
      }
    } else if (slots == slotCount(table)) {
      return;
    }
    rebuild(table, places, slots);
  }

  static void changeLoadFactor(EntryStore<?, ?> table, Options<?> options) {
    RareState own = table.ownRare();
    Options<?> before = own.options;
    own.options = options;
    try {
      int slots = slotsToHold(table, table.size());
      if (slots != slotCount(table) || table.places() > reach(table, slots)) {
        rebuild(table, table.places(), slots);
      }
    } catch (OutOfMemoryError e) {
      own.options = before;
      throw e;
    }
    own.requestedCapacity = Math.min(own.requestedCapacity, table.maxSize());
  }

  static void rehash(EntryStore<?, ?> table, int buckets) {
    if (buckets > table.bucketCount()) {
      // The entries grow too: the new slots are there to be filled without another allocation.
      int count = Math.max(table.size(), owedCapacity(table));
      int slots = Math.max(Table.powerOfTwoFrom(buckets), table.slotsFor(count));
      rebuild(table, Math.max(table.places(), table.threshold(slots)), slots);
    } else if (table.places() > 0) {
      if (table.index != null) {
        Index.wearOut(table.index);
      }
      rebuild(table, table.places(), slotCount(table));
    }
  }

  /** Copies another table's arrays, if they are right for this one and not much too large. */
  static boolean copiesLayout(EntryStore<?, ?> table, EntryStore<?, ?> source) {
    int[] index = source.index;
    int size = source.size();
    if (table.places() > 0
        || size < Math.max(1, source.places() / (index == null ? 4 : 2))
        || (index != null && size < liveLimit(source) / 4)
        || table.values() != source.values()
        || (table.rare != source.rare && !table.options().equals(source.options()))
        || table.rare.requestedCapacity > 0
        || table.isPinned()
        || table.followsLinks()
        || source.followsLinks()
        || source.rare.overflow != null) {
      return false;
    }
    table.checkNotShared();
    int[] copiedIndex = index == null ? null : index.clone();
    table.takeArrays(source, source.places());
    table.takeIndex(source, copiedIndex);
    return true;
  }

  static void clear(EntryStore<?, ?> table) {
    table.checkNotPinned();
    table.checkOrder();
    int[] index = table.index;
    if (index != null && Search.unlinkAll(table, index)) {
      Index.renewAllowance(index, 0);
    }
    if (table.rare.overflow != null) {
      table.rare.overflow = null;
    }
    table.deleteAll();
  }

  static void shrinkToFit(EntryStore<?, ?> table) {
    rebuild(table, table.size(), fewestSlots(table, table.size()));
    if (table.rare.requestedCapacity > 0) {
      table.rare.requestedCapacity = 0;
    }
  }

  static void shrinkIfSparse(EntryStore<?, ?> table) {
    int places =
        Math.max(Growth.shrunk(table.size(), table.places()), table.rare.requestedCapacity);
    if (places < table.places()) {
      int slots = fewestSlots(table, Math.min(places, table.maxSize()));
      rebuildQuietly(table, places, Math.min(slotCount(table), slots), 0);
    }
  }

  /** Rebuilds with no gap, and lets open iterators and cursors know. */
  private static void rebuild(EntryStore<?, ?> table, int places, int slots) {
    if (places < table.end) {
      table.countMove();
    }
    rebuildQuietly(table, places, slots, 0);
    if (table.size() > 0) {
      table.countMove();
    }
  }

  /**
   * Gives the arrays these lengths, as far as the slots reach, and sweeps the tombstones. The
   * entries then start after a gap.
   */
  private static void rebuildQuietly(EntryStore<?, ?> table, int places, int slots, int gap) {
    table.checkNotShared();
    places = Math.min(places, reach(table, slots));
    int[] old = table.index;
    boolean sameSlots = slots == slotCount(table);
    int[] next = sameSlots ? old : slots == 0 ? null : Index.create(slots);
    if (places < table.end) {
      // The entries fit only once they are swept, and the allocation after that may yet fail.
      sweep(table, old, 0);
    }
    if (places != table.places()) {
      table.takeArrays(table, places);
    }
    if (!sameSlots
        || table.end > table.size()
        || gap > 0
        || (old != null && Index.isWornOut(old))) {
      sweep(table, next, gap);
    }
  }

  /** Compacts the entries, and links them again in the index that there is, a new one or none. */
  private static void sweep(EntryStore<?, ?> table, int @Nullable [] next, int gap) {
    boolean unmarked = next != table.index || next == null || Search.unlinkAll(table, next);
    if (table.rare.overflow != null && (next == null || table.rare.overflow.isEmpty())) {
      table.rare.overflow = null;
    }
    if (table.end > table.size() || gap > 0) {
      table.compact(gap);
    }
    table.index = next;
    Search.linkAll(table);
    if (next != null && unmarked) {
      Index.renewAllowance(next, table.size());
    }
  }
}
