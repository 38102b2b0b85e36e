package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides which keys are the same key. Set one with {@link Options#hasher(Hasher)}.
 *
 * <p>A table handles the {@code null} key itself and never shows it to its hasher. A read that
 * makes the hasher throw {@link ClassCastException} has asked for a key of the wrong type, and
 * finds nothing. A table can be serialized only if its hasher can.
 *
 * @param <K> the keys that this hasher understands
 */
public interface Hasher<K extends @Nullable Object> {
  /** Returns the hash of a key. Keys that are {@link #equal} must have the same hash. */
  int hash(K key);

  /** Returns whether two keys are the same key. This must be an equivalence relation. */
  boolean equal(K a, K b);

  /**
   * Returns a stand-in by which to sort this key among many that share its hash, or {@code null}
   * (the default) if there is none. When stand-ins are {@link Comparable}, such keys are found in
   * O(log n) comparisons instead of O(n). Equal keys must have equal stand-ins.
   */
  default @Nullable Object orderKey(K key) {
    return null;
  }

  /** Returns the hasher that uses a key's own {@code hashCode} and {@code equals}. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object> Hasher<K> natural() {
    return (Hasher<K>) Hashers.Natural.INSTANCE;
  }

  /** Returns the hasher under which a key equals only the very same object. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object> Hasher<K> identity() {
    return (Hasher<K>) Hashers.Identity.INSTANCE;
  }

  /** Returns the hasher that agrees with {@link String#equalsIgnoreCase}, in every locale. */
  static Hasher<String> ignoreCase() {
    return Hashers.IgnoreCase.INSTANCE;
  }

  /** Returns the hasher that compares arrays by content. A stored array must not change. */
  static Hasher<byte[]> bytes() {
    return Hashers.Bytes.INSTANCE;
  }

  /**
   * Returns a hasher that compares one part of each key, as in {@code Hasher.by(User::id)}. It is
   * serializable. {@link Lookup#by} finds such keys from that part alone.
   */
  @SuppressWarnings("overloads") // A lambda picks this overload, the more specific.
  static <K> Hasher<K> by(Part<? super K> part) {
    return new Hashers.By<>(requireNonNull(part, "part"));
  }

  /** Returns a hasher as {@link #by(Part)} does, which is serializable only if the function is. */
  @SuppressWarnings("overloads")
  static <K> Hasher<K> by(Function<? super K, ?> part) {
    return new Hashers.By<>(requireNonNull(part, "part"));
  }

  /** Returns a hasher made of two functions, which is serializable only if both are. */
  static <K> Hasher<K> of(ToIntFunction<? super K> hash, BiPredicate<? super K, ? super K> equal) {
    return new Hashers.Of<>(requireNonNull(hash, "hash"), requireNonNull(equal, "equal"));
  }

  /**
   * A serializable function from a key to the part that identifies it.
   *
   * @param <K> the type of key
   */
  @FunctionalInterface
  interface Part<K> extends Function<K, @Nullable Object>, Serializable {}
}
