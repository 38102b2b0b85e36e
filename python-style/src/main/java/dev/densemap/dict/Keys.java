package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.FrozenKeyed;
import dev.densemap.Hasher;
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
 * the first argument's order and its key objects. The hasher of a view of a JDK collection is the
 * natural one, even if the collection itself goes by a comparator or by identity.
 *
 * <p>Costs are in the first's size n and the second's size m. If the hashers differ, the second is
 * read in full, in O(m). So is a view of a JDK collection, on either side, unless it is a {@code
 * HashSet}, a {@code LinkedHashSet}, an {@code EnumSet}, a {@code Set.of} or a {@code
 * NavigableSet}, or has the keys of a {@code HashMap}, a {@code LinkedHashMap}, a {@code
 * ConcurrentHashMap} or a {@code NavigableMap}.
 */
public final class Keys {
  /**
   * A side this many times smaller is walked in place of the first, though it then costs a sort or
   * a copy to get the first's order back.
   */
  private static final int LOPSIDED = 4;

  private Keys() {}

  /** Returns the keys of the first, then those of the second that it lacks, in O(n + m). */
  public static <K extends @Nullable Object> KeySet<K> union(
      Keyed<? extends K> first, Keyed<? extends K> second) {
    KeySet<K> union = copyOf(first);
    OrderedTable<? extends K, ?> table = Positions.tableOf(first);
    OrderedTable<? extends K, ?> other = table == null ? null : Positions.tableLike(table, second);
    if (table != null && other != null) {
      Positions.select(other, table, false, union);
    } else {
      addAll(second, union);
    }
    return union;
  }

  /**
   * Returns the keys that both have. If the first is the larger and is a container of this package
   * or its keys, this takes O(m log m); otherwise only iterating over the first can tell their
   * order, O(n).
   */
  public static <K extends @Nullable Object> KeySet<K> intersection(
      Keyed<? extends K> first, Keyed<?> second) {
    OrderedTable<? extends K, ?> table = Positions.tableOf(first);
    if (table == null || second.size() >= table.size() / LOPSIDED) {
      return select(first, second, true);
    }
    KeySet<K> shared = emptyLike(first);
    Positions.selectFew(table, second, shared);
    return shared;
  }

  /** Returns the keys of the first that the second lacks, in O(n). */
  public static <K extends @Nullable Object> KeySet<K> difference(
      Keyed<? extends K> first, Keyed<?> second) {
    if (second.size() >= first.size() / LOPSIDED) {
      return select(first, second, false);
    }
    KeySet<K> rest = copyOf(first);
    for (Object key : second) {
      rest.discard(key);
    }
    return rest;
  }

  /** Returns the keys of the first that the second has, or else lacks. */
  private static <K extends @Nullable Object> KeySet<K> select(
      Keyed<? extends K> first, Keyed<?> second, boolean present) {
    OrderedTable<? extends K, ?> table = Positions.tableOf(first);
    OrderedTable<?, ?> other = table == null ? null : Positions.tableLike(table, second);
    if (table == null || other == null) {
      Predicate<@Nullable Object> inSecond = Membership.ofSecond(first, second);
      return filter(first, key -> inSecond.test(key) == present);
    }
    KeySet<K> selected = emptyLike(first);
    Positions.select(table, other, present, selected);
    return selected;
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
    OrderedTable<?, ?> table = Positions.tableOf(first);
    OrderedTable<?, ?> other = table == null ? null : Positions.tableLike(table, second);
    if (table != null && other != null) {
      return table.size() <= other.size() && Positions.all(table, other, true);
    }
    Keyed<?> keys = Membership.askable(first, first);
    return keys.size() <= second.size() && all(keys, Membership.ofSecond(keys, second));
  }

  /** Returns whether the first has every key of the second, in O(min(n, m)). */
  public static boolean isSuperset(Keyed<?> first, Keyed<?> second) {
    OrderedTable<?, ?> table = Positions.tableOf(first);
    OrderedTable<?, ?> other = table == null ? null : Positions.tableLike(table, second);
    if (table != null && other != null) {
      return other.size() <= table.size() && Positions.all(other, table, true);
    }
    return all(second, Membership.of(first));
  }

