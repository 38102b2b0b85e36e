// #fragment
package dev.densemap.primitive;

import dev.densemap.Keyed;
import dev.densemap.SetLike;
import dev.densemap.dict.Keys;
import org.jspecify.annotations.Nullable;

/** The set algebra and the equality of a set of unboxed keys, and of a view of such keys. */
class AlgebraMembers {
  /** Returns a new set of the keys that either has, in O(n + m). */
  public $Key$Set union(Keyed<$KeyBox$> other) {
    $Key$Set union = $Key$Algebra.toSet(container());
    union.update(other);
    return union;
  }

  /** Returns a new set of the keys that both have, in O(min(n, m)). */
  public $Key$Set intersection(Keyed<$KeyBox$> other) {
    $Key$Keyed theirs = $Key$Algebra.overlap(container(), other);
    boolean mineAreFewer = $Key$Algebra.isShorter(container(), theirs);
    $Key$Keyed asked = mineAreFewer ? theirs : container();
    $Key$Set shared = new $Key$Set(container().options());
    for (var keys = (mineAreFewer ? container() : theirs).iterator(); keys.hasNext(); ) {
      $key$ key = keys.next$Key$();
      if (asked.has(key)) {
        shared.add(key);
      }
    }
    return shared;
  }

  /** Returns a new set of the keys that the other lacks, in O(n). */
  public $Key$Set difference(Keyed<$KeyBox$> other) {
    $Key$Set rest = $Key$Algebra.toSet(container());
    rest.differenceUpdate(other);
    return rest;
  }

  /** Returns a new set of the keys that just one of the two has, in O(n + m). */
  public $Key$Set symmetricDifference(Keyed<$KeyBox$> other) {
    $Key$Set unshared = $Key$Algebra.toSet(container());
    unshared.symmetricDifferenceUpdate(other);
    return unshared;
  }

  /** Returns whether the other has every key of this, in O(min(n, m)). */
  public boolean isSubset(Keyed<$KeyBox$> other) {
    return size() <= java.util.Objects.requireNonNull(other, "other").size()
        && $Key$Algebra.answersAlways(true, $Key$Algebra.overlap(container(), other), container());
  }

  /** Returns whether this has every key of the other, in O(min(n, m)). */
  public boolean isSuperset(Keyed<$KeyBox$> other) {
    $Key$Keyed theirs = $Key$Algebra.containerOf(other);
    return theirs == null ? Keys.isSuperset(container(), other) : theirs.keys().isSubset(this);
  }

  /** Returns whether the other has every key of this and more, in O(min(n, m)). */
  public boolean isProperSubset(Keyed<$KeyBox$> other) {
    return isSubset(other) && !isSuperset(other);
  }

  /** Returns whether this has every key of the other and more, in O(min(n, m)). */
  public boolean isProperSuperset(Keyed<$KeyBox$> other) {
    return isSuperset(other) && !isSubset(other);
  }

  /** Returns whether the two have no key in common, in O(min(n, m)). */
  public boolean isDisjoint(Keyed<$KeyBox$> other) {
    $Key$Keyed theirs = $Key$Algebra.overlap(container(), other);
    return $Key$Algebra.isShorter(container(), theirs)
        ? $Key$Algebra.answersAlways(false, theirs, container())
        : $Key$Algebra.answersAlways(false, container(), theirs);
  }

  /** Compares with any set or view of keys, by the rule of {@link SetLike}, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof $Key$Set set) { // The same answer, with no boxing.
      return set.size() == size() && isSubset(set);
    }
    return SetLike.equal(this, other);
  }

  /** Returns the hash code of a {@code Set} of the boxed keys, in O(n). */
  @Override
  public int hashCode() {
    int sum = 0;
    for (var keys = iterator(); keys.hasNext(); ) {
      sum += $KeyBox$.hashCode(keys.next$Key$());
    }
    return sum;
  }
}
