package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import org.jspecify.annotations.Nullable;

/**
 * The part of the ordered engine that finds: from a key to its position.
 *
 * <p>A small table has {@link Tags} and no index. In a larger one, each live entry is either in one
 * slot of the {@link Index}, with every slot before that one on its probes passed, or in the {@link
 * Overflow}, with its home passed. A lookup tries one candidate, which is nearly always the answer,
 * and leaves all else to {@link #search}. Lookups change nothing.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class IndexedEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends Entries<K, V> {
  /**
   * How many keys with one hash the index takes before it sends the next to the overflow. Eight
   * calls of equals cost about as much as a descent of the tree.
   */
  static final int MAX_TWINS = 8;

  int @Nullable [] index;
  long lowTags;
  long highTags;

  IndexedEntries(Extras extras, @Nullable Object[] cells, int[] hashes) {
    super(extras, cells, hashes);
  }

  /** Returns the hasher. */
  public final Hasher<@Nullable Object> hasher() {
    return extras.hasher == null ? Hasher.natural() : extras.hasher;
  }

  /** Returns the hash to pass to the methods that take one. */
  public final int hash(@Nullable Object key) {
    if (key == null) {
      return 0;
    }
    Hasher<@Nullable Object> hasher = extras.hasher;
    if (hasher != null) {
      return Index.spread(hasher.hash(key));
    }
    // All maps share this call site, so the JIT could inline no hashCode without the test.
    return Index.spread(key instanceof String text ? text.hashCode() : key.hashCode());
  }

  /** Returns the hash of the key that a probe describes. */
  public final <Q extends @Nullable Object> int hash(Q probe, Lookup<? super Q, ?> lookup) {
    if (extras.hasher != null) {
      checkAgreesWithHasher(lookup);
    }
    return Index.spread(lookup.hash(probe));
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
    if (end == 0) {
      return -1;
    }
    return extras.hasher == null ? find(key, hash(key)) : findUntyped(key);
  }

  private int findUntyped(@Nullable Object key) {
    try {
      return find(key, hash(key));
    } catch (ClassCastException wrongType) {
      return -1;
    }
  }

  /** Returns the position of a key whose hash is known, or -1. */
  public final int find(@Nullable Object key, int hash) {
    int position = candidate(hash);
    if (position < 0 || isKeyAt(position, key, hash)) {
      return position;
    }
    return search(key, hash, null, position);
  }

  /** Returns the position of the key that a probe describes, or -1. */
  @SuppressWarnings("unchecked")
  public final <Q extends @Nullable Object> int find(
      Q probe, int hash, Lookup<? super Q, ? super K> lookup) {
    var untyped = (Lookup<@Nullable Object, Object>) lookup;
    int position = candidate(hash);
    if (position < 0 || isDescribedAt(position, probe, hash, untyped)) {
      return position;
    }
    return search(probe, hash, untyped, position);
  }

  /** Returns the position to try first, which may be a tombstone, or -1 if no key has this hash. */
  private int candidate(int hash) {
    int[] index = this.index;
    if (index == null) {
      int position =
          end <= Tags.PER_WORD ? Tags.first(lowTags, hash) : Tags.first(lowTags, highTags, hash);
      return position < end ? position : -1;
    }
    int position = Index.atHome(index, hash);
    if (position >= 0 || !Index.isHomePassed(index, hash)) {
      return position;
    }
    int probe = Index.seek(index, hash, extras.seed, 1);
    if (probe == Index.NONE) {
      // Any position will do to send the lookup on to the overflow.
      return extras.overflow == null ? -1 : end - 1;
    }
    return Index.positionAt(index, hash, extras.seed, probe);
  }

  /** As in {@code HashMap}, a user's {@code equals} meets only keys with the same hash. */
  private boolean isKeyAt(int position, @Nullable Object key, int hash) {
    Object stored = cellAt(position);
    if (key == null) {
      return stored == NULL_KEY;
    } else if (stored == key) {
      return true;
    }
    Hasher<@Nullable Object> hasher = extras.hasher;
    if (hasher == null && key instanceof String text) {
      return text.equals(stored);
    } else if (hashes[position] != hash || stored == null || stored == NULL_KEY) {
      return false;
    }
    return hasher == null ? key.equals(stored) : hasher.equal(key, stored);
  }

  @SuppressWarnings("NullAway") // A lookup takes null if its type of probe allows it.
  private boolean isDescribedAt(
      int position, @Nullable Object probe, int hash, Lookup<@Nullable Object, Object> lookup) {
    Object key = keyAt(position);
    return hashes[position] == hash && key != null && lookup.matches(probe, key);
  }

  private boolean isWantedAt(
      int position,
      @Nullable Object wanted,
      int hash,
      @Nullable Lookup<@Nullable Object, Object> lookup) {
    return lookup == null
        ? isKeyAt(position, wanted, hash)
        : isDescribedAt(position, wanted, hash, lookup);
  }

  /** Tries every key with this hash, but for the candidate that was refused. */
  @SuppressWarnings("NullAway")
  private int search(
      @Nullable Object wanted,
      int hash,
      @Nullable Lookup<@Nullable Object, Object> lookup,
      int refused) {
    int[] index = this.index;
    if (index == null) {
      for (int position = refused + 1; position < end; position++) {
        if (hashes[position] == hash && isWantedAt(position, wanted, hash, lookup)) {
          return position;
        }
      }
      return -1;
    }
    int seed = extras.seed;
    for (int probe = Index.seek(index, hash, seed, 0);
        probe != Index.NONE;
        probe = Index.seekAfter(index, hash, seed, probe)) {
      int position = Index.positionAt(index, hash, seed, probe);
      if (position != refused && isWantedAt(position, wanted, hash, lookup)) {
        return position;
      }
    }
    Overflow overflow = extras.overflow;
    if (overflow == null || !overflow.hasHash(hash) || (lookup == null && wanted == null)) {
      return -1;
    }
    Object orderKey = lookup == null ? hasher().orderKey(wanted) : lookup.orderKey(wanted);
    return overflow.find(hash, orderKey, position -> isWantedAt(position, wanted, hash, lookup));
  }

  /** Makes an absent key findable at the position where it is about to be stored. */
  final void link(@Nullable Object key, int hash, int position) {
    int[] index = this.index;
    if (index == null) {
      tag(hash, position);
    } else if (!Index.linkAtHome(index, hash, position)) {
      linkAway(index, key, hash, position);
    }
  }

  final void tag(int hash, int position) {
    if (position < Tags.PER_WORD) {
      lowTags = Tags.with(lowTags, position, hash);
    } else if (position < 2 * Tags.PER_WORD) {
      highTags = Tags.with(highTags, position, hash);
    }
  }

  /** Throwing leaves nothing behind but passed slots. */
  private void linkAway(int[] index, @Nullable Object key, int hash, int position) {
    int probe = Index.vacancy(index, hash, extras.seed);
    if (probe < MAX_TWINS || key == null || !spill(index, key, hash, position)) {
      Index.link(index, hash, extras.seed, probe, position);
    }
  }

  /** Puts a key in the overflow if it can be ordered, and the index has its fill of its twins. */
  private boolean spill(int[] index, Object key, int hash, int position) {
    Object orderKey = hasher().orderKey(key);
    if (orderKey == null || !Overflow.canOrder(orderKey)) {
      return false;
    }
    int seed = extras.seed;
    int twins = 0;
    for (int probe = Index.seek(index, hash, seed, 0);
        probe != Index.NONE && twins < MAX_TWINS;
        probe = Index.seekAfter(index, hash, seed, probe)) {
      twins += hashes[Index.positionAt(index, hash, seed, probe)] == hash ? 1 : 0;
    }
    if (twins < MAX_TWINS) {
      return false;
    }
    Extras own = ownExtras();
    if (own.overflow == null) {
      own.overflow = new Overflow(seed);
    }
    return own.overflow.add(key, orderKey, hash, position);
  }

  final boolean isSpilled(int position) {
    return extras.overflow != null && extras.overflow.holds(cellAt(position), position);
  }

  /** Takes a live position out of the index or the overflow. It calls no user code. */
  final void unlink(int position) {
    int[] index = this.index;
    Overflow overflow = extras.overflow;
    if (index != null
        && (overflow == null || !overflow.remove(cellAt(position), hashes[position], position))) {
      Index.unlink(index, hashes[position], extras.seed, position);
    }
  }

  /** Makes an entry findable at the position to which it is about to be copied. */
  final void relink(int from, int to) {
    int[] index = this.index;
    if (index == null) {
      tag(hashes[from], to);
    } else if (!isSpilled(from)) {
      Index.relink(index, hashes[from], extras.seed, from, to);
    }
  }

  /**
   * Empties the index, at a cost that follows the entries when those are few. Returns whether it
   * dropped the passed marks too. It calls no user code.
   */
  final boolean unlinkAll(int[] index) {
    if (Index.isWornOut(index) || !Growth.isSparse(size, Index.slotCount(index))) {
      Index.clear(index);
      return true;
    }
    for (int position = first(); position >= 0; position = after(position)) {
      if (!isSpilled(position)) {
        Index.unlink(index, hashes[position], extras.seed, position);
      }
    }
    return false;
  }

  /** Fills the tags, or an emptied index, from entries with no gaps. It calls no user code. */
  final void linkAll() {
    int[] index = this.index;
    int from = end - size;
    if (index != null && extras.overflow == null) {
      Index.linkAll(index, hashes, extras.seed, from, end);
      return;
    }
    for (int position = from; position < end; position++) {
      if (index != null && isSpilled(position)) {
        Index.passHome(index, hashes[position]);
      } else {
        link(null, hashes[position], position);
      }
    }
  }

  /** Returns how many tags, slots or tree nodes a lookup reads to reach a live position. */
  final int probesTo(int position) {
    int[] index = this.index;
    Overflow overflow = extras.overflow;
    if (index == null) {
      return position + 1;
    } else if (overflow != null && isSpilled(position)) {
      return MAX_TWINS + overflow.depthOf(cellAt(position));
    }
    return Index.probeTo(index, hashes[position], extras.seed, position) + 1;
  }
}
