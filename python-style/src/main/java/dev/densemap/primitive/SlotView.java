package dev.densemap.primitive;

import dev.densemap.View;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A live view with one object for each entry of a flat container. */
class SlotView<T extends @Nullable Object> implements View<T> {
  private final FlatContainer<?> owner;
  private final IntFunction<T> elementAt;

  SlotView(FlatContainer<?> owner, IntFunction<T> elementAt) {
    this.owner = owner;
    this.elementAt = elementAt;
  }

  @Override
  public int size() {
    return owner.size();
  }

  /** Returns an iterator that can remove entries. */
  @Override
  public Iterator<T> iterator() {
    return new Scan<>(owner) {
      @Override
      public T next() {
        return elementAt.apply(advance());
      }
    };
  }

  /** Returns the elements as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return toList().toString();
  }
}
