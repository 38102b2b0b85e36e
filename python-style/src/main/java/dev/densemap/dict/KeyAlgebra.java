package dev.densemap.dict;

import dev.densemap.Keyed;
import dev.densemap.SetLike;
import org.jspecify.annotations.Nullable;

/**
 * A set of objects or a view of object keys. Its algebra is that of {@link Keys}, with this as the
 * first argument.
 *
 * @param <K> the type of key
 */
public interface KeyAlgebra<K extends @Nullable Object> extends Keyed<K>, SetLike<K> {
  /** Returns {@link Keys#union}. */
  default KeySet<K> union(Keyed<? extends K> other) {
    return Keys.union(this, other);
  }

  /** Returns {@link Keys#intersection}. */
  default KeySet<K> intersection(Keyed<?> other) {
    return Keys.intersection(this, other);
  }

  /** Returns {@link Keys#difference}. */
  default KeySet<K> difference(Keyed<?> other) {
    return Keys.difference(this, other);
  }

  /** Returns {@link Keys#symmetricDifference}. */
  default KeySet<K> symmetricDifference(Keyed<? extends K> other) {
    return Keys.symmetricDifference(this, other);
  }

  /** Returns {@link Keys#isSubset}. */
  default boolean isSubset(Keyed<?> other) {
    return Keys.isSubset(this, other);
  }

  /** Returns {@link Keys#isSuperset}. */
  default boolean isSuperset(Keyed<?> other) {
    return Keys.isSuperset(this, other);
  }

  /** Returns {@link Keys#isProperSubset}. */
  default boolean isProperSubset(Keyed<?> other) {
    return Keys.isProperSubset(this, other);
  }

  /** Returns {@link Keys#isProperSuperset}. */
  default boolean isProperSuperset(Keyed<?> other) {
    return Keys.isProperSuperset(this, other);
  }

  /** Returns {@link Keys#isDisjoint}. */
  default boolean isDisjoint(Keyed<?> other) {
    return Keys.isDisjoint(this, other);
  }
}
