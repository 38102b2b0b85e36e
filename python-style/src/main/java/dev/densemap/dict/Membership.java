package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.WideningKeyed;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks a {@link Keyed} for keys so that a hasher decides, and nothing else.
 *
 * <p>An algorithm walks one side and asks the other, whichever is cheaper, so both must mean the
 * same by "has". A view of a JDK set reports the natural hasher, but the set may go by a comparator
 * or by identity.
 */
final class Membership {
  private static final Class<?> VIEW_OF_A_SET = Keyed.of(Set.of()).getClass();

  /** Sets that are known to go by {@code equals}. A subclass of one may not. */
  private static final Set<Class<?>> PLAIN_SETS =
      Stream.of(
              new HashSet<>(),
              new LinkedHashSet<>(),
              new HashMap<>().keySet(),
              new LinkedHashMap<>().keySet(),
              ConcurrentHashMap.newKeySet(),
              Set.of(),
              Set.of(0))
          .map(Object::getClass)
          .collect(Collectors.toUnmodifiableSet());

  private Membership() {}

  /**
   * Returns a test for these keys under the hasher, or null if only iterating over them can tell.
   */
  static @Nullable Predicate<@Nullable Object> direct(Keyed<?> keys, Hasher<?> hasher) {
    if (!keys.hasher().equals(hasher)) {
      return null;
    }
    if (keys instanceof WideningKeyed<?> widening) {
      return key -> !widening.widens(key) && widening.has(key);
    }
    Keyed<?> view = keys.keys();
    return view.getClass() == VIEW_OF_A_SET ? ofSet(view) : keys::has;
  }

  @SuppressWarnings("unchecked") // A sorted set that has the key can compare it.
  private static @Nullable Predicate<@Nullable Object> ofSet(Keyed<?> view) {
    Set<?> set = view.asSet();
    if (set instanceof NavigableSet) {
      var sorted = (NavigableSet<@Nullable Object>) set;
      return key -> view.has(key) && Objects.equals(sorted.ceiling(key), key);
    }
    return (PLAIN_SETS.contains(set.getClass()) || set instanceof EnumSet) ? view::has : null;
  }

  /** Returns the keys, or a copy if they cannot be asked under this model's hasher. */
  static Keyed<?> askable(Keyed<?> keys, Keyed<?> model) {
    if (direct(keys, model.hasher()) != null) {
      return keys;
    }
    KeySet<@Nullable Object> copy = Keys.emptyLike(model);
    copy.update(keys);
    return copy;
  }

  /** Returns a test for these keys under their own hasher. */
  static Predicate<@Nullable Object> of(Keyed<?> keys) {
    Predicate<@Nullable Object> direct = direct(keys, keys.hasher());
    return direct != null ? direct : Keys.copyOf(keys)::has;
  }

  /** Returns a test of whether the second has a key of the first, under the first's hasher. */
  static Predicate<@Nullable Object> ofSecond(Keyed<?> first, Keyed<?> second) {
    Predicate<@Nullable Object> direct = direct(second, first.hasher());
    if (direct != null) {
      return direct;
    }
    // Only keys that the first has are copied: its hasher may not understand the rest.
    Predicate<@Nullable Object> inFirst = of(first);
    KeySet<@Nullable Object> shared = Keys.emptyLike(first);
    for (Object key : second) {
      if (inFirst.test(key)) {
        shared.add(key);
      }
    }
    return shared::has;
  }
}
