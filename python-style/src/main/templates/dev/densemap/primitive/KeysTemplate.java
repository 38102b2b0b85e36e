// #expand keys as $Key$Keys
package dev.densemap.primitive;

import dev.densemap.Keyed;
import dev.densemap.WideningKeyed;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a container's {@code $key$} keys. Its set algebra is that of {@link $Key$Set}, and
 * a result has the container's options.
 */
public final class $Key$Keys extends $Key$View implements WideningKeyed<$KeyBox$> {
  final $Key$Keyed keyed;

  $Key$Keys($Key$Keyed keyed) {
    super(keyed);
    this.keyed = keyed;
  }

  /** Returns an iterator whose {@code next$Key$()} does not box, and that can remove entries. */
  @Override
  public PrimitiveIterator.Of$Key$ iterator() {
    return keyed.iterator();
  }

  @Override
  int characteristics() {
    return keyed.keyCharacteristics();
  }

  /** Returns whether the key is present. */
  public boolean has($key$ key) {
    return keyed.has(key);
  }

  /** Returns whether the boxed key is present, as {@link $Key$Keyed#has(Object)} does. */
  @Override
  public boolean has(@Nullable Object key) {
    return keyed.has(key);
  }

  /** Returns {@link #has($key$)}, under the name that Kotlin's {@code in} looks for. */
  public boolean contains($key$ key) {
    return keyed.has(key);
  }

  /** Returns whether this is the box of a narrower type that Java widens to {@code $key$}. */
  @Override
  public boolean widens(@Nullable Object key) {
    return keyed.widens(key);
  }

  /** Removes the key, with its value if it has one, and returns whether it was present. */
  public boolean discard($key$ key) {
    return keyed.discard(key);
  }

  /** Removes what {@link #has(Object)} would find, and returns whether it was present. */
  @Override
  public boolean discard(@Nullable Object key) {
    return keyed.discard(key);
  }

  /** Returns a new set of the keys that either has, in O(n + m). */
  public $Key$Set union(Keyed<$KeyBox$> other) {
    $Key$Set union = $Key$Algebra.toSet(keyed);
    union.update(other);
    return union;
  }

  /** Returns a new set of the keys that both have, in O(min(n, m)). */
  public $Key$Set intersection(Keyed<$KeyBox$> other) {
    return $Key$Algebra.intersection(keyed, other);
  }

  /** Returns a new set of the keys that the other lacks, in O(n). */
  public $Key$Set difference(Keyed<$KeyBox$> other) {
    $Key$Set rest = $Key$Algebra.toSet(keyed);
    rest.differenceUpdate(other);
    return rest;
  }

  /** Returns a new set of the keys that just one of the two has, in O(n + m). */
  public $Key$Set symmetricDifference(Keyed<$KeyBox$> other) {
    $Key$Set unshared = $Key$Algebra.toSet(keyed);
    unshared.symmetricDifferenceUpdate(other);
    return unshared;
  }

  /** Returns whether the other has every key of this, in O(min(n, m)). */
  public boolean isSubset(Keyed<$KeyBox$> other) {
    return $Key$Algebra.isSubset(keyed, other);
  }

  /** Returns whether this has every key of the other, in O(min(n, m)). */
  public boolean isSuperset(Keyed<$KeyBox$> other) {
    return $Key$Algebra.isSuperset(keyed, other);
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
    return $Key$Algebra.isDisjoint(keyed, other);
  }

  /** Returns whether the other is a view of this class with the same keys, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof $Key$Keys keys && keys.size() == size() && isSubset(keys);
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
