package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.Keyed;
import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Algorithms over any mix of {@link Keyed} things: dicts, sets, counters, primitive maps, and views
 * of JDK collections.
 *
 * <p>The first argument's hasher decides which keys are the same, and a result keeps that hasher,
 * the first argument's order and its key objects. Costs are in its size n and the second's size m.
 * If the hashers differ, the second is first copied under the first's hasher, in O(m).
 */
public final class Keys {
  private Keys() {}

  /** Returns the keys of the first, then those of the second that it lacks, in O(n + m). */
  public static <K extends @Nullable Object> KeySet<K> union(
      Keyed<? extends K> first, Keyed<? extends K> second) {
    KeySet<K> union = copyOf(first);
    union.update(second);
    return union;
  }

  /**
   * Returns the keys that both have. If the first is the larger and is a container of this package
   * or its keys, this takes O(m log m); otherwise only a walk of the first can tell their order,
   * O(n).
   */
  public static <K extends @Nullable Object> KeySet<K> intersection(
      Keyed<? extends K> first, Keyed<?> second) {
    OrderedTable<? extends K, ?> table = tableOf(first);
    KeySet<K> shared = emptyLike(first);
    if (table != null && second.size() < first.size()) {
      second.stream()
          .mapToInt(table::find)
          .filter(position -> position >= 0)
          .sorted()
          .forEach(position -> shared.add(table.keyAt(position)));
    } else {
      Keyed<?> other = underHasherOf(first, second);
      first.stream().filter(other::has).limit(other.size()).forEach(shared::add);
    }
    return shared;
  }

  /** Returns the keys of the first that the second lacks, in O(n). */
  public static <K extends @Nullable Object> KeySet<K> difference(
      Keyed<? extends K> first, Keyed<?> second) {
    KeySet<K> rest = copyOf(first);
    rest.differenceUpdate(second);
    return rest;
  }

  /** Returns the keys that only the first has, then those that only the second has, in O(n + m). */
  public static <K extends @Nullable Object> KeySet<K> symmetricDifference(
      Keyed<? extends K> first, Keyed<? extends K> second) {
    KeySet<K> unshared = copyOf(first);
    unshared.symmetricDifferenceUpdate(second);
    return unshared;
  }

  /** Returns whether the second has every key of the first, in O(min(n, m)). */
  public static boolean isSubset(Keyed<?> first, Keyed<?> second) {
    return first.size() <= second.size()
        && first.stream().allMatch(underHasherOf(first, second)::has);
  }

  /** Returns whether the first has every key of the second, in O(min(n, m)). */
  public static boolean isSuperset(Keyed<?> first, Keyed<?> second) {
    return second.stream().allMatch(first::has);
  }

  /** Returns whether they have no key in common, in O(min(n, m)). */
  public static boolean isDisjoint(Keyed<?> first, Keyed<?> second) {
    return (first.size() < second.size() && first.hasher().equals(second.hasher()))
        ? first.stream().noneMatch(second::has)
        : second.stream().noneMatch(first::has);
  }

  /**
   * Returns the size of the intersection over that of the union, or 1 if both are empty, in
   * O(min(n, m)).
   *
   * @throws ClassCastException if the first's hasher cannot take a key of the second
   */
  public static double jaccard(Keyed<?> first, Keyed<?> second) {
    Keyed<?> other = second;
    if (!first.hasher().equals(second.hasher())) {
      KeySet<@Nullable Object> copy = emptyLike(first);
      copy.update(second);
      other = copy;
    }
    long shared =
        first.size() < other.size()
            ? first.stream().filter(other::has).count()
            : other.stream().filter(first::has).count();
    long all = (long) first.size() + other.size() - shared;
    return all == 0 ? 1 : (double) shared / all;
  }

  /** Returns the keys that pass the test, in O(n). */
  public static <K extends @Nullable Object> KeySet<K> filter(
      Keyed<? extends K> keys, Predicate<? super K> test) {
    KeySet<K> passed = emptyLike(keys);
    keys.stream().filter(test).forEach(passed::add);
    return passed;
  }

  /** Removes, in place, the keys that fail the test, and returns how many, in O(n). */
  public static <K extends @Nullable Object> int retain(Keyed<K> keys, Predicate<? super K> test) {
    requireNonNull(test, "test");
    int removed = 0;
    for (Iterator<K> iterator = keys.iterator(); iterator.hasNext(); ) {
      if (!test.test(iterator.next())) {
        iterator.remove();
        removed++;
      }
    }
    return removed;
  }

  /** Removes, in place, the keys of the first that the second lacks, and returns how many. O(n). */
  public static int retain(Keyed<?> first, Keyed<?> second) {
    return retain(first, underHasherOf(first, second)::has);
  }

  /** Returns the keys by group, with the groups in order of first appearance, in O(n). */
  public static <K extends @Nullable Object, G extends @Nullable Object> Dict<G, KeySet<K>> groupBy(
      Keyed<? extends K> keys, Function<? super K, ? extends G> group) {
    requireNonNull(group, "group");
    Dict<G, KeySet<K>> groups = new Dict<>();
    for (K key : keys) {
      int position = groups.table.findOrAppend(group.apply(key), () -> emptyLike(keys));
      groups.table.valueAt(position).add(key);
    }
    return groups;
  }

  /** Returns a new list of the keys in their natural order, in O(n log n). */
  public static <K extends Comparable<? super K>> List<K> sorted(Keyed<K> keys) {
    return sorted(keys, Comparator.naturalOrder());
  }

  /** Returns a new list of the keys in this order, with ties as they were, in O(n log n). */
  public static <K extends @Nullable Object> List<K> sorted(
      Keyed<K> keys, Comparator<? super K> order) {
    List<K> list = new ArrayList<>(keys.toList());
    list.sort(requireNonNull(order, "order"));
    return list;
  }

  /** Returns the table whose positions are in the order of these keys, if there is one. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object> @Nullable OrderedTable<K, ?> tableOf(Iterable<K> keys) {
    if (keys instanceof Container) {
      return ((Container<K, ?>) keys).table;
    }
    return keys instanceof KeysView<K> view && !view.reversed ? view.table : null;
  }

  static <K extends @Nullable Object> KeySet<K> emptyLike(Keyed<?> model) {
    KeySet<K> set = new KeySet<>();
    set.table.configure(optionsOf(model));
    return set;
  }

  private static <K extends @Nullable Object> Options<K> optionsOf(Keyed<K> keys) {
    return Options.<K>defaults().hasher(keys.hasher());
  }

  private static <K extends @Nullable Object> KeySet<K> copyOf(Keyed<? extends K> keys) {
    KeySet<K> copy = emptyLike(keys);
    copy.update(keys);
    return copy;
  }

  /** Returns something that has those keys of the first that its own hasher finds in the second. */
  private static Keyed<?> underHasherOf(Keyed<?> first, Keyed<?> second) {
    if (first.hasher().equals(second.hasher())) {
      return second;
    }
    KeySet<@Nullable Object> shared = emptyLike(first);
    second.stream().filter(first::has).forEach(shared::add);
    return shared;
  }
}
