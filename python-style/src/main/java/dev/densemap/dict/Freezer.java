package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Options;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Freezes maps, and gives those with the same keys in the same order one shared {@link
 * FrozenKeySet}.
 *
 * <p>Its memory is bounded. It remembers at most 4,096 key sets unless it is given another limit,
 * and at most 262,144 keys in all. A map whose keys do not fit is still frozen, with a key set of
 * its own. It keeps no values, and what it has frozen does not refer to it.
 *
 * <p>One thread at a time may use a freezer. Any number may read what it returns.
 */
public final class Freezer {
  private static final int DEFAULT_MAX_KEY_SETS = 1 << 12;
  private static final int MAX_KEYS = 1 << 18;

  private final Dict<Shape, FrozenKeySet<?>> known =
      new Dict<>(Options.defaults().hasher(new ShapeHasher()));
  private final int maxKeySets;
  private int keyCount;

  /** The remembered key set that was used last. Most rows have the keys of the row before. */
  private @Nullable FrozenKeySet<?> last;

  /** Makes a freezer that remembers up to 4,096 key sets. */
  public Freezer() {
    this(DEFAULT_MAX_KEY_SETS);
  }

  /**
   * Makes a freezer that remembers up to this many key sets.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public Freezer(int maxKeySets) {
    if (maxKeySets < 0) {
      throw new IllegalArgumentException("maxKeySets is " + maxKeySets + "; it must be at least 0");
    }
    this.maxKeySets = maxKeySets;
  }

  /**
   * Returns a dict of a map's entries, in its order, in O(n). A map of this library passes on its
   * hasher. The values stay as they are, even if they are maps.
   *
   * @throws IllegalArgumentException if two keys are distinct only under the map's own rules, as
   *     they can be in an {@code IdentityHashMap}
   */
  public <K extends @Nullable Object, V extends @Nullable Object> FrozenDict<K, V> freeze(
      Map<? extends K, ? extends V> map) {
    MapSnapshot<K> entries = new MapSnapshot<>(requireNonNull(map, "map"));
    return new FrozenDict<>(keysOf(entries), entries.values);
  }

  /**
   * Freezes a tree of maps and lists, such as a JSON parser makes. Each {@code Map} or {@link
   * dev.densemap.Mapping} becomes an unmodifiable {@code Map} that costs what a {@link FrozenDict}
   * does, and each {@code List} an unmodifiable {@code List}. Keys, lists that are frozen already
   * and all other objects, {@code null} too, stay as they are.
   *
   * @throws IllegalArgumentException if maps and lists are nested more than 1,000 deep, if one
   *     contains itself, or if {@link #freeze} would refuse a map
   */
  public @Nullable Object freezeTree(@Nullable Object value) {
    return new TreeFreezer(this::keysOf).freeze(value);
  }

  /** Returns how many key sets this remembers. */
  public int keySets() {
    return known.size();
  }

  @SuppressWarnings("unchecked") // The keys of the two are of the same classes.
  private <K extends @Nullable Object> FrozenKeySet<K> keysOf(MapSnapshot<K> entries) {
    return (FrozenKeySet<K>) (last != null && fits(last, entries) ? last : recall(entries));
  }

  private static boolean fits(FrozenKeySet<?> keys, MapSnapshot<?> entries) {
    if (keys.size() != entries.keys.length || !keys.hasher().equals(entries.hasher)) {
      return false;
    }
    for (int index = 0; index < entries.keys.length; index++) {
      if (!canStandFor(keys.table.keyAt(index), entries.keys[index], entries.hasher)) {
        return false;
      }
    }
    return true;
  }

  /** The hasher alone will not do: where it ignores case, "ID" must still not turn into "id". */
  private static boolean canStandFor(
      @Nullable Object kept, @Nullable Object key, Hasher<@Nullable Object> hasher) {
    return kept == key
        || (kept != null
            && key != null
            && kept.getClass() == key.getClass()
            && Objects.deepEquals(kept, key)
            && (hasher == Hasher.natural() || hasher.equal(kept, key)));
  }

  private FrozenKeySet<?> recall(MapSnapshot<?> entries) {
    Shape shape = new Shape(entries.keys, entries.hasher);
    FrozenKeySet<?> keys = known.get(shape);
    if (keys == null) {
      keys = entries.freezeKeys();
      if (known.size() == maxKeySets || keys.size() > MAX_KEYS - keyCount) {
        return keys;
      }
      known.set(shape, keys);
      keyCount += keys.size();
    }
    last = keys;
    return keys;
  }

  /** Keys in an order, under a hasher. */
  @SuppressWarnings("ArrayRecordComponent") // ShapeHasher compares these.
  private record Shape(@Nullable Object[] keys, Hasher<@Nullable Object> hasher) {
    int hashOf(@Nullable Object key) {
      return key == null ? 0 : hasher.hash(key);
    }
  }

  private static final class ShapeHasher implements Hasher<Shape> {
    @Override
    public int hash(Shape shape) {
      int hash = shape.keys.length;
      for (Object key : shape.keys) {
        hash = hash * 0x2C1B3C6D + shape.hashOf(key);
      }
      return hash;
    }

    @Override
    public boolean equal(Shape a, Shape b) {
      boolean equal = a.keys.length == b.keys.length && a.hasher.equals(b.hasher);
      for (int index = 0; equal && index < a.keys.length; index++) {
        equal = canStandFor(a.keys[index], b.keys[index], a.hasher);
      }
      return equal;
    }

    /** Input with many names of one hash code makes many shapes of one hash. This sorts them. */
    @Override
    public Object orderKey(Shape shape) {
      StringBuilder text = new StringBuilder();
      for (Object key : shape.keys) {
        String part =
            "" + (key instanceof String || key instanceof Number ? key : shape.hashOf(key));
        text.append(part.length()).append(':').append(part);
      }
      return text.toString();
    }
  }
}
