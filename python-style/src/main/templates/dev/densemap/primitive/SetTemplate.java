// #expand keys as $Key$Set
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.flat.$Key$Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Collection;
import java.util.Set;
import java.util.function.$Key$Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An unordered set of unboxed {@code $key$} keys. The package page has the common rules.
 *
 * <p>Its algebra takes another set, a map with {@code $key$} keys or its {@code keys()}, none of
 * which boxes, or any other {@link Keyed} of boxes. Keys are compared as numbers, so one that has
 * an equality of its own is walked whole. Costs are in this set's size n and the other's size m,
 * and a result has this set's options.
 */
public final class $Key$Set extends $Key$Keyed implements KeyedSet<$KeyBox$>, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("UnusedVariable") // Read by Java serialization: no field is written.
  private static final ObjectStreamField[] serialPersistentFields = {};

  private static final $Key$Table SHARED_EMPTY = new $Key$Table();

  @SuppressWarnings("serial") // Not transient, so that reflective serializers meet its guard.
  private $Key$Table table = SHARED_EMPTY;

  /** Makes an empty set, which owns no array until its first insert. */
  public $Key$Set() {}

  /**
   * Makes an empty set with room for this many keys.
   *
   * @throws IllegalArgumentException if the size is negative or above {@link #maxSize()}
   */
  @JsonIgnore // Jackson would read a number as an empty container.
  public $Key$Set(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  /**
   * Makes an empty set with these options.
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  public $Key$Set(Options<?> options) {
    ownTable().configure(options);
  }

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

  @Override
  $Key$Table table() {
    return table;
  }

  @Override
  $Key$Table ownTable() {
    if (table == SHARED_EMPTY) {
      table = new $Key$Table();
    }
    return table;
  }

  @Override
  int positionOf($key$ key) {
    return table.find(key);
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

  /** Removes the key, and returns whether it was present. */
  @Override
  public boolean discard($key$ key) {
    return table.discard(key);
  }

  /**
   * Removes the key.
   *
   * @throws dev.densemap.dict.KeyError if it is absent
   */
  public void remove($key$ key) {
    table.removeAt(positionOfPresent(key));
  }

  /**
   * Removes and returns some key. A table left nearly empty may trade its arrays for smaller ones.
   *
   * @throws dev.densemap.dict.KeyError if the set is empty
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
    return table.removeIf(position -> test.test(table.keyAt(position)));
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

  /** Returns a new set of the keys that either has, in O(n + m). */
  public $Key$Set union(Keyed<$KeyBox$> other) {
    return keys().union(other);
  }

  /** Does what {@link #union(Keyed)} does. */
  public $Key$Set union($Key$Set other) {
    return union(other.keys());
  }

  /** Returns a new set of the keys that both have, in O(min(n, m)). */
  public $Key$Set intersection(Keyed<$KeyBox$> other) {
    return keys().intersection(other);
  }

  /** Does what {@link #intersection(Keyed)} does. */
  public $Key$Set intersection($Key$Set other) {
    return intersection(other.keys());
  }

  /** Returns a new set of the keys that the other lacks, in O(n). */
  public $Key$Set difference(Keyed<$KeyBox$> other) {
    return keys().difference(other);
  }

  /** Does what {@link #difference(Keyed)} does. */
  public $Key$Set difference($Key$Set other) {
    return difference(other.keys());
  }

  /** Returns a new set of the keys that just one of the two has, in O(n + m). */
  public $Key$Set symmetricDifference(Keyed<$KeyBox$> other) {
    return keys().symmetricDifference(other);
  }

  /** Does what {@link #symmetricDifference(Keyed)} does. */
  public $Key$Set symmetricDifference($Key$Set other) {
    return symmetricDifference(other.keys());
  }

  /** Returns whether the other has every key of this, in O(min(n, m)). */
  public boolean isSubset(Keyed<$KeyBox$> other) {
    return keys().isSubset(other);
  }

  /** Does what {@link #isSubset(Keyed)} does. */
  public boolean isSubset($Key$Set other) {
    return isSubset(other.keys());
  }

  /** Returns whether this has every key of the other, in O(min(n, m)). */
  public boolean isSuperset(Keyed<$KeyBox$> other) {
    return keys().isSuperset(other);
  }

  /** Does what {@link #isSuperset(Keyed)} does. */
  public boolean isSuperset($Key$Set other) {
    return isSuperset(other.keys());
  }

  /** Returns whether the two have no key in common, in O(min(n, m)). */
  public boolean isDisjoint(Keyed<$KeyBox$> other) {
    return keys().isDisjoint(other);
  }

  /** Does what {@link #isDisjoint(Keyed)} does. */
  public boolean isDisjoint($Key$Set other) {
    return isDisjoint(other.keys());
  }

  /** Returns whether the other has every key of this and more, in O(min(n, m)). */
  public boolean isProperSubset(Keyed<$KeyBox$> other) {
    return keys().isProperSubset(other);
  }

  /** Returns whether this has every key of the other and more, in O(min(n, m)). */
  public boolean isProperSuperset(Keyed<$KeyBox$> other) {
    return keys().isProperSuperset(other);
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

  /** Returns a copy with the same options, in time linear in the capacity. */
  @Override
  public $Key$Set copy() {
    $Key$Set copy = new $Key$Set();
    copy.table = table.copy();
    return copy;
  }

  /**
   * Returns a copy under other options, in O(n).
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  @Override
  public $Key$Set copy(Options<? super $KeyBox$> options) {
    $Key$Set copy = new $Key$Set(options);
    copy.reserve(size());
    copy.update(this);
    return copy;
  }

  /** Returns whether the other is a set of this class with the same keys, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof $Key$Set set && set.size() == size() && isSubset(set);
  }

  /** Returns the hash code of {@link #asSet()}, in O(n). */
  @Override
  public int hashCode() {
    return keys().hashCode();
  }

  /** Returns the keys as in <code>{1, 2}</code>, or {@code set()} if empty, in O(n). */
  @Override
  public String toString() {
    return isEmpty()
        ? "set()"
        : keys()
            .$key$Stream()
            .mapToObj(key -> "" + key)
            .collect(Collectors.joining(", ", "{", "}"));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    int modCount = SerialForm.writeHeader(out, table);
    for (var keys = iterator(); keys.hasNext(); ) {
      out.write$Key$(keys.next$Key$());
    }
    SerialForm.writeEnd(out, table, modCount);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new $Key$Table();
    SerialForm form = new SerialForm(in, table, table::configure, /* mayBeInAccessOrder= */ false);
    try {
      while (form.next(size())) {
        add(in.read$Key$());
      }
    } catch (IOException | RuntimeException e) {
      throw form.explain(e);
    }
  }
}
