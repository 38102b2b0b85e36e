package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import org.jspecify.annotations.Nullable;

/**
 * How the ordered engine gets from a key to its position, and keeps that way open.
 *
 * <p>A small table has {@link Tags} and no index. In a larger one, each live entry is either in one
 * slot of the {@link Index}, with every pair before that one on its probes passed, or in the {@link
 * Overflow}, with its home passed. A lookup takes one {@link #candidate} and tests whether it is
 * the very key object. That much is small enough for the JIT to inline into a user's code. All else
 * is in {@link #search}, which is too long to be inlined. Lookups change nothing.
 */
final class Search {
  /**
   * How many keys with one hash the index takes before it sends the next to the overflow. Eight
   * calls of equals cost about as much as a descent of the tree.
   */
  static final int MAX_TWINS = 8;

  private Search() {}

  /** Returns the position to try first, which may be a tombstone, or -1 if no key has this hash. */
  static int candidate(EntryStore<?, ?> table, int hash) {
    int[] index = table.index;
    int end = table.end;
    if (index == null) {
      int position = firstTagged(table, hash);
      return position < end ? position : -1;
    }
    int pair = Index.home(index, hash);
    int position = Index.match(index, pair, hash);
    if (position < end) {
      return position;
    } else if (!Index.isPassed(index, pair, 0)) {
      return -1;
    }
    pair = Index.second(index, hash, table.rare.seed);
    position = Index.match(index, pair, hash);
    if (position < end) {
      return position;
    }
    // Any position will do to send the lookup on to the search.
    return Index.isPassed(index, pair, 1) || table.rare.overflow != null ? end - 1 : -1;
  }

  /** Returns the first position whose tag is this hash's, or else the first that has no tag. */
  static int firstTagged(EntryStore<?, ?> table, int hash) {
    return table.end <= Tags.PER_WORD
        ? Tags.first(table.lowTags, hash)
        : Tags.first(table.lowTags, table.highTags, hash);
  }

  /** As in {@code HashMap}, a user's {@code equals} meets only keys with the same hash. */
  private static boolean isKeyAt(
      EntryStore<?, ?> table, int position, @Nullable Object key, int hash) {
    Object stored = table.cellAt(position);
    if (key == null) {
      return stored == EntryStore.NULL_KEY;
    } else if (stored == key) {
      return true;
    } else if (table.hashAt(position) != hash || stored == null || stored == EntryStore.NULL_KEY) {
      return false;
    }
    Hasher<@Nullable Object> hasher = table.rare.hasher;
    return hasher == null ? key.equals(stored) : hasher.equal(key, stored);
  }

  @SuppressWarnings("NullAway") // A lookup takes null if its type of probe allows it.
  static boolean isDescribedAt(
      EntryStore<?, ?> table,
      int position,
      @Nullable Object probe,
      int hash,
      Lookup<@Nullable Object, Object> lookup) {
    Object key = table.keyAt(position);
    return table.hashAt(position) == hash && key != null && lookup.matches(probe, key);
  }

  /**
   * Tries the candidate, unless a lookup has refused it already, and then every other key with this
   * hash.
   */
  @SuppressWarnings("NullAway")
  static int search(
      EntryStore<?, ?> table,
      @Nullable Object wanted,
      int hash,
      @Nullable Lookup<@Nullable Object, Object> lookup,
      int candidate) {
    RareState rare = table.rare;
    if (lookup == null) {
      boolean found;
      if (rare.hasher == null && wanted instanceof String text) {
        found = text.equals(table.cellAt(candidate));
      } else if (rare.hasher == null && wanted instanceof Integer number) {
        found = number.equals(table.cellAt(candidate));
      } else {
        found = isKeyAt(table, candidate, wanted, hash);
      }
      if (found) {
        return candidate;
      }
    }
    int[] index = table.index;
    if (index == null) {
      for (int position = candidate + 1; position < table.end; position++) {
        if (table.hashAt(position) == hash
            && (lookup == null
                ? isKeyAt(table, position, wanted, hash)
                : isDescribedAt(table, position, wanted, hash, lookup))) {
          return position;
        }
      }
      return -1;
    }
    for (int visit = Index.seek(index, hash, rare.seed, Index.NONE);
        visit != Index.NONE;
        visit = Index.seek(index, hash, rare.seed, visit)) {
      int position = Index.positionAt(index, hash, rare.seed, visit);
      if (position != candidate
          && (lookup == null
              ? isKeyAt(table, position, wanted, hash)
              : isDescribedAt(table, position, wanted, hash, lookup))) {
        return position;
      }
    }
    Overflow overflow = rare.overflow;
    if (overflow == null || !overflow.hasHash(hash) || (lookup == null && wanted == null)) {
      return -1;
    }
    return lookup == null
        ? overflow.find(hash, orderKey(table, wanted), at -> isKeyAt(table, at, wanted, hash))
        : overflow.find(
            hash, lookup.orderKey(wanted), at -> isDescribedAt(table, at, wanted, hash, lookup));
  }

