package dev.densemap.primitive;

import dev.densemap.Hasher;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.OrderedKeyed;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * What the maps with object keys and unboxed values share: everything about their keys, which are
 * in insertion order and may include {@code null}. Only this package can extend it.
 *
 * @param <K> the type of key
 */
public abstract class ObjectKeyed<K extends @Nullable Object> extends PrimitiveContainer<K>
    implements OrderedKeyed<K> {
  ObjectKeyed() {}

  @Override
  abstract OrderedTable<K, ?> table();

  /** Returns the key's position, or -1. */
  final int positionOf(@Nullable Object key) {
    return table().findEqual(key);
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

  /** Returns whether the key is present. A key of the wrong type is absent. */
  @Override
  public boolean has(@Nullable Object key) {
    return positionOf(key) >= 0;
  }

  /** Returns a live view of the keys, oldest first. */
  @Override
  public ObjectKeys<K> keys() {
    return new ObjectKeys<>(this, false);
  }

  /** Returns a live view of the keys, newest first. */
  @Override
  public ObjectKeys<K> reversed() {
    return new ObjectKeys<>(this, true);
  }
}
