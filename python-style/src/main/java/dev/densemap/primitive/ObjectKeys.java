package dev.densemap.primitive;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.core.Table;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the keys of an {@link ObjectIntMap} or an {@link ObjectDoubleMap}. Its set algebra
 * is that of {@link Keys}, with this view as the first argument.
 *
 * @param <K> the type of key
 */
public final class ObjectKeys<K extends @Nullable Object> implements Keyed<K> {
  private final ObjectKeyed<K> keyed;
  private final boolean reversed;

  ObjectKeys(ObjectKeyed<K> keyed, boolean reversed) {
    this.keyed = keyed;
    this.reversed = reversed;
  }

  /** Returns the number of keys. */
  @Override
  public int size() {
    return keyed.size();
  }

  /** Returns whether the key is present. */
  @Override
  public boolean has(@Nullable Object key) {
    return keyed.has(key);
  }

  /** Removes the key with its value, and returns whether it was present. */
  @Override
  public boolean discard(@Nullable Object key) {
    return keyed.discard(key);
  }

  /** Returns the map's hasher. */
  @Override
  public Hasher<? super K> hasher() {
    return keyed.hasher();
  }

  /** Returns an iterator that can remove entries. */
  @Override
  public Iterator<K> iterator() {
    return new Scan<>(keyed) {
      @Override
      int step(Table table, int position) {
        if (reversed) {
          return position < 0 ? keyed.table().last() : keyed.table().before(position);
        }
        return after(table, position);
      }

      @Override
      public K next() {
        return keyed.boxedKeyAt(advance(keyed.table()));
      }
    };
  }

  /** Returns a spliterator over the keys as of its first use. */
  @Override
  public Spliterator<K> spliterator() {
    return new LateSpliterator<>(this, keyed.keyCharacteristics());
  }

  /** Returns a live view in the opposite order. */
  public ObjectKeys<K> reversed() {
    return new ObjectKeys<>(keyed, !reversed);
  }

  /** Copies the keys into a new array, in O(n). */
  public @Nullable Object[] toArray() {
    return stream().toArray();
  }

  /** Copies the keys into an array made for their number, as by {@code String[]::new}, in O(n). */
  public <T extends @Nullable Object> T[] toArray(IntFunction<T[]> newArray) {
    return stream().toArray(newArray);
  }

  /** Returns {@link Keys#union}. */
  public KeySet<K> union(Keyed<? extends K> other) {
    return Keys.union(this, other);
  }

  /** Returns {@link Keys#intersection}. */
  public KeySet<K> intersection(Keyed<?> other) {
    return Keys.intersection(this, other);
  }

  /** Returns {@link Keys#difference}. */
  public KeySet<K> difference(Keyed<?> other) {
    return Keys.difference(this, other);
  }

  /** Returns {@link Keys#symmetricDifference}. */
  public KeySet<K> symmetricDifference(Keyed<? extends K> other) {
    return Keys.symmetricDifference(this, other);
  }

  /** Returns {@link Keys#isSubset}. */
  public boolean isSubset(Keyed<?> other) {
    return Keys.isSubset(this, other);
  }

  /** Returns {@link Keys#isSuperset}. */
  public boolean isSuperset(Keyed<?> other) {
    return Keys.isSuperset(this, other);
  }

  /** Returns {@link Keys#isProperSubset}. */
  public boolean isProperSubset(Keyed<?> other) {
    return Keys.isProperSubset(this, other);
  }

  /** Returns {@link Keys#isProperSuperset}. */
  public boolean isProperSuperset(Keyed<?> other) {
    return Keys.isProperSuperset(this, other);
  }

  /** Returns {@link Keys#isDisjoint}. */
  public boolean isDisjoint(Keyed<?> other) {
    return Keys.isDisjoint(this, other);
  }

  /** Returns whether the other is a view of this class, and each has the other's keys, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectKeys<?> keys
        && keys.size() == size()
        && isSuperset(keys)
        && (hasher().equals(keys.hasher()) || keys.isSuperset(this));
  }

  /** Returns the sum of the keys' own hash codes, in O(n). */
  @Override
  public int hashCode() {
    return asSet().hashCode();
  }

  /** Returns the keys as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return ElementView.print(this);
  }
}
