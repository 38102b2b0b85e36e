package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a key from a probe of another type, without building the key. A lookup must agree with the
 * hasher of the table that it is used on, and never matches the {@code null} key.
 *
 * @param <Q> the type of probe
 * @param <K> the type of key
 */
public interface Lookup<Q extends @Nullable Object, K extends @Nullable Object> {
  /** Returns what the table's hasher would return for the key that the probe describes. */
  int hash(Q probe);

  /** Returns whether the probe describes this key. */
  boolean matches(Q probe, K key);

  /**
   * Returns the {@link Hasher#orderKey} of the key that the probe describes, or {@code null} (the
   * default) to have all keys that share its hash tried in turn. Only a flooded table asks.
   */
  default @Nullable Object orderKey(Q probe) {
    return null;
  }

  /**
   * Returns the lookup that finds {@code String} keys from any {@code CharSequence}, such as a
   * {@code StringBuilder} or a slice of a {@code CharBuffer}. It agrees with {@link
   * Hasher#natural()}; a table under {@code ignoreCase()} or {@code identity()} refuses it.
   */
  static Lookup<CharSequence, String> chars() {
    return Lookups.Chars.INSTANCE;
  }

  /** Returns a lookup that finds keys from the part that {@code Hasher.by(part)} compares. */
  static <Q extends @Nullable Object, K> Lookup<Q, K> by(Function<? super K, ? extends Q> part) {
    return new Lookups.By<>(requireNonNull(part, "part"));
  }

  /** Returns a lookup made of two functions. */
  static <Q extends @Nullable Object, K> Lookup<Q, K> of(
      ToIntFunction<? super Q> hash, BiPredicate<? super Q, ? super K> matches) {
    return new Lookups.Of<>(requireNonNull(hash, "hash"), requireNonNull(matches, "matches"));
  }
}
