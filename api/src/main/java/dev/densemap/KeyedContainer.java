package dev.densemap;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Keyed} that owns its table: every container of {@code dev.densemap.dict} and {@code
 * dev.densemap.primitive}, map or set.
 *
 * @param <K> the type of key
 */
public interface KeyedContainer<K extends @Nullable Object> extends Keyed<K>, Storage {
  /** Returns the number of entries. */
  @Override
  int size();

  /** Returns the options in force. Their expected size is 0, whatever the constructor was given. */
  Options<K> options();

  /** Returns a shallow copy with the same options. */
  KeyedContainer<K> copy();

  /**
   * Returns a shallow copy under other options. Keys that the new hasher cannot tell apart become
   * one, and the first of them stays.
   */
  KeyedContainer<K> copy(Options<? super K> options);
}
