package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.core.ordered.OrderedTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The arithmetic of {@link Counter} that reads its tables and changes nothing. */
final class Counts {
  private Counts() {}

  /** Returns the value of an item of any map as a count. */
  static long countOf(Item<?, ?> item) {
    Object value = item.value();
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    throw new IllegalArgumentException(
        "the count of %s is %s; it must be a Long, Integer, Short or Byte"
            .formatted(item.key(), value));
  }

  /** Sums the two halves of the counts apart, so that no partial sum can overflow. */
  static long total(OrderedTable<?, Long> table) {
    long high = 0;
    long low = 0;
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      high += table.longAt(position) >> 32;
      low += table.longAt(position) & 0xFFFF_FFFFL;
    }
    high += low >>> 32;
    if (high != (int) high) {
      throw new ArithmeticException("the total of the counts does not fit a long");
    }
    return (high << 32) | (low & 0xFFFF_FFFFL);
  }

  /** Returns whether no key counts for more in the first table than in the second. */
  static boolean isAtMost(OrderedTable<?, Long> first, OrderedTable<?, Long> second) {
    for (int position = first.first(); position >= 0; position = first.after(position)) {
      int twin = Positions.find(second, first, position);
      if (first.longAt(position) > (twin < 0 ? 0 : second.longAt(twin))) {
        return false;
      }
    }
    for (int position = second.first(); position >= 0; position = second.after(position)) {
      if (second.longAt(position) < 0 && Positions.find(first, second, position) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns copies of the items with the highest counts, holding no more than that many. */
  static <K extends @Nullable Object> List<Item<K, Long>> mostCommon(
      OrderedTable<K, Long> table, int limit) {
    Comparator<Integer> weakestFirst =
        Comparator.<Integer>comparingLong(table::longAt).thenComparing(Comparator.reverseOrder());
    PriorityQueue<Integer> best = new PriorityQueue<>(weakestFirst);
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      if (best.size() < limit) {
        best.add(position);
      } else if (limit > 0 && table.longAt(position) > table.longAt(best.element())) {
        best.remove();
        best.add(position);
      }
    }
    List<Item<K, Long>> items = new ArrayList<>(best.size());
    while (!best.isEmpty()) {
      int position = best.remove();
      items.add(Item.of(table.keyAt(position), table.longAt(position)));
    }
    Collections.reverse(items);
    return items;
  }

  /** Repeats each key. An iterator over {@code flatMap} would hold all of a key's repeats. */
  static final class Elements<K extends @Nullable Object>
      extends Spliterators.AbstractSpliterator<K> {
    private final Spliterator<Item<K, Long>> items;
    private long left;

    @SuppressWarnings("NullAway.Init") // Set whenever repeats are left.
    private K key;

    Elements(Spliterator<Item<K, Long>> items) {
      super(Long.MAX_VALUE, ORDERED);
      this.items = items;
    }

    @Override
    public boolean tryAdvance(Consumer<? super K> action) {
      while (left <= 0) {
        if (!items.tryAdvance(this::start)) {
          return false;
        }
      }
      left--;
      action.accept(key);
      return true;
    }

    private void start(Item<K, Long> item) {
      key = item.key();
      left = item.value();
    }
  }
}
