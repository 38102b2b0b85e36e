// #expand keys as $Key$Set
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.core.Repr;
import dev.densemap.dict.KeyError;
import java.io.Serializable;
import java.util.Collection;
import java.util.Set;
import java.util.function.$Key$Predicate;

/**
 * An unordered set of unboxed {@code $key$} keys. The package page has the common rules.
 *
 * <p>Its algebra takes another set, a map with {@code $key$} keys or its {@code keys()}, none of
 * which boxes, or any other {@link Keyed} of boxes. Keys are compared as numbers, so one that has
 * an equality of its own is read in full. Costs are in this set's size n and the other's size m,
 * and a result has this set's options.
 */
public final class $Key$Set extends $Key$Keyed
    implements KeyedSet<$KeyBox$>, SetLike<$KeyBox$>, Serializable {
  // #include FlatMembers

  /** Makes a set of a collection's elements, none of which may be {@code null}, in O(n). */
  @JsonCreator
  public $Key$Set(Collection<$KeyBox$> keys) {
    for ($KeyBox$ key : keys) {
      add(key);
    }
  }

  /** Returns a new set of these keys. */
  public static $Key$Set of($key$... keys) {
    $Key$Set set = new $Key$Set();
    for ($key$ key : keys) {
      set.add(key);
    }
    return set;
  }

  /** Adds the key unless it is present, and returns whether it did. */
  public boolean add($key$ key) {
    return ownTable().claim(key) < 0;
  }

  /**
   * Unboxes the key and adds it unless it is present, and returns whether it did.
   *
   * @throws NullPointerException if it is {@code null}
   */
  @Override
  public boolean add($KeyBox$ key) {
    return add(requireNonNull(key, "key").$key$Value());
  }

  /**
   * Removes the key.
   *
   * @throws KeyError if it is absent
   */
  public void remove($key$ key) {
    if (!discard(key)) {
      throw new KeyError(key);
    }
  }

  /**
   * Removes and returns some key. A table left nearly empty may trade its arrays for smaller ones.
   *
   * @throws KeyError if the set is empty
   */
  public $key$ pop() {
    checkNotEmpty("pop()");
    int position = table.slotToPop();
    $key$ key = table.keyAt(position);
    table.removeAt(position);
    return key;
  }

  /** Removes the keys that pass the test, and returns how many, in O(n). */
  public int removeIf($Key$Predicate test) {
    requireNonNull(test, "test");
    return table().removeIf(position -> test.test(table.keyAt(position)));
  }

  /** Adds each of the keys, in O(m): {@code a |= b}. */
  public void update(Iterable<$KeyBox$> other) {
    $Key$Algebra.whole(other).forEach(key -> add(key));
  }

  /** Does what {@link #update(Iterable)} does. */
  public void update($Key$Set other) {
    update(other.keys());
  }

  /** Keeps only the keys that the other has, in O(n): {@code a &= b}. */
  public void intersectionUpdate(Keyed<$KeyBox$> other) {
    $Key$Keyed kept = $Key$Algebra.overlap(this, other);
    removeIf(key -> !kept.has(key));
  }

  /** Does what {@link #intersectionUpdate(Keyed)} does. */
  public void intersectionUpdate($Key$Set other) {
    intersectionUpdate(other.keys());
  }

  /** Removes the keys that the other has, in O(min(n, m)): {@code a -= b}. */
  public void differenceUpdate(Keyed<$KeyBox$> other) {
    $Key$Keyed doomed = $Key$Algebra.overlap(this, other);
    if ($Key$Algebra.isShorter(doomed, this)) {
      doomed.forEach(key -> discard(key));
    } else {
      removeIf(key -> doomed.has(key));
    }
  }

  /** Does what {@link #differenceUpdate(Keyed)} does. */
  public void differenceUpdate($Key$Set other) {
    differenceUpdate(other.keys());
  }

  /** Removes the other's keys that are here and adds the rest, in O(m): {@code a ^= b}. */
  public void symmetricDifferenceUpdate(Keyed<$KeyBox$> other) {
    $Key$Keyed toggled = $Key$Algebra.whole(other);
    for (var keys = (toggled == this ? copy() : toggled).iterator(); keys.hasNext(); ) {
      $key$ key = keys.next$Key$();
      if (!discard(key)) {
        add(key);
      }
    }
  }

  /** Does what {@link #symmetricDifferenceUpdate(Keyed)} does. */
  public void symmetricDifferenceUpdate($Key$Set other) {
    symmetricDifferenceUpdate(other.keys());
  }

  private $Key$Keyed container() {
    return this;
  }

  // #include AlgebraMembers

  /** Does what {@link #union(Keyed)} does. */
  public $Key$Set union($Key$Set other) {
    return union(other.keys());
  }

  /** Does what {@link #intersection(Keyed)} does. */
  public $Key$Set intersection($Key$Set other) {
    return intersection(other.keys());
  }

  /** Does what {@link #difference(Keyed)} does. */
  public $Key$Set difference($Key$Set other) {
    return difference(other.keys());
  }

  /** Does what {@link #symmetricDifference(Keyed)} does. */
  public $Key$Set symmetricDifference($Key$Set other) {
    return symmetricDifference(other.keys());
  }

  /** Does what {@link #isSubset(Keyed)} does. */
  public boolean isSubset($Key$Set other) {
    return isSubset(other.keys());
  }

  /** Does what {@link #isSuperset(Keyed)} does. */
  public boolean isSuperset($Key$Set other) {
    return isSuperset(other.keys());
  }

  /** Does what {@link #isDisjoint(Keyed)} does. */
  public boolean isDisjoint($Key$Set other) {
    return isDisjoint(other.keys());
  }

  /** Copies the keys into a new array, in the order of iteration, in O(n). */
  public $key$[] toArray() {
    return keys().toArray();
  }

  /**
   * Returns this as a live, serializable {@code Set} of boxes. It refuses to add {@code null}, and
   * like any {@code Set<$KeyBox$>} contains no box of another type.
   */
  @JsonValue
  @Override
  public Set<$KeyBox$> asSet() {
    return KeyedSet.super.asSet();
  }

  /** Returns the keys as in <code>{1, 2}</code>, or {@code set()} if empty, in O(n). */
  @Override
  public String toString() {
    return isEmpty() ? "set()" : Repr.join(this, "{", "}", text -> forEach(k -> text.add("" + k)));
  }
}
