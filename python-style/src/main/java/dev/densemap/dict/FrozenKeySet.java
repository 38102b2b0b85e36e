package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.FrozenKeyed;
import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.SetLike;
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
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set in insertion order, in which each key has an index from 0. Any number of {@link
 * FrozenDict}s can share it as their keys, as the rows of a table share its columns.
 *
 * <p>It allows {@code null}, equals a {@link KeySet} with the same keys, and may be shared between
 * threads with no lock.
 *
 * @param <K> the type of key
 */
@SuppressWarnings({"UnusedVariable", "serial"}) // Only serializers read the fields.
public final class FrozenKeySet<K extends @Nullable Object>
    implements FrozenKeyed<K>, KeyAlgebra<K>, JacksonGuard, Serializable {
  private static final long serialVersionUID = 1;
  private static final ObjectStreamField[] serialPersistentFields = {};

  /** How many surplus values are counted for an error message. An iterable may have no end. */
  private static final int MAX_SURPLUS = 1 << 20;

  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Has no gaps, so a position is an index. {@link FrozenRow} says why it is not final. */
  transient OrderedTable<K, Void> table;

  /** The size, or -1 while a stream is being read. In a cycle the table fills only later. */
  private transient int finalSize;

  private FrozenKeySet(OrderedTable<K, Void> table) {
    this.table = table;
    finalSize = table.size();
    VarHandle.releaseFence();
  }

  /** Returns a set of these keys, in their order. A repeated key is dropped. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <K extends @Nullable Object> FrozenKeySet<K> of(K... keys) {
    return from(Arrays.asList(requireNonNull(keys, "keys")));
  }

  /** Returns a set of these keys, in their order, in O(n). A repeated key is dropped. */
  public static <K extends @Nullable Object> FrozenKeySet<K> from(Iterable<? extends K> keys) {
    return from(keys, Hasher.natural());
  }

  /**
   * Returns a set of these keys, in their order, in O(n). Of keys that the hasher cannot tell
   * apart, the first stays.
   */
  public static <K extends @Nullable Object> FrozenKeySet<K> from(
      Iterable<? extends K> keys, Hasher<? super K> hasher) {
    OrderedTable<K, Void> table = newTable(hasher, 0);
    for (K key : requireNonNull(keys, "keys")) {
      table.add(key);
    }
    table.shrinkToFit();
    return new FrozenKeySet<>(table);
  }

  @JsonCreator
  @SuppressWarnings("UnusedMethod")
  private static <K extends @Nullable Object> FrozenKeySet<K> fromJson(Collection<K> keys) {
    return from(keys);
  }

  /** Returns a set of a map's keys, each of which must keep an index of its own. */
  static <K extends @Nullable Object> FrozenKeySet<K> ofDistinct(K[] keys, Hasher<?> hasher) {
    OrderedTable<K, Void> table = newTable(hasher, keys.length);
    for (K key : keys) {
      if (!table.add(key)) {
        throw new IllegalArgumentException(
            "the source has the key %s twice under %s; to freeze it would lose an entry"
                .formatted(key, hasher));
      }
    }
    return new FrozenKeySet<>(table);
  }

  /** Returns a set of a table's keys, with its hasher and the hashes that it has cached. */
  static <K extends @Nullable Object> FrozenKeySet<K> copyOf(OrderedTable<K, ?> source) {
    return new FrozenKeySet<>(copyKeys(source, source.size()));
  }

  /** Returns a set of these keys and then one that is known to be absent. */
  FrozenKeySet<K> followedBy(K key, int hash) {
    OrderedTable<K, Void> longer = copyKeys(table, size() + 1);
    longer.append(key, hash);
    return new FrozenKeySet<>(longer);
  }

  private static <K extends @Nullable Object> OrderedTable<K, Void> copyKeys(
      OrderedTable<K, ?> source, int capacity) {
    OrderedTable<K, Void> copy = newTable(source.hasher(), capacity);
    source.forEachPosition(at -> copy.append(source.keyAt(at), source.hashAt(at)));
    return copy;
  }

  private static <K extends @Nullable Object> OrderedTable<K, Void> newTable(
      Hasher<?> hasher, int capacity) {
    OrderedTable<K, Void> table = new OrderedTable<>(ValueKind.NONE);
    if (hasher != Hasher.natural()) {
      table.configure(Options.defaults().hasher(hasher));
    }
    table.expect(capacity);
    return table;
  }

  @Override
  public int size() {
    return table.size();
  }

  /** Returns the key's index, or -1 if it is absent. */
  public int indexOf(@Nullable Object key) {
    return table.find(key);
  }

  /** Returns the index of the key that the probe describes, or -1, without building the key. */
  public <Q extends @Nullable Object> int indexOf(Q probe, Lookup<? super Q, ? super K> lookup) {
    return table.find(probe, lookup);
  }

  /**
   * Returns the key at an index, in O(1).
   *
   * @throws IndexOutOfBoundsException unless the index is at least 0 and below the size
   */
  public K keyAt(int index) {
    return table.keyAt(Objects.checkIndex(index, size()));
  }

  @Override
  public boolean has(@Nullable Object key) {
    return indexOf(key) >= 0;
  }

  /** Returns whether the key that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean has(Q probe, Lookup<? super Q, ? super K> lookup) {
    return indexOf(probe, lookup) >= 0;
  }

  @Override
  public Hasher<? super K> hasher() {
    return table.hasher();
  }

  /**
   * Returns a dict that shares these keys, and has a copy of these values, one for each in order.
   *
   * @throws IllegalArgumentException if there are more or fewer values than keys
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <V extends @Nullable Object> FrozenDict<K, V> withValues(V... values) {
    if (requireNonNull(values, "values").length != size()) {
      throw wrongCount("" + values.length);
    }
    return new FrozenDict<>(this, Arrays.copyOf(values, values.length, Object[].class));
  }

  /**
   * Does what {@link #withValues} does, with the elements of an iterable.
   *
   * @throws IllegalArgumentException if there are more or fewer values than keys
   */
  public <V extends @Nullable Object> FrozenDict<K, V> withValuesFrom(
      Iterable<? extends V> values) {
    @Nullable Object[] copy = new Object[size()];
    int count = 0;
    for (V value : requireNonNull(values, "values")) {
      if (count < copy.length) {
        copy[count] = value;
      } else if (count - copy.length == MAX_SURPLUS) {
        throw wrongCount(values instanceof Collection<?> all ? "" + all.size() : "over " + count);
      }
      count++;
    }
    if (count != copy.length) {
      throw wrongCount("" + count);
    }
    return new FrozenDict<>(this, copy);
  }

  private IllegalArgumentException wrongCount(String count) {
    return new IllegalArgumentException(
        "the number of values is " + count + "; it must be the number of keys, " + size());
  }

  /** Returns a new {@link KeySet} with the same keys, order and hasher, in O(n). */
  public KeySet<K> thaw() {
    return Keys.copyOf(this);
  }

  /** Returns an iterator over the keys in order. */
  @Override
  public Iterator<K> iterator() {
    return new IndexedView<K>(size(), this::keyAt).iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    // Keys that a custom hasher tells apart may still be equal.
    int distinct = hasher() == Hasher.natural() ? Spliterator.DISTINCT : 0;
    return new IndexedView<K>(size(), this::keyAt).spliterator(distinct);
  }

  /** Returns this as an unmodifiable, serializable {@code Set}, in O(1). */
  @JsonValue
  @Override
  public Set<K> asSet() {
    return FrozenKeyed.super.asSet();
  }

  /** Compares with any set or view of keys, by the rule of {@link SetLike}, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return SetLike.equal(this, other);
  }

  /** Returns the sum of the keys' own hash codes, in O(n). */
  @Override
  public int hashCode() {
    return SetLike.hash(this);
  }

  /** Returns the keys in order, as in <code>{1, 2}</code>, or {@code set()} if empty, in O(n). */
  @Override
  public String toString() {
    return isEmpty() ? "set()" : Repr.join(this, "{", "}", text -> forEach(k -> text.add("" + k)));
  }

  /** Returns how many keys there will be once the stream has been read, or -1 if not yet known. */
  int finalSize() {
    return table == null ? -1 : finalSize;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    finalSize = -1;
    table = new OrderedTable<>(ValueKind.NONE);
    finalSize = SerialForm.read(in, this, table);
    VarHandle.releaseFence();
  }
}
