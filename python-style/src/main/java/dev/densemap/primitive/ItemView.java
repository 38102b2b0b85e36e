package dev.densemap.primitive;

import java.lang.reflect.Array;

/**
 * A live view of a primitive map's items.
 *
 * @param <I> the type of item, such as {@link IntIntItem}
 */
public final class ItemView<I> extends ElementView<I> {
  private final Class<?> itemClass;

  ItemView(PrimitiveContainer<?> owner, Iterable<I> items, Class<?> itemClass) {
    super(owner, items, true);
    this.itemClass = itemClass;
  }

  /** Copies the items into a new array, in O(n). */
  @SuppressWarnings("unchecked")
  public I[] toArray() {
    return stream().toArray(length -> (I[]) Array.newInstance(itemClass, length));
  }
}
