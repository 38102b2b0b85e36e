package dev.densemap.primitive;

import dev.densemap.View;
import dev.densemap.core.Repr;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A live view with one object for each entry of a container. */
abstract class ElementView<T extends @Nullable Object> implements View<T> {
  final PrimitiveContainer<?> owner;
  private final boolean items;

  /** Takes whether the elements are items, which are as distinct as their keys, or values. */
  ElementView(PrimitiveContainer<?> owner, boolean items) {
    this.owner = owner;
    this.items = items;
  }

  /** Returns a view of what a function makes of each position. */
  static <T extends @Nullable Object> View<T> of(
      PrimitiveContainer<?> owner, IntFunction<T> elementAt, boolean items) {
    return new ElementView<>(owner, items) {
      @Override
      public Iterator<T> iterator() {
        return new Scan<>(owner) {
          @Override
          public T next() {
            return elementAt.apply(advance(owner.table()));
          }
        };
      }
    };
  }

  /** Returns the number of elements. */
  @Override
  public int size() {
    return owner.size();
  }

  /** Returns a spliterator over the elements as of its first use. */
  @Override
  public Spliterator<T> spliterator() {
    return new LateSpliterator<>(
        this, items ? owner.keyCharacteristics() | Spliterator.NONNULL : 0);
  }

  /** Returns the elements as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return print(this);
  }

  static String print(View<?> view) {
    return Repr.join(view, "[", "]", text -> view.forEach(element -> text.add("" + element)));
  }
}
