package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.Options;
import dev.densemap.SetLike;
import dev.densemap.View;
import dev.densemap.core.Repr;
import dev.densemap.core.SerialForm;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code set}, in insertion order. Its algebra is that of {@link Keys}, with this set as
 * the first argument.
 *
 * @param <K> the type of key
 */
@SuppressWarnings({"UnusedVariable", "serial"}) // Only serializers read the fields.
public final class KeySet<K extends @Nullable Object> extends OrderedContainer<K, Void>
    implements KeyedSet<K>, KeyAlgebra<K>, Serializable {
  private static final long serialVersionUID = 1;
  private static final ObjectStreamField[] serialPersistentFields = {};
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Makes an empty set, which owns no array until its first insert. */
  public KeySet() {}

  /**
   * Makes an empty set with room for this many keys.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  @JsonIgnore
  public KeySet(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  /** Makes an empty set with these options. */
  public KeySet(Options<? super K> options) {
    configure(options);
  }

  /** Makes a set of a collection's elements, in its order, in O(n). */
  @JsonCreator
  public KeySet(Collection<? extends K> keys) {
    update(keys);
  }

  /** Returns a new set of these keys. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <K extends @Nullable Object> KeySet<K> of(K... keys) {
    return from(Arrays.asList(keys));
  }

  /** Returns a new set of these keys, in their order and with the default options, in O(n). */
  public static <K extends @Nullable Object> KeySet<K> from(Iterable<? extends K> keys) {
    KeySet<K> set = new KeySet<>();
    set.update(keys);
    return set;
  }

  /** Returns a collector that makes a set of a stream's elements, in their order. */
  public static <K extends @Nullable Object> Collector<K, ?, KeySet<K>> toKeySet() {
    return Collector.<K, KeySet<K>>of(
        KeySet::new,
        KeySet::add,
        (left, right) -> {
          left.update(right);
          return left;
        });
  }

  @Override
  public boolean add(K key) {
    int hash = table().hash(key);
    OrderedTable<K, Void> table = table();
    if (table.isShared()) {
      this.table = table.startedWith(key, hash, null);
      return true;
    }
    return table.add(key, hash);
  }

  /**
   * Removes the key.
   *
   * @throws KeyError if it is absent
   */
  public void remove(@Nullable Object key) {
    table().removeAt(Positions.ofPresent(table(), key));
  }

  /**
   * Removes and returns the newest key.
   *
   * @throws KeyError if the set is empty
   */
  public K pop() {
    return take(positionToPop("pop()", true));
  }

  /**
   * Removes and returns the oldest key.
   *
   * @throws KeyError if the set is empty
   */
  public K popFirst() {
    return take(positionToPop("popFirst()", false));
  }

  private K take(int position) {
    K key = table().keyAt(position);
    table().removeAt(position);
    return key;
  }

  /** Removes the keys that pass the test, and returns how many, in O(n). */
  public int removeIf(Predicate<? super K> test) {
    requireNonNull(test, "test");
    return table().removeIf(position -> test.test(table().keyAt(position)));
  }

  /** Adds each of the keys, in time linear in their number: {@code a |= b}. */
  public void update(Iterable<? extends K> keys) {
    if (keys instanceof View<?> view) {
      expect(view.size());
    }
    for (K key : keys) {
      add(key);
    }
  }

  /** Keeps only the keys that the other has, in O(n): {@code a &= b}. */
  public void intersectionUpdate(Keyed<?> other) {
    Keys.retain(this, other);
  }

  /** Removes the keys that the other has, iterating over the smaller side: {@code a -= b}. */
  public void differenceUpdate(Keyed<?> other) {
    if (other.size() < size()) {
      other.toList().forEach(this::discard);
    } else {
      removeIf(Membership.ofSecond(this, other));
    }
  }

  /** Removes the other's keys that are here and adds the rest, in O(m): {@code a ^= b}. */
  public void symmetricDifferenceUpdate(Keyed<? extends K> other) {
    // A copy, since the other may be a view of this, or hold keys that this hasher sees as one.
    KeySet<K> toggled = Keys.emptyLike(this);
    toggled.update(other);
    for (K key : toggled) {
      if (!discard(key)) {
        add(key);
      }
    }
  }

  /** Returns this as a live, serializable {@code Set}. */
  @JsonValue
  @Override
  public Set<K> asSet() {
    return KeyedSet.super.asSet();
  }

  @Override
  public KeySet<K> copy() {
    return copy(options());
  }

  @Override
  public KeySet<K> copy(Options<? super K> options) {
    KeySet<K> copy = new KeySet<>(options);
    copy.copyFrom(this);
    return copy;
  }

  /** Returns an immutable copy with the same order and hasher, in O(n). */
  public FrozenKeySet<K> freeze() {
    return FrozenKeySet.copyOf(table());
  }

  /** Compares with any set or view of keys, by the rule of {@link SetLike}, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return SetLike.equal(this, other);
  }

  /** Returns the sum of the elements' own hash codes, in O(n). */
  @Override
  public int hashCode() {
    return SetLike.hash(this);
  }

  /** Returns the keys in order, as in <code>{1, 2}</code>, or {@code set()} if empty, in O(n). */
  @Override
  public String toString() {
    return isEmpty() ? "set()" : Repr.join(this, "{", "}", text -> forEach(k -> text.add("" + k)));
  }

  @Override
  ValueKind kind() {
    return ValueKind.NONE;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.read(in, this, ownTable());
  }
}
