package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Anything with distinct keys, map or set. Iterating gives the keys, so one algorithm serves both.
 *
 * @param <K> the type of key
 */
public interface Keyed<K extends @Nullable Object> extends View<K> {
  /** Returns whether the key is present. A key of the wrong type is absent. */
  boolean has(@Nullable Object key);

  /** Returns {@link #has}. It exists only for Kotlin's {@code in}. */
  default boolean contains(@Nullable Object key) {
    return has(key);
  }

  /** Removes the key, with its value if it has one, and returns whether it was present. */
  boolean discard(@Nullable Object key);

  /** Returns a live view of the keys alone. A set returns itself. */
  default Keyed<K> keys() {
    return this;
  }

  /** Returns what decides whether two keys are the same; by default, their own {@code equals}. */
  default Hasher<? super K> hasher() {
    return Hasher.natural();
  }

  /**
   * Returns the keys as a live {@code Set}, which honours {@link #hasher()} and is serializable if
   * this is. It supports removal, and supports {@code add} if this is a {@link KeyedSet}.
   */
  default Set<K> asSet() {
    return new KeyedAsSet<>(this);
  }

  /** Returns a live view of any set. A set that is already {@code Keyed} is its own view. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object> Keyed<K> of(Set<K> set) {
    if (set instanceof KeyedAsSet<K> view) {
      return view.keyed.keys();
    }
    return set instanceof Keyed ? (Keyed<K>) set : new SetAsKeyed<>(requireNonNull(set, "set"));
  }
}
