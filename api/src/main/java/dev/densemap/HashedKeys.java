package dev.densemap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A scratch set under any hasher, for this module, which has no engine.
 *
 * <p>A {@code HashSet} keeps colliding elements in a tree if they are comparable, so each key is
 * wrapped to compare by its {@link Hasher#orderKey}. Only stand-ins of one class have a consistent
 * order, hence a set for each class.
 */
final class HashedKeys {
  private final Hasher<Object> hasher;
  private final Map<Class<?>, Set<Hashed>> byClass = new HashMap<>();
  private boolean hasNull;

  /** Every key that is added or asked for must be one that the hasher understands. */
  @SuppressWarnings("unchecked")
  HashedKeys(Hasher<?> hasher) {
    this.hasher = (Hasher<Object>) hasher;
  }

  void add(@Nullable Object key) {
    if (key == null) {
      hasNull = true;
    } else {
      Hashed hashed = new Hashed(key, hasher, hasher.orderKey(key));
      byClass.computeIfAbsent(hashed.orderClass(), type -> new HashSet<>()).add(hashed);
    }
  }

  boolean has(@Nullable Object key) {
    if (key == null) {
      return hasNull;
    }
    Hashed hashed = new Hashed(key, hasher, hasher.orderKey(key));
    Set<Hashed> likely = byClass.getOrDefault(hashed.orderClass(), Set.of());
    if (likely.contains(hashed)) {
      return true;
    }
    // Equal stand-ins may differ in class, as a java.util.Date and a java.sql.Date do.
    for (Set<Hashed> other : byClass.values()) {
      if (other != likely && other.contains(hashed)) {
        return true;
      }
    }
    return false;
  }

  /** Not generic: a {@code HashSet} orders only a class C that is exactly {@code Comparable<C>}. */
  private record Hashed(Object key, Hasher<Object> hasher, @Nullable Object orderKey)
      implements Comparable<Hashed> {
    Class<?> orderClass() {
      return orderKey instanceof Comparable ? orderKey.getClass() : Object.class;
    }

    @Override
    @SuppressWarnings("unchecked")
    public int compareTo(Hashed other) {
      try {
        return orderKey instanceof Comparable && orderClass() == other.orderClass()
            ? ((Comparable<Object>) orderKey).compareTo(other.orderKey)
            : 0;
      } catch (ClassCastException notComparableWithItsOwnClass) {
        return 0;
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Hashed that && hasher.equal(key, that.key);
    }

    @Override
    public int hashCode() {
      return hasher.hash(key);
    }
  }
}
