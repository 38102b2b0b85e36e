package dev.densemap.primitive;

import java.util.Arrays;
import java.util.Iterator;

/**
 * A live view of a primitive map's items. Only this package can extend it.
 *
 * @param <I> the type of item, such as {@link IntIntItem}
 */
public class ItemView<I> extends ElementView<I> {
  private final Object[] none;

  /**
   * Takes an empty array of the items. Given a {@code Class}, the JIT would not inline this until
   * something else had made our class loader resolve that name.
   */
  ItemView(PrimitiveContainer<?> owner, Object[] none) {
    super(owner, true);
    this.none = none;
  }

  /** Returns an iterator that can remove entries. */
  @Override
  public Iterator<I> iterator() {
    // Not abstract, because to make a released class so counts as a break of its API.
    throw new AssertionError("each map overrides this");
  }

  /** Copies the items into a new array, in O(n). */
  @SuppressWarnings("unchecked")
  public I[] toArray() {
    return stream().toArray(length -> (I[]) Arrays.copyOf(none, length));
  }
}
