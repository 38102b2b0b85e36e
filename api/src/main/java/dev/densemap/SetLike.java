package dev.densemap;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A set, or a view of keys or of a dict's items, that is not a {@code java.util.Set}.
 *
 * <p>All of them follow one rule. Two are equal if they have the same size and each has every
 * element of the other, whatever their classes and orders. The hash code is the sum of the
 * elements' own hash codes, so it takes no account of a hasher. None equals a {@code
 * java.util.Set}, because equality must hold in both directions: compare {@link Keyed#asSet()} with
 * that.
 *
 * @param <T> the type of element
 */
public interface SetLike<T extends @Nullable Object> extends View<T> {
  /** Returns whether the element is present. One of the wrong type is absent. */
  boolean has(@Nullable Object element);

  /** Returns what {@code set.equals(other)} must, in O(n). */
  static boolean equal(SetLike<?> set, @Nullable Object other) {
    if (!(other instanceof SetLike<?> that) || that.size() != set.size()) {
      return false;
    }
    // Where one test is enough, a second would double the cost at each level of nested sets.
    return that == set
        || (hasAll(set, that) && (hasherOf(set).equals(hasherOf(that)) || hasAll(that, set)));
  }

  /** Returns what {@code set.hashCode()} must, in O(n). */
  static int hash(SetLike<?> set) {
    return set.stream().mapToInt(Objects::hashCode).sum();
  }

  private static boolean hasAll(SetLike<?> asked, SetLike<?> walked) {
    return walked.stream().allMatch(asked::has);
  }

  /** Returns the hasher if that alone decides what the set has, or else an object of its own. */
  private static Object hasherOf(SetLike<?> set) {
    boolean hasOwnRules = set instanceof SetAsKeyed || set instanceof WideningKeyed;
    return set instanceof Keyed<?> keys && !hasOwnRules ? keys.hasher() : new Object();
  }
}