  /** Returns whether the first is a subset of the second but no superset, in O(min(n, m)). */
  public static boolean isProperSubset(Keyed<?> first, Keyed<?> second) {
    return isSubset(first, second) && !isSuperset(first, second);
  }

  /** Returns whether the first is a superset of the second but no subset, in O(min(n, m)). */
  public static boolean isProperSuperset(Keyed<?> first, Keyed<?> second) {
    return isSuperset(first, second) && !isSubset(first, second);
  }

  /** Returns whether they have no key in common, in O(min(n, m)). */
  public static boolean isDisjoint(Keyed<?> first, Keyed<?> second) {
    return first.size() < second.size()
        ? all(first, Membership.ofSecond(first, second).negate())
        : all(second, Membership.of(first).negate());
  }

  /**
   * Returns the size of the intersection over that of the union, or 1 if both are empty, in
   * O(min(n, m)).
   *
   * @throws ClassCastException if the first's hasher cannot take a key of the second
   */
  public static double jaccard(Keyed<?> first, Keyed<?> second) {
    Keyed<?> these = Membership.askable(first, first);
    Keyed<?> those = Membership.askable(second, first);
    long shared =
        these.size() < those.size()
            ? these.stream().filter(Membership.of(those)).count()
            : those.stream().filter(Membership.of(these)).count();
    long all = (long) these.size() + those.size() - shared;
    return all == 0 ? 1 : (double) shared / all;
  }

  /** Returns the keys that pass the test, in O(n). */
  public static <K extends @Nullable Object> KeySet<K> filter(
      Keyed<? extends K> keys, Predicate<? super K> test) {
    requireNonNull(test, "test");
    KeySet<K> passed = emptyLike(keys);
    for (K key : keys) {
      if (test.test(key)) {
        passed.add(key);
      }
    }
    return passed;
  }

  /** Removes, in place, the keys that fail the test, and returns how many, in O(n). */
  public static <K extends @Nullable Object> int retain(Keyed<K> keys, Predicate<? super K> test) {
    if (keys instanceof FrozenKeyed) {
      throw FrozenRow.refusal();
    }
    return removeIf(keys, requireNonNull(test, "test").negate());
  }

  /** Removes, in place, the keys of the first that the second lacks, and returns how many. O(n). */
  public static int retain(Keyed<?> first, Keyed<?> second) {
    return retain(first, Membership.ofSecond(first, second));
  }

  /** Returns the keys by group, with the groups in order of first appearance, in O(n). */
  public static <K extends @Nullable Object, G extends @Nullable Object> Dict<G, KeySet<K>> groupBy(
      Keyed<? extends K> keys, Function<? super K, ? extends G> group) {
    requireNonNull(group, "group");
    Dict<G, KeySet<K>> groups = new Dict<>();
    for (K key : keys) {
      groups.computeIfAbsent(group.apply(key), unused -> emptyLike(keys)).add(key);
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

  static <K extends @Nullable Object> KeySet<K> emptyLike(Keyed<?> model) {
    KeySet<K> set = new KeySet<>();
    if (model.hasher() != Hasher.natural()) {
      set.configure(Options.defaults().hasher(model.hasher()));
    }
    return set;
  }

  static <K extends @Nullable Object> KeySet<K> copyOf(Keyed<? extends K> keys) {
    KeySet<K> copy = emptyLike(keys);
    addAll(keys, copy);
    return copy;
  }

  /** Does what {@link KeySet#update} does, but with the hashes that a table has cached. */
  private static <K extends @Nullable Object> void addAll(Keyed<? extends K> keys, KeySet<K> set) {
    OrderedTable<? extends K, ?> table = Positions.tableOf(keys);
    if (table == null) {
      set.update(keys);
    } else if (table.size() > 0) {
      set.ownTable().addAll(table);
    }
  }

  static <T extends @Nullable Object> boolean all(Iterable<T> elements, Predicate<? super T> test) {
    for (T element : elements) {
      if (!test.test(element)) {
        return false;
      }
    }
    return true;
  }

  static <T extends @Nullable Object> int removeIf(
      Iterable<T> elements, Predicate<? super T> test) {
    int removed = 0;
    for (Iterator<T> iterator = elements.iterator(); iterator.hasNext(); ) {
      if (test.test(iterator.next())) {
        iterator.remove();
        removed++;
      }
    }
    return removed;
  }
}
