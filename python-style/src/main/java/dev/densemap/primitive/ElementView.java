package dev.densemap.primitive;

import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.NONNULL;
import static java.util.Spliterator.ORDERED;
import static java.util.Spliterator.SIZED;
import static java.util.Spliterator.SUBSIZED;

import dev.densemap.Hasher;
import dev.densemap.View;
import dev.densemap.core.Repr;
import dev.densemap.core.hooks.ReflectionGuard;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/** A live view with one object for each entry of a container. */
abstract class ElementView<T extends @Nullable Object> implements View<T> {
  final PrimitiveContainer<?> owner;
  private final boolean hasKeys;

  @SuppressWarnings("UnusedVariable") // Gson refuses the field's type.
  private @Nullable ReflectionGuard guard;

  /** Takes whether the elements are keys or items, which are as distinct as keys, or values. */
  ElementView(PrimitiveContainer<?> owner, boolean hasKeys) {
    this.owner = owner;
    this.hasKeys = hasKeys;
  }

  /** Returns what a spliterator can say of the elements. */
  final int characteristics() {
    // Keys that a custom hasher tells apart may still be equal.
    int distinct = owner.hasher() == Hasher.natural() ? DISTINCT : 0;
    return ORDERED | SIZED | SUBSIZED | (hasKeys ? distinct | NONNULL : 0);
  }

  @Override
  public int size() {
    return owner.size();
  }

  /** Returns a spliterator over the elements as of its first use. */
  @Override
  public Spliterator<T> spliterator() {
    return Spliterators.spliterator(
        new AbstractCollection<T>() {
          @Override
          public Iterator<T> iterator() {
            return ElementView.this.iterator();
          }

          @Override
          public int size() {
            return owner.size();
          }
        },
        characteristics());
  }

  /** Returns the elements as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return Repr.join(this, "[", "]", text -> forEach(element -> text.add("" + element)));
  }
}
