package dev.densemap.primitive;

import dev.densemap.View;
import dev.densemap.core.Repr;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A live view with one object for each entry of a container. */
abstract class ElementView<T extends @Nullable Object> implements View<T> {
  final PrimitiveContainer<?> owner;
  private final boolean keyed;

  /** Takes whether the elements are keys or items, which are as distinct as keys, or values. */
  ElementView(PrimitiveContainer<?> owner, boolean keyed) {
    this.owner = owner;
    this.keyed = keyed;
  }

  /** Returns what a spliterator can say of the elements, beyond their order and number. */
  final int characteristics() {
    return keyed ? owner.keyCharacteristics() | Spliterator.NONNULL : 0;
  }

  /** Returns the number of elements. */
  @Override
  public int size() {
    return owner.size();
  }

  /** Returns a spliterator over the elements as of its first use. */
  @Override
  public Spliterator<T> spliterator() {
    return new LateSpliterator<>(this, characteristics());
  }

  /** Returns the elements as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return Repr.join(this, "[", "]", text -> forEach(element -> text.add("" + element)));
  }
}
