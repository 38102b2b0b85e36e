package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.KeyedContainer;
import dev.densemap.Lookup;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * A container of object keys in insertion order: a {@link Dict}, a {@link KeySet}, a {@link
 * Counter}, an {@code ObjectIntMap} or an {@code ObjectDoubleMap}. Only these can implement it.
 *
 * @param <K> the type of key
 */
public interface OrderedKeyed<K extends @Nullable Object> extends KeyedContainer<K> {
  private OrderedTable<K, ?> table() {
    return ((AbstractContainer<?>) this).ordered();
  }

  /** Returns whether the key that the probe describes is present, without building it. */
  default <Q extends @Nullable Object> boolean has(Q probe, Lookup<? super Q, ? super K> lookup) {
    return table().find(probe, lookup) >= 0;
  }

  @Override
  default boolean discard(@Nullable Object key) {
    return table().discard(key);
  }

  /** Removes the key that the probe describes, and returns whether it was present. */
  default <Q extends @Nullable Object> boolean discard(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return table().removeFound(table().find(probe, lookup));
  }

  /**
   * Makes the key the oldest, as {@code OrderedDict.move_to_end(key, last=False)} does.
   *
   * @throws KeyError if it is absent
   */
  default void moveToFront(@Nullable Object key) {
    table().moveToFront(Positions.ofPresent(table(), key));
  }

  /**
   * Makes the key the newest, as {@code OrderedDict.move_to_end(key)} does.
   *
   * @throws KeyError if it is absent
   */
  default void moveToEnd(@Nullable Object key) {
    table().moveToEnd(Positions.ofPresent(table(), key));
  }

  @Override
  default Hasher<? super K> hasher() {
    return table().hasher();
  }

  /** Returns an iterator over the keys, oldest first, that can remove entries. */
  @Override
  default Iterator<K> iterator() {
    return new KeysView.KeyIterator<>((AbstractContainer<?>) this, false);
  }

  @Override
  default Spliterator<K> spliterator() {
    return new KeysView<>(this, false).spliterator();
  }

  /** Returns a live view of the keys, newest first. */
  default KeysView<K> reversed() {
    return new KeysView<>(this, true);
  }
}
