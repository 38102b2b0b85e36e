package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How to build a container. Options are immutable: start from {@link #defaults()}, and each setter
 * returns a changed copy.
 *
 * @param <K> the keys that the hasher understands
 */
public final class Options<K extends @Nullable Object> {
  private static final float LOAD_CEILING = 0.9f;
  private static final float UNSET = 0;
  private static final int MAX_INLINE_ITEMS = 256;
  private static final Options<@Nullable Object> DEFAULTS =
      new Options<>(0, UNSET, Hasher.natural(), OptionalLong.empty(), 16, false);

  private final int expectedSize;
  private final float maxLoadFactor;
  private final Hasher<? super K> hasher;
  private final OptionalLong seed;
  private final int inlineItems;
  private final boolean shrinks;

  private Options(
      int expectedSize,
      float maxLoadFactor,
      Hasher<? super K> hasher,
      OptionalLong seed,
      int inlineItems,
      boolean shrinks) {
    this.expectedSize = expectedSize;
    this.maxLoadFactor = maxLoadFactor;
    this.hasher = hasher;
    this.seed = seed;
    this.inlineItems = inlineItems;
    this.shrinks = shrinks;
  }

  /** Returns the options of a container that was given none. */
  @SuppressWarnings("unchecked")
  public static <K extends @Nullable Object> Options<K> defaults() {
    return (Options<K>) DEFAULTS;
  }

  /**
   * Has the constructor {@linkplain Storage#reserve reserve} room for this many entries.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public Options<K> expectedSize(int size) {
    if (size < 0) {
      throw new IllegalArgumentException("expectedSize is " + size + "; it must be at least 0");
    }
    return new Options<>(size, maxLoadFactor, hasher, seed, inlineItems, shrinks);
  }

  /** Returns the number of entries to reserve room for; 0 by default. */
  public int expectedSize() {
    return expectedSize;
  }

  /**
   * Sets the share of slots that may be full. A factor above 0.9 is taken as 0.9. If none is set,
   * containers with object keys use 0.5, and those with {@code int} or {@code long} keys 0.75.
   *
   * @throws IllegalArgumentException if the factor is zero, negative or NaN
   */
  public Options<K> maxLoadFactor(float factor) {
    if (!(factor > 0)) {
      throw new IllegalArgumentException("load factor is " + factor + "; it must be above 0");
    }
    float clamped = Math.min(factor, LOAD_CEILING);
    return new Options<>(expectedSize, clamped, hasher, seed, inlineItems, shrinks);
  }

  /** Returns the share of slots that may be full, or 0.5 if none was set. */
  public float maxLoadFactor() {
    return maxLoadFactorOr(0.5f);
  }

  /** Returns the share of slots that may be full, or the fallback if none was set. */
  public float maxLoadFactorOr(float fallback) {
    return maxLoadFactor == UNSET ? fallback : maxLoadFactor;
  }

  /** Sets what makes two keys the same. Containers with primitive keys refuse a custom hasher. */
  public <T extends K> Options<T> hasher(Hasher<? super T> hasher) {
    requireNonNull(hasher, "hasher");
    return new Options<>(expectedSize, maxLoadFactor, hasher, seed, inlineItems, shrinks);
  }

  /** Returns the hasher; {@link Hasher#natural()} by default. */
  public Hasher<? super K> hasher() {
    return hasher;
  }

  /**
   * Fixes the seed that scatters keys. With object keys it makes probe statistics repeatable and
   * has no effect on order; with primitive keys it also changes the order.
   */
  public Options<K> seed(long seed) {
    OptionalLong fixed = OptionalLong.of(seed);
    return new Options<>(expectedSize, maxLoadFactor, hasher, fixed, inlineItems, shrinks);
  }

  /** Returns the seed, if one was fixed. */
  public OptionalLong seed() {
    return seed;
  }

  /**
   * Sets how many object keys a table holds before it builds an index. Up to then it compares
   * hashes directly. A table that is over three quarters of this size and keeps removing or moving
   * keys builds its index early. Containers with primitive keys have no separate index, and ignore
   * this.
   *
   * @throws IllegalArgumentException unless the count is from 0 to 256
   */
  public Options<K> inlineItems(int count) {
    if (count < 0 || count > MAX_INLINE_ITEMS) {
      throw new IllegalArgumentException(
          "inlineItems is " + count + "; it must be from 0 to " + MAX_INLINE_ITEMS);
    }
    return new Options<>(expectedSize, maxLoadFactor, hasher, seed, count, shrinks);
  }

  /** Returns how many entries are held without an index; 16 by default. */
  public int inlineItems() {
    return inlineItems;
  }

  /**
   * Sets whether a removal that leaves the table under an eighth full gives memory back, keeping
   * room for twice what is left and for any size that was reserved. A removal through an iterator
   * or a cursor never does.
   */
  public Options<K> shrinkWhenSparse(boolean shrink) {
    return new Options<>(expectedSize, maxLoadFactor, hasher, seed, inlineItems, shrink);
  }

  /** Returns whether removals give memory back; false by default. */
  public boolean shrinksWhenSparse() {
    return shrinks;
  }

  /** Returns whether the other object is options whose getters give the same settings. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options<?> that
        && expectedSize == that.expectedSize
        && maxLoadFactor() == that.maxLoadFactor()
        && hasher.equals(that.hasher)
        && seed.equals(that.seed)
        && inlineItems == that.inlineItems
        && shrinks == that.shrinks;
  }

  /** Returns a hash of all the settings. */
  @Override
  public int hashCode() {
    return Objects.hash(expectedSize, maxLoadFactor(), hasher, seed, inlineItems, shrinks);
  }

  /** Returns each setting by its name. */
  @Override
  public String toString() {
    return "Options[expectedSize=%s, maxLoadFactor=%s, hasher=%s, seed=%s, inlineItems=%s, shrinkWhenSparse=%s]"
        .formatted(expectedSize, maxLoadFactor(), hasher, seed, inlineItems, shrinks);
  }
}
