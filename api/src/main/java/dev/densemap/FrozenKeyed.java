package dev.densemap;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Keyed} that never changes. Every write to it or to its {@link #asSet()} throws {@link
 * UnsupportedOperationException}, even one that would have changed nothing.
 *
 * @param <K> the type of key
 */
public interface FrozenKeyed<K extends @Nullable Object> extends Keyed<K> {
  /** Throws {@link UnsupportedOperationException}. */
  @Override
  default boolean discard(@Nullable Object key) {
    throw new UnsupportedOperationException("a frozen container cannot change: thaw() copies it");
  }
}