  @SuppressWarnings("unchecked")
  private static @Nullable Object orderKey(EntryStore<?, ?> table, Object key) {
    return ((Hasher<Object>) table.options().hasher()).orderKey(key);
  }

  /** Makes an absent key findable at the position where it is about to be stored. */
  static void link(EntryStore<?, ?> table, @Nullable Object key, int hash, int position) {
    int[] index = table.index;
    if (index == null) {
      tag(table, hash, position);
    } else if (!Index.linkAtHome(index, hash, position)) {
      // Throwing leaves nothing behind but passed slots.
      int visit = Index.vacancy(index, hash, table.rare.seed);
      if (visit < MAX_TWINS || key == null || !spill(table, index, key, hash, position)) {
        Index.link(index, hash, table.rare.seed, visit, position);
      }
    }
  }

  /** As {@link #link}, if that takes only a tag, or a slot at home that the load allows. */
  static boolean linksAtOnce(EntryStore<?, ?> table, int hash, int position) {
    int[] index = table.index;
    if (index == null) {
      tag(table, hash, position);
      return true;
    }
    return table.size() < table.threshold(Index.slotCount(index))
        && Index.linkAtHome(index, hash, position);
  }

  static void tag(EntryStore<?, ?> table, int hash, int position) {
    if (position < Tags.PER_WORD) {
      table.lowTags = Tags.with(table.lowTags, position, hash);
    } else if (position < Tags.COUNT) {
      table.highTags = Tags.with(table.highTags, position, hash);
    }
  }

  /** Puts a key in the overflow if it can be ordered, and the index has its fill of its twins. */
  private static boolean spill(
      EntryStore<?, ?> table, int[] index, Object key, int hash, int position) {
    int seed = table.rare.seed;
    int twins = 0;
    for (int visit = Index.seek(index, hash, seed, Index.NONE);
        visit != Index.NONE && twins < MAX_TWINS;
        visit = Index.seek(index, hash, seed, visit)) {
      twins += table.hashAt(Index.positionAt(index, hash, seed, visit)) == hash ? 1 : 0;
    }
    Object orderKey = twins < MAX_TWINS ? null : orderKey(table, key);
    if (orderKey == null || !Overflow.canOrder(orderKey)) {
      return false;
    }
    RareState own = table.ownRare();
    if (own.overflow == null) {
      own.overflow = new Overflow(seed);
    }
    return own.overflow.add(key, orderKey, hash, position);
  }

  static boolean isSpilled(EntryStore<?, ?> table, int position) {
    Overflow overflow = table.rare.overflow;
    return overflow != null && overflow.holds(table.cellAt(position), position);
  }

  /**
   * Takes a live position out of the index or the overflow. It calls no user code. A caller that
   * has hashed the key need not wait for the cached hash, and a wrong guess does no harm.
   */
  static void unlink(EntryStore<?, ?> table, int position, int likelyHash) {
    int[] index = table.index;
    Overflow overflow = table.rare.overflow;
    if (index != null
        && !Index.unlinkAtHome(index, likelyHash, position)
        && (overflow == null || !overflow.remove(table.cellAt(position), position))) {
      Index.unlink(index, table.hashAt(position), table.rare.seed, position);
    }
  }

  /** Makes an entry findable at the position to which it is about to be copied. */
  static void relink(EntryStore<?, ?> table, int from, int to) {
    int[] index = table.index;
    if (index == null) {
      tag(table, table.hashAt(from), to);
    } else if (!isSpilled(table, from)) {
      Index.relink(index, table.hashAt(from), table.rare.seed, from, to);
    }
  }

  /**
   * Empties the index, at a cost that follows the entries when those are few. Returns whether it
   * dropped the passed marks too. It calls no user code.
   */
  static boolean unlinkAll(EntryStore<?, ?> table, int[] index) {
    if (Index.isWornOut(index) || !Growth.isSparse(table.size(), Index.slotCount(index))) {
      Index.clear(index);
      return true;
    }
    table.checkOrder();
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      if (!isSpilled(table, position)) {
        Index.unlink(index, table.hashAt(position), table.rare.seed, position);
      }
    }
    return false;
  }

  /** Fills the tags, or an emptied index, from entries with no gaps. It calls no user code. */
  static void linkAll(EntryStore<?, ?> table) {
    int[] index = table.index;
    for (int position = table.end - table.size(); position < table.end; position++) {
      if (index != null && isSpilled(table, position)) {
        Index.passHome(index, table.hashAt(position));
      } else {
        link(table, null, table.hashAt(position), position);
      }
    }
  }

  /** Returns how many places, pairs or tree nodes a lookup reads to reach a live position. */
  static int probesTo(EntryStore<?, ?> table, int position) {
    int[] index = table.index;
    Overflow overflow = table.rare.overflow;
    if (index == null) {
      return position - firstTagged(table, table.hashAt(position)) + 1;
    } else if (overflow != null && isSpilled(table, position)) {
      return MAX_TWINS / 2 + overflow.depthOf(table.cellAt(position));
    }
    return Index.visitTo(index, table.hashAt(position), table.rare.seed, position) / 2 + 1;
  }
}
