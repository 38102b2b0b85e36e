package dev.densemap.primitive;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.dict.KeyError;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What the maps with object keys and unboxed values share: everything about their keys, which are
 * in insertion order and may include {@code null}. Only this package can extend it.
 *
 * @param <K> the type of key
 */
public abstract class ObjectKeyed<K extends @Nullable Object> extends PrimitiveContainer<K> {
  ObjectKeyed() {}

  @Override
  abstract OrderedTable<K, ?> table();

  /** Returns the key's position, or -1. */
  final int positionOf(@Nullable Object key) {
    return table().findEqual(key);
  }

  /** Returns the position of the key that a probe describes, or -1. */
  final <Q extends @Nullable Object> int positionOf(Q probe, Lookup<? super Q, ? super K> lookup) {
    OrderedTable<K, ?> table = table();
    return table.find(probe, table.hash(probe, lookup), lookup);
  }

  /** Returns the position of a key that must be present. */
  final int positionOfPresent(@Nullable Object key) {
    int position = positionOf(key);
    if (position < 0) {
      throw new KeyError(key);
    }
    return position;
  }

  @Override
  final int positionOfBoxed(@Nullable Object key) {
    return positionOf(key);
  }

  @Override
  final K boxedKeyAt(int position) {
    return table().keyAt(position);
  }

  /** Keys that a custom hasher tells apart may still be equal. */
  @Override
  final int keyCharacteristics() {
    return table().hasher() == Hasher.natural() ? Spliterator.DISTINCT : 0;
  }

  /** Returns what decides whether two keys are the same. */
  @Override
  public Hasher<? super K> hasher() {
    return table().hasher();
  }

  /** Returns whether the key is present. A key of the wrong type is absent. */
  @Override
  public boolean has(@Nullable Object key) {
    return positionOf(key) >= 0;
  }

  /** Returns whether the key that the probe describes is present. */
  public <Q extends @Nullable Object> boolean has(Q probe, Lookup<? super Q, ? super K> lookup) {
    return positionOf(probe, lookup) >= 0;
  }

  /** Removes the key with its value, and returns whether it was present. */
  @Override
  public boolean discard(@Nullable Object key) {
    return table().discard(key);
  }

  /** Removes the key that the probe describes, and returns whether it was present. */
  public <Q extends @Nullable Object> boolean discard(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    int position = positionOf(probe, lookup);
    if (position >= 0) {
      table().removeAt(position);
    }
    return position >= 0;
  }

  /**
   * Makes the key the oldest, in amortised O(1).
   *
   * @throws KeyError if it is absent
   */
  public void moveToFront(@Nullable Object key) {
    table().moveToFront(positionOfPresent(key));
  }

  /**
   * Makes the key the newest, in amortised O(1).
   *
   * @throws KeyError if it is absent
   */
  public void moveToEnd(@Nullable Object key) {
    table().moveToEnd(positionOfPresent(key));
  }

  /** Returns a live view of the keys, oldest first. */
  @Override
  public ObjectKeys<K> keys() {
    return new ObjectKeys<>(this, false);
  }

  /** Returns a live view of the keys, newest first. */
  public ObjectKeys<K> reversed() {
    return new ObjectKeys<>(this, true);
  }

  /** Returns an iterator over the keys, oldest first, that can remove entries. */
  @Override
  public Iterator<K> iterator() {
    return keys().iterator();
  }

  /** Returns a spliterator over the keys as of its first use. */
  @Override
  public Spliterator<K> spliterator() {
    return keys().spliterator();
  }
}
