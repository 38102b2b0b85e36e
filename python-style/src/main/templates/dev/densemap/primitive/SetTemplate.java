// #expand keys as $Key$Set
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An unordered set of unboxed {@code $key$} keys. The package page has the common rules. */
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
    keys.forEach(this::add);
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
  int find($key$ key) {
    return table.find(key);
  }

  /** Adds the key unless it is present, and returns whether it did. */
  public boolean add($key$ key) {
    return ownTable().claim(key) < 0;
  }

  @Override
  public boolean add($KeyBox$ key) {
    return add(requireNonNull(key, "key").$key$Value());
  }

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
    table.removeAt(slotOfPresent(key));
  }

  /**
   * Removes and returns some key. A table left nearly empty may trade its arrays for smaller ones.
   *
   * @throws dev.densemap.dict.KeyError if the set is empty
   */
  public $key$ pop() {
    int slot = slotToPop("pop()");
    $key$ key = table.keyAt(slot);
    table.removeAt(slot);
    return key;
  }

  /** Adds each key of the other set, in O(m): {@code a |= b}. */
  public void update($Key$Set other) {
    other.forEach(key -> add(key));
  }

  /** Keeps only the keys that the other has, in O(n): {@code a &= b}. */
  public void intersectionUpdate($Key$Set other) {
    requireNonNull(other, "other");
    for (var keys = iterator(); keys.hasNext(); ) {
      if (!other.has(keys.next$Key$())) {
        keys.remove();
      }
    }
  }

  /** Removes the keys that the other has, in O(m): {@code a -= b}. */
  public void differenceUpdate($Key$Set other) {
    (other == this ? copy() : other).forEach(key -> discard(key));
  }

  /** Removes the other's keys that are here and adds the rest, in O(m): {@code a ^= b}. */
  public void symmetricDifferenceUpdate($Key$Set other) {
    (other == this ? copy() : other)
        .forEach(
            key -> {
              if (!discard(key)) {
                add(key);
              }
            });
  }

  /** Returns a new set of the keys that either has, in O(n + m). */
  public $Key$Set union($Key$Set other) {
    $Key$Set union = copy();
    union.update(other);
    return union;
  }

  /** Returns a new set of the keys that both have, in O(min(n, m)). */
  public $Key$Set intersection($Key$Set other) {
    $Key$Set smaller = size() < other.size() ? this : other;
    $Key$Set larger = smaller == this ? other : this;
    $Key$Set shared = new $Key$Set(table.options());
    smaller.keys().$key$Stream().filter(larger::has).forEach(shared::add);
    return shared;
  }

  /** Returns a new set of the keys that the other lacks, in O(n + m). */
  public $Key$Set difference($Key$Set other) {
    $Key$Set rest = copy();
    rest.differenceUpdate(other);
    return rest;
  }

  /** Returns a new set of the keys that just one of the two has, in O(n + m). */
  public $Key$Set symmetricDifference($Key$Set other) {
    $Key$Set unshared = copy();
    unshared.symmetricDifferenceUpdate(other);
    return unshared;
  }

  /** Returns whether the other has every key of this, in O(min(n, m)). */
  public boolean isSubset($Key$Set other) {
    return size() <= other.size() && keys().$key$Stream().allMatch(other::has);
  }

  /** Returns whether this has every key of the other, in O(min(n, m)). */
  public boolean isSuperset($Key$Set other) {
    return other.isSubset(this);
  }

  /** Returns whether the two have no key in common, in O(min(n, m)). */
  public boolean isDisjoint($Key$Set other) {
    return size() > other.size()
        ? other.isDisjoint(this)
        : keys().$key$Stream().noneMatch(other::has);
  }

  /** Returns this as a live, serializable {@code Set} of boxes, which refuses to add null. */
  @JsonValue
  @Override
  public Set<$KeyBox$> asSet() {
    return KeyedSet.super.asSet();
  }

  /** Returns a copy with the same options, in time linear in the capacity. */
  public $Key$Set copy() {
    $Key$Set copy = new $Key$Set();
    copy.table = table.copy();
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
    int sum = 0;
    for (var keys = iterator(); keys.hasNext(); ) {
      sum += $KeyBox$.hashCode(keys.next$Key$());
    }
    return sum;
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
    SerialForm.write(
        out,
        table,
        () -> {
          for (var keys = iterator(); keys.hasNext(); ) {
            out.write$Key$(keys.next$Key$());
          }
        });
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new $Key$Table();
    SerialForm.read(in, table, table::configure, () -> add(in.read$Key$()));
  }
}
