package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import org.jspecify.annotations.Nullable;

/**
 * The part of the ordered engine that finds: from a key to its position.
 *
 * <p>A small table has {@link Tags} and no index. In a larger one, each live entry is either in one
 * slot of the {@link Index}, with every pair before that one on its probes passed, or in the {@link
 * Overflow}, with its home passed. A lookup takes one candidate and tests whether it is the very
 * key object. That much is small enough for the JIT to inline into a user's code. All else is in
 * {@link #search}, which is too long to be inlined. Lookups change nothing.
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
    // All maps share this call site, so the JIT could inline no hashCode without these tests.
    if (key instanceof String text) {
      return Index.spread(text.hashCode());
    }
    return Index.spread(key instanceof Integer number ? number.hashCode() : key.hashCode());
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

  /**
   * Returns a key's value in a table of {@link ValueKind#OBJECTS}, or the fallback. It is a tenth
   * faster in a small table than {@link #find} and then {@link #valueAt}.
   */
  @SuppressWarnings("unchecked")
  public final @Nullable V get(@Nullable Object key, @Nullable V fallback) {
    if (end == 0) {
      return fallback;
    }
    int position;
    if (extras.hasher == null && key != null) {
      int hash = hash(key);
      position = candidate(hash);
      if (position < 0) {
        return fallback;
      }
      Object value = cells[2 * position + 1];
      if (cells[2 * position] == key) {
        return (V) value;
      }
      position = search(key, hash, null, position);
    } else {
      position = findUntyped(key);
    }
    return position < 0 ? fallback : valueAt(position);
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
    if (position < 0 || (cellAt(position) == key && key != null)) {
      return position;
    }
    return search(key, hash, null, position);
  }

  /**
   * As {@link #find(Object, int)}, for calls that count or sum, whose key has mostly just been read
   * or boxed, and so is not the stored object. Comparing a string, Integer or Long before the
   * search counts them 10 to 20% faster, but makes the caller's code larger.
   */
  public final int findEqual(@Nullable Object key, int hash) {
    return findEqual(key, hash, values());
  }

  /** As {@link #findEqual(Object, int)}, given this table's kind of values. */
  public final int findEqual(@Nullable Object key, int hash, ValueKind values) {
    int position = candidate(hash);
    if (position < 0) {
      return position;
    }
    Object stored = cells[position << values.shift()];
    boolean found;
    if (key instanceof String text && extras.hasher == null) {
      found = text.equals(stored);
    } else if (key instanceof Integer number && extras.hasher == null) {
      found = number.equals(stored);
    } else if (key instanceof Long number && extras.hasher == null) {
      found = number.equals(stored);
    } else {
      found = stored == key && key != null;
    }
    return found ? position : search(key, hash, null, position);
  }

  /** As {@link #find(Object)}, for calls that read a count or a sum. */
  public final int findEqual(@Nullable Object key) {
    return (end == 0 || extras.hasher != null) ? find(key) : findEqual(key, hash(key));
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
      int position = firstTagged(hash);
      return position < end ? position : -1;
    }
    int pair = Index.home(index, hash);
    int position = Index.match(index, pair, hash);
    if (position < end) {
      return position;
    } else if (!Index.isPassed(index, pair, 0)) {
      return -1;
    }
    pair = Index.second(index, hash, extras.seed);
    position = Index.match(index, pair, hash);
    if (position < end) {
      return position;
    }
    // Any position will do to send the lookup on to the search.
    return Index.isPassed(index, pair, 1) || extras.overflow != null ? end - 1 : -1;
  }

  /** Returns the first position whose tag is this hash's, or else the first that has no tag. */
  final int firstTagged(int hash) {
    return end <= Tags.PER_WORD ? Tags.first(lowTags, hash) : Tags.first(lowTags, highTags, hash);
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
    if (hashes[position] != hash || stored == null || stored == NULL_KEY) {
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

  /**
   * Tries the candidate, unless a lookup has refused it already, and then every other key with this
   * hash.
   */
  @SuppressWarnings("NullAway")
  private int search(
      @Nullable Object wanted,
      int hash,
      @Nullable Lookup<@Nullable Object, Object> lookup,
      int candidate) {
    if (lookup == null) {
      boolean found;
      if (extras.hasher == null && wanted instanceof String text) {
        found = text.equals(cellAt(candidate));
      } else if (extras.hasher == null && wanted instanceof Integer number) {
        found = number.equals(cellAt(candidate));
      } else {
        found = isKeyAt(candidate, wanted, hash);
      }
      if (found) {
        return candidate;
      }
    }
    int[] index = this.index;
    if (index == null) {
      for (int position = candidate + 1; position < end; position++) {
        if (hashes[position] == hash && isWantedAt(position, wanted, hash, lookup)) {
          return position;
        }
      }
      return -1;
    }
    int seed = extras.seed;
    for (int visit = Index.seek(index, hash, seed, Index.NONE);
        visit != Index.NONE;
        visit = Index.seek(index, hash, seed, visit)) {
      int position = Index.positionAt(index, hash, seed, visit);
      if (position != candidate
          && (lookup == null
              ? isKeyAt(position, wanted, hash)
              : isDescribedAt(position, wanted, hash, lookup))) {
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
    } else if (position < Tags.COUNT) {
      highTags = Tags.with(highTags, position, hash);
    }
  }

  /** Throwing leaves nothing behind but passed slots. */
  private void linkAway(int[] index, @Nullable Object key, int hash, int position) {
    int visit = Index.vacancy(index, hash, extras.seed);
    if (visit < MAX_TWINS || key == null || !spill(index, key, hash, position)) {
      Index.link(index, hash, extras.seed, visit, position);
    }
  }

  /** Puts a key in the overflow if it can be ordered, and the index has its fill of its twins. */
  private boolean spill(int[] index, Object key, int hash, int position) {
    int seed = extras.seed;
    int twins = 0;
    for (int visit = Index.seek(index, hash, seed, Index.NONE);
        visit != Index.NONE && twins < MAX_TWINS;
        visit = Index.seek(index, hash, seed, visit)) {
      twins += hashes[Index.positionAt(index, hash, seed, visit)] == hash ? 1 : 0;
    }
    Object orderKey = twins < MAX_TWINS ? null : hasher().orderKey(key);
    if (orderKey == null || !Overflow.canOrder(orderKey)) {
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
    if (index != null && (overflow == null || !overflow.remove(cellAt(position), position))) {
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
    for (int position = end - size; position < end; position++) {
      if (index != null && isSpilled(position)) {
        Index.passHome(index, hashes[position]);
      } else {
        link(null, hashes[position], position);
      }
    }
  }

  /** Returns how many places, pairs or tree nodes a lookup reads to reach a live position. */
  final int probesTo(int position) {
    int[] index = this.index;
    Overflow overflow = extras.overflow;
    if (index == null) {
      return position - firstTagged(hashes[position]) + 1;
    } else if (overflow != null && isSpilled(position)) {
      return MAX_TWINS / 2 + overflow.depthOf(cellAt(position));
    }
    return Index.visitTo(index, hashes[position], extras.seed, position) / 2 + 1;
  }
}
