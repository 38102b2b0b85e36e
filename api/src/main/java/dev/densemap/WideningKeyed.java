package dev.densemap;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Keyed} with primitive keys whose {@code has} and {@code discard} also take the box of a
 * narrower type, as its {@code add} or {@code set} does. Its {@link #asSet()} and the algorithms
 * that mix containers stay strict: to them an {@code Integer} is never a {@code Long}.
 *
 * @param <K> the type of key
 */
public interface WideningKeyed<K> extends Keyed<K> {
  /** Returns whether {@code has} and {@code discard} would widen this box to a key. */
  boolean widens(@Nullable Object key);
}
