package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.densemap.Item;
import dev.densemap.Lookup;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.UnboxedMap;
import dev.densemap.View;
import dev.densemap.core.Repr;
import dev.densemap.core.SerialForm;
import dev.densemap.core.hooks.KotlinGuard;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collector;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code Counter}: keys in order of first appearance, each with an unboxed {@code long}.
 *
 * <p>A count may be zero or negative, and its key stays until it is discarded. A count that would
 * overflow throws {@link ArithmeticException} and is left as it was.
 *
 * <p>The calls that combine or compare two counters take O(n + m). This counter's hasher decides
 * which keys are the same, and a result has its options, its keys first, and only counts above 0.
 *
 * @param <K> the type of key
 */
@SuppressWarnings({"UnusedVariable", "serial"}) // Only serializers read the fields.
public final class Counter<K extends @Nullable Object> extends OrderedMapping<K, Long>
    implements Mapping<K, Long>, Serializable {
  private static final long serialVersionUID = 1;
  private static final ObjectStreamField[] serialPersistentFields = {};
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  /** Makes an empty counter, which owns no array until its first insert. */
  public Counter() {}

  /**
   * Makes an empty counter with room for this many keys.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  @JsonIgnore
  public Counter(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  /** Makes an empty counter with these options. */
  public Counter(Options<? super K> options) {
    configure(options);
  }

  /** Makes a counter with these counts, in O(n). */
  @JsonCreator
  public Counter(Map<? extends K, Long> counts) {
    update(counts);
  }

  /** Returns a new counter of these keys. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <K extends @Nullable Object> Counter<K> of(K... keys) {
    return from(Arrays.asList(keys));
  }

  /** Returns a new counter {@linkplain #update(Iterable) updated} with these keys, in O(n). */
  public static <K extends @Nullable Object> Counter<K> from(Iterable<? extends K> keys) {
    Counter<K> counter = new Counter<>();
    counter.update(keys);
    return counter;
  }

  /** Returns a collector that counts a stream's elements. */
  public static <K extends @Nullable Object> Collector<K, ?, Counter<K>> toCounter() {
    return Collector.<K, Counter<K>>of(
        Counter::new,
        Counter::add,
        (left, right) -> {
          left.update(right);
          return left;
        });
  }

  /** Counts the key once more, and returns its new count. */
  public long add(K key) {
    return add(key, 1);
  }

  /** Adds to the key's count, and returns the new count. */
  public long add(K key, long amount) {
    OrderedTable<K, Long> table = ownTable();
    return addAt(table, claim(table, key), amount);
  }

  /** Returns the key's position, after adding it with the count 0 if it is absent. */
  private int claim(OrderedTable<K, Long> table, K key) {
    int hash = table.hash(key);
    int position = table.findEqual(key, hash);
    return position < 0 ? table.append(key, hash) : position;
  }

  private static long addAt(OrderedTable<?, Long> table, int position, long amount) {
    long count = Math.addExact(table.longAt(position), amount);
    table.setLongAt(position, count);
    return count;
  }

  /**
   * Counts the key that the probe describes once more, and returns its new count. The key is built
   * only if it is absent, as in {@code add(slice, Lookup.chars(), CharSequence::toString)}.
   *
   * @throws IllegalArgumentException if the key built is not the one that the probe describes
   */
  public <Q extends @Nullable Object> long add(
      Q probe, Lookup<? super Q, ? super K> lookup, Function<? super Q, ? extends K> makeKey) {
    requireNonNull(makeKey, "makeKey");
    OrderedTable<K, Long> table = ownTable();
    int hash = table.hash(probe, lookup);
    int position = table.find(probe, hash, lookup);
    if (position < 0) {
      position = table.append(table.buildKey(probe, hash, lookup, makeKey), hash);
    }
    return addAt(table, position, 1);
  }

  /** Returns the key's count, or 0 if it is absent: {@code c[k]}. */
  public long count(@Nullable Object key) {
    KotlinGuard.checkCounted(key, this);
    return countAt(table().findEqual(key));
  }

  /** Returns the count of the key that the probe describes, or 0, without building the key. */
  public <Q extends @Nullable Object> long count(Q probe, Lookup<? super Q, ? super K> lookup) {
    return countAt(table().find(probe, lookup));
  }

  private long countAt(int position) {
    return position < 0 ? 0 : table().longAt(position);
  }

  @Override
  public @Nullable Long get(@Nullable Object key) {
    int position = table().find(key);
    return position < 0 ? null : table().longAt(position);
  }

  /**
   * Gives the key this count, and returns the count before, or 0 if it was absent: {@code c[k] =
   * n}. Unlike {@code set}, it is never ambiguous.
   */
  public long setCount(K key, long count) {
    int position = claim(ownTable(), key);
    long before = table().longAt(position);
    table().setLongAt(position, count);
    return before;
  }

  /** Gives the key this count, and returns the count before, or {@code null} if it was absent. */
  public @Nullable Long set(K key, long count) {
    int size = size();
    long before = setCount(key, count);
    return size() > size ? null : before;
  }

  @Override
  public @Nullable Long set(K key, Long count) {
    return set(key, requireNonNull(count, "count").longValue());
  }

  /**
   * Removes the key and returns its count.
   *
   * @throws KeyError if it is absent
   */
  public long pop(@Nullable Object key) {
    return takeValue(Positions.ofPresent(table(), key));
  }

  /** Removes the key and returns its count, or returns the fallback if it is absent. */
  public long pop(@Nullable Object key, long fallback) {
    int position = table().find(key);
    return position < 0 ? fallback : takeValue(position);
  }

  /** Removes the entries whose key and count pass the test, and returns how many, in O(n). */
  public int removeIf(EntryPredicate<? super K> test) {
    requireNonNull(test, "test");
    return table()
        .removeIf(position -> test.test(table().keyAt(position), table().longAt(position)));
  }

  /**
   * Returns the sum of the counts, in O(n).
   *
   * @throws ArithmeticException if it does not fit a {@code long}
   */
  public long total() {
    return Counts.total(table());
  }

  /**
   * Counts each of the keys, in time linear in their number. As in Python, a map has its values
   * added instead: any {@link Mapping}, such as another counter, or {@link UnboxedMap}.
   *
   * @throws IllegalArgumentException if a mapping's value is not a whole number; nothing is counted
   */
  public void update(Iterable<? extends K> keys) {
    applyAll(keys, Math::addExact);
  }

  /** Adds the map's values, as {@link #update(Iterable)} does those of a mapping. */
  public void update(Map<? extends K, ? extends Number> counts) {
    update(Mapping.of(counts));
  }

  /** Does the opposite of {@link #update(Iterable)}. */
  public void subtract(Iterable<? extends K> keys) {
    applyAll(keys, Math::subtractExact);
  }

  /** Does the opposite of {@link #update(Map)}. */
  public void subtract(Map<? extends K, ? extends Number> counts) {
    subtract(Mapping.of(counts));
  }

  private void applyAll(Iterable<? extends K> keys, LongBinaryOperator operator) {
    if (keys instanceof UnboxedMap<? extends K, ?> unboxed) {
      applyAll(unboxed.asMapping(), operator);
    } else if (keys instanceof Mapping<? extends K, ?> mapping) {
      mapping.items().forEach(Counts::countOf);
      mapping.items().forEach(item -> apply(item.key(), Counts.countOf(item), operator));
    } else {
      for (K key : keys) {
        apply(key, 1, operator);
      }
    }
  }

  private void apply(K key, long amount, LongBinaryOperator operator) {
    if (amount == Long.MIN_VALUE) {
      // This can overflow from 0, and must then add no key.
      setCount(key, operator.applyAsLong(count(key), amount));
      return;
    }
    int position = claim(ownTable(), key);
    table().setLongAt(position, operator.applyAsLong(table().longAt(position), amount));
  }

  /** Returns the sums that are above 0: {@code a + b}. */
  public Counter<K> plus(Counter<? extends K> other) {
    return combine(other, (a, b) -> (a < 0 && b < 0) ? 0 : Math.addExact(a, b));
  }

  /** Returns the differences that are above 0: {@code a - b}. */
  public Counter<K> minus(Counter<? extends K> other) {
    return combine(other, (a, b) -> a <= b ? 0 : Math.subtractExact(a, b));
  }

  /**
   * Returns the lesser count of each key, where that is above 0: {@code a & b}. Under one hasher it
   * takes O(n).
   */
  public Counter<K> intersection(Counter<? extends K> other) {
    return combineOwnKeys(underThisHasher(other), Math::min);
  }

  /** Returns the greater count of each key, where that is above 0: {@code a | b}. */
  public Counter<K> union(Counter<? extends K> other) {
    return combine(other, Math::max);
  }

  /** Returns the counts that are above 0: {@code +a}. */
  public Counter<K> positive() {
    return union(new Counter<>());
  }

  private Counter<K> combine(Counter<? extends K> other, LongBinaryOperator operator) {
    Counter<? extends K> theirs = underThisHasher(other);
    Counter<K> result = combineOwnKeys(theirs, operator);
    theirs.forEach(
        (key, count) -> result.addPositive(key, has(key) ? 0 : operator.applyAsLong(0, count)));
    return result;
  }

  private Counter<K> combineOwnKeys(Counter<? extends K> theirs, LongBinaryOperator operator) {
    Counter<K> result = new Counter<>(options());
    forEach(
        (key, count) -> result.addPositive(key, operator.applyAsLong(count, theirs.count(key))));
    return result;
  }

  private void addPositive(K key, long count) {
    if (count > 0) {
      add(key, count);
    }
  }

  private Counter<? extends K> underThisHasher(Counter<? extends K> other) {
    if (hasher().equals(other.hasher())) {
      return other;
    }
    Counter<K> recounted = new Counter<>(options());
    recounted.update(other);
    return recounted;
  }

  /** Returns whether no count is above the other's, absent being 0: {@code a <= b}. */
  public boolean isSubset(Counter<? extends K> other) {
    return Counts.isAtMost(table(), underThisHasher(other).table());
  }

  /** Returns whether no count is below the other's, absent being 0: {@code a >= b}. */
  public boolean isSuperset(Counter<? extends K> other) {
    return Counts.isAtMost(underThisHasher(other).table(), table());
  }

  /** Returns whether this is a subset of the other but no superset: {@code a < b}. */
  public boolean isProperSubset(Counter<? extends K> other) {
    return isSubset(other) && !isSuperset(other);
  }

  /** Returns whether this is a superset of the other but no subset: {@code a > b}. */
  public boolean isProperSuperset(Counter<? extends K> other) {
    return isSuperset(other) && !isSubset(other);
  }

  /** Returns copies of all the items, as {@link #mostCommon(int)} orders them, in O(n log n). */
  public List<Item<K, Long>> mostCommon() {
    return mostCommon(size());
  }

  /**
   * Returns copies of the items with the highest counts, highest first and ties in order of first
   * appearance, in O(n log limit). A limit below 1 gives none.
   */
  public List<Item<K, Long>> mostCommon(int limit) {
    return Counts.mostCommon(table(), limit);
  }

  /** Returns a stream that repeats each key as often as it is counted, skipping counts below 1. */
  public Stream<K> elements() {
    return StreamSupport.stream(new Counts.Elements<>(items().spliterator()), false);
  }

  /** Calls the action with each key and its count in order, in O(n). */
  public void forEach(ObjLongConsumer<? super K> action) {
    requireNonNull(action, "action");
    table().forEachPosition(at -> action.accept(table().keyAt(at), table().longAt(at)));
  }

  @Override
  public KeysView<K> keys() {
    return new KeysView<>(this, false);
  }

  @Override
  public View<Long> values() {
    return new ValuesView<>(this, false);
  }

  @Override
  public View<Item<K, Long>> items() {
    return new ItemsView.General<>(this, false);
  }

  @Override
  public Counter<K> copy() {
    return copy(options());
  }

  /**
   * Returns a copy under other options, in O(n). Keys that the new hasher cannot tell apart become
   * one entry, with the first key and the sum of the counts.
   */
  @Override
  public Counter<K> copy(Options<? super K> options) {
    Counter<K> copy = new Counter<>(options);
    if (copy.hasher().equals(hasher())) {
      copy.copyFrom(this);
    } else {
      copy.update(this);
    }
    return copy;
  }

  /** Returns whether the other is a counter with the same counts, absent being 0, in O(n + m). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counter<?> counter
        && agreesWith(counter)
        && counter.agreesWith(this)
        // Under two hashers, several keys of one may have matched one key of the other.
        && (hasher().equals(counter.hasher()) || nonZeros() == counter.nonZeros());
  }

  private boolean agreesWith(Counter<?> other) {
    return items().stream().allMatch(item -> item.value() == other.count(item.key()));
  }

  private long nonZeros() {
    return values().stream().filter(count -> count != 0).count();
  }

  /** Returns a hash of the keys' own hash codes and their counts, leaving out zeros, in O(n). */
  @Override
  public int hashCode() {
    return items().stream().filter(item -> item.value() != 0).mapToInt(Objects::hashCode).sum();
  }

  /** Returns the commonest first, as in <code>Counter({a: 2, b: 1})</code>, in O(n log n). */
  @Override
  public String toString() {
    return isEmpty()
        ? "Counter()"
        : Repr.join(
            this,
            "Counter({",
            "})",
            text -> mostCommon().forEach(item -> text.add(item.key() + ": " + item.value())));
  }

  @Override
  ValueKind kind() {
    return ValueKind.LONGS;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.read(in, this, ownTable());
  }

  /**
   * A test of a key and its unboxed count.
   *
   * @param <K> the type of key
   */
  @FunctionalInterface
  public interface EntryPredicate<K extends @Nullable Object> {
    /** Returns whether the entry passes. */
    boolean test(K key, long count);
  }
}
