package dev.densemap.primitive;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.dict.OrderedKeyed;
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

  @Override
  final int positionOfBoxed(@Nullable Object key) {
    return positionOf(key);
  }

  @Override
  final K boxedKeyAt(int position) {
    return table().keyAt(position);
  }

  @Override
  public boolean has(@Nullable Object key) {
    return positionOf(key) >= 0;
  }

  /** Returns a live view of the keys, oldest first. */
  @Override
  public ObjectKeys<K> keys() {
    return new ObjectKeys<>(this, false);
  }

  @Override
  public ObjectKeys<K> reversed() {
    return new ObjectKeys<>(this, true);
  }
}
