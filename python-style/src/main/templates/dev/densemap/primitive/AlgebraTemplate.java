// #expand keys as $Key$Algebra
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import dev.densemap.Keyed;
import dev.densemap.dict.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The operands of set algebra on {@code $key$} keys. One from outside this package is first brought
 * into a set, so that each algorithm is written once and boxes nothing.
 */
final class $Key$Algebra {
  private $Key$Algebra() {}

  /** Returns the container that holds these keys unboxed, if there is one. */
  static @Nullable $Key$Keyed containerOf(Iterable<$KeyBox$> keys) {
    if (requireNonNull(keys, "other") instanceof $Key$Keys view) {
      return view.keyed;
    }
    return keys instanceof $Key$Keyed keyed ? keyed : null;
  }

  /** Returns all of the keys, unboxed. A null among them throws before anything has changed. */
  static $Key$Keyed whole(Iterable<$KeyBox$> keys) {
    $Key$Keyed keyed = containerOf(keys);
    if (keyed != null) {
      return keyed;
    }
    $Key$Set copy = new $Key$Set();
    for ($KeyBox$ key : keys) {
      copy.add(key);
    }
    return copy;
  }

  /** Returns the second's keys unboxed, perhaps without those that the first lacks. */
  static $Key$Keyed overlap($Key$Keyed first, Keyed<$KeyBox$> second) {
    $Key$Keyed keyed = containerOf(second);
    if (keyed != null) {
      return keyed;
    }
    $Key$Set shared = new $Key$Set();
    for ($KeyBox$ key : second.size() > first.size() ? Keys.intersection(first, second) : second) {
      if (first.has(key)) {
        shared.add(key);
      }
    }
    return shared;
  }

  /** Returns whether a walk of the first is the shorter. It reads every slot, full or not. */
  static boolean isShorter($Key$Keyed first, $Key$Keyed second) {
    return first.size() + (long) first.bucketCount() < second.size() + (long) second.bucketCount();
  }

  /** Returns a new set with the container's keys and options. */
  static $Key$Set toSet($Key$Keyed keyed) {
    if (keyed instanceof $Key$Set set) {
      return set.copy();
    }
    $Key$Set set = new $Key$Set(keyed.options());
    set.ownTable().ensureCapacity(keyed.size());
    set.update(keyed);
    return set;
  }

  /** Returns whether one container's {@code has} gives this answer for each key of another. */
  static boolean answersAlways(boolean answer, $Key$Keyed asked, $Key$Keyed walked) {
    for (var keys = walked.iterator(); keys.hasNext(); ) {
      if (asked.has(keys.next$Key$()) != answer) {
        return false;
      }
    }
    return true;
  }
}
