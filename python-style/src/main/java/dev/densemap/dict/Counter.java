package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.View;
import dev.densemap.core.SerialForm;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Values;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code Counter}: keys in order of first appearance, each with an unboxed {@code long}.
 *
 * <p>A count may be zero or negative, and its key stays until it is discarded. A count that would
 * overflow throws {@link ArithmeticException} and is left as it was.
 *
 * @param <K> the type of key
 */
public final class Counter<K extends @Nullable Object> extends Container<K, Long>
    implements Mapping<K, Long>, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes an empty counter, which owns no array until its first insert. */
  public Counter() {
    table = new OrderedTable<>(Values.LONGS);
  }

  /** Makes an empty counter with these options. */
  public Counter(Options<? super K> options) {
    this();
    table.configure(options);
  }

  /** Makes a counter with these counts, in O(n). */
  @JsonCreator
  public Counter(Map<? extends K, Long> counts) {
    this();
    update(counts);
  }

  /** Returns a new counter of these keys. */
  @SafeVarargs
  public static <K extends @Nullable Object> Counter<K> of(K... keys) {
    Counter<K> counter = new Counter<>();
    for (K key : keys) {
      counter.add(key);
    }
    return counter;
  }

  /** Returns a new counter {@linkplain #update(Iterable) updated} with these keys, in O(n). */
  public static <K extends @Nullable Object> Counter<K> from(Iterable<? extends K> keys) {
    Counter<K> counter = new Counter<>();
    counter.update(keys);
    return counter;
  }

  private OrderedTable<K, Long> counts() {
    return table;
  }

  /** Counts the key once more, and returns its new count. */
  public long add(K key) {
    return add(key, 1);
  }

  /** Adds to the key's count, and returns the new count. */
  public long add(K key, long amount) {
    OrderedTable<K, Long> counts = counts();
    int hash = counts.hash(key);
    int position = counts.find(key, hash);
    long count = amount;
    if (position < 0) {
      position = counts.append(key, hash);
    } else {
      count = Math.addExact(counts.longAt(position), amount);
    }
    counts.setLongAt(position, count);
    return count;
  }

  /** Returns the key's count, or 0 if it is absent: {@code c[k]}. */
  public long count(@Nullable Object key) {
    int position = table.find(key);
    return position < 0 ? 0 : counts().longAt(position);
  }

  @Override
  public @Nullable Long get(@Nullable Object key) {
    int position = table.find(key);
    return position < 0 ? null : counts().longAt(position);
  }

  /** Gives the key this count, and returns the count before, or {@code null} if it was absent. */
  public @Nullable Long set(K key, long count) {
    int hash = table.hash(key);
    int position = table.find(key, hash);
    Long before = position < 0 ? null : counts().longAt(position);
    counts().setLongAt(position < 0 ? table.append(key, hash) : position, count);
    return before;
  }

  @Override
  public @Nullable Long set(K key, Long count) {
    return set(key, requireNonNull(count, "count").longValue());
  }

  /** Returns the sum of the counts, in O(n). */
  public long total() {
    long total = 0;
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      total = Math.addExact(total, counts().longAt(position));
    }
    return total;
  }

  /**
   * Counts each of the keys, in time linear in their number. As in Python, a {@link Mapping}, such
   * as another counter, has its values added instead.
   *
   * @throws IllegalArgumentException if a mapping's value is not a whole number; nothing is counted
   */
  public void update(Iterable<? extends K> keys) {
    addAll(keys, 1);
  }

  /** Adds the map's values, as {@link #update(Iterable)} does those of a mapping. */
  public void update(Map<? extends K, ? extends Number> counts) {
    addAll(Mapping.of(counts), 1);
  }

  /** Does the opposite of {@link #update(Iterable)}. */
  public void subtract(Iterable<? extends K> keys) {
    addAll(keys, -1);
  }

  /** Does the opposite of {@link #update(Map)}. */
  public void subtract(Map<? extends K, ? extends Number> counts) {
    addAll(Mapping.of(counts), -1);
  }

  private void addAll(Iterable<? extends K> keys, long sign) {
    if (keys instanceof Mapping<? extends K, ?> mapping) {
      mapping.items().forEach(Counter::countOf);
      mapping.items().forEach(item -> add(item.key(), Math.multiplyExact(sign, countOf(item))));
    } else {
      keys.forEach(key -> add(key, sign));
    }
  }

  private static long countOf(Item<?, ?> item) {
    Object value = item.value();
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    throw new IllegalArgumentException(
        "the count of "
            + item.key()
            + " is "
            + value
            + "; it must be a Long, Integer, Short or Byte");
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
    OrderedTable<K, Long> counts = counts();
    Comparator<Integer> weakestFirst =
        Comparator.<Integer>comparingLong(counts::longAt).thenComparing(Comparator.reverseOrder());
    PriorityQueue<Integer> best = new PriorityQueue<>(weakestFirst);
    for (int position = counts.first(); position >= 0; position = counts.after(position)) {
      if (best.size() < limit) {
        best.add(position);
      } else if (limit > 0 && counts.longAt(position) > counts.longAt(best.element())) {
        best.remove();
        best.add(position);
      }
    }
    List<Item<K, Long>> items = new ArrayList<>(best.size());
    while (!best.isEmpty()) {
      int position = best.remove();
      items.add(new Pair<>(counts.keyAt(position), counts.longAt(position)));
    }
    Collections.reverse(items);
    return items;
  }

  /** Returns a stream that repeats each key as often as it is counted, skipping counts below 1. */
  public Stream<K> elements() {
    return items().stream()
        .flatMap(item -> Stream.generate(item::key).limit(Math.max(item.value(), 0)));
  }

  /** Calls the action with each key and its count in order, in O(n). */
  public void forEach(ObjLongConsumer<? super K> action) {
    requireNonNull(action, "action");
    table.forEachPosition(at -> action.accept(table.keyAt(at), counts().longAt(at)));
  }

  @Override
  public KeysView<K> keys() {
    return new KeysView<>(table, false);
  }

  @Override
  public View<Long> values() {
    return new OrderedView<>(table, false) {
      @Override
      Long elementAt(int position) {
        return counts().longAt(position);
      }
    };
  }

  @Override
  public View<Item<K, Long>> items() {
    return new OrderedView<>(table, false) {
      @Override
      Item<K, Long> elementAt(int position) {
        return new LiveCount(position);
      }
    };
  }

  @Override
  public int keyVersion() {
    return table.modCount();
  }

  /** Returns a copy with the same order and options, in O(n). */
  public Counter<K> copy() {
    Counter<K> copy = new Counter<>(table.options());
    copy.table.putAll(table);
    return copy;
  }

  /** Returns whether the other is a counter with the same counts, absent being 0, in O(n + m). */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counter<?> counter && agreesWith(counter) && counter.agreesWith(this);
  }

  private boolean agreesWith(Counter<?> other) {
    return items().stream().allMatch(item -> item.value() == other.count(item.key()));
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

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new OrderedTable<>(Values.LONGS);
    SerialForm.read(in, table);
  }

  /** An item that reads and writes the counter while its key is there. */
  private final class LiveCount extends Pair<K, Long> {
    private final int position;

    LiveCount(int position) {
      super(table.keyAt(position), counts().longAt(position));
      this.position = position;
    }

    private int locate() {
      return table.holdsAt(position, key()) ? position : table.find(key());
    }

    @Override
    public Long value() {
      int at = locate();
      if (at >= 0) {
        super.setValue(counts().longAt(at));
      }
      return super.value();
    }

    @Override
    public Long setValue(Long count) {
      requireNonNull(count, "count");
      Long before = value();
      int at = locate();
      if (at >= 0) {
        counts().setLongAt(at, count);
      }
      super.setValue(count);
      return before;
    }
  }
}
