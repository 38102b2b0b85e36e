package dev.densemap.dict;

import dev.densemap.View;
import dev.densemap.core.Repr;
import dev.densemap.core.hooks.ReflectionGuard;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A view of a frozen container, with one element for each index. */
class IndexedView<T extends @Nullable Object> implements View<T> {
  private final int size;
  private final IntFunction<T> elementAt;

  @SuppressWarnings("UnusedVariable") // Gson refuses the field's type.
  private @Nullable ReflectionGuard guard;

  IndexedView(int size, IntFunction<T> elementAt) {
    this.size = size;
    this.elementAt = elementAt;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return index < size;
      }

      @Override
      public T next() {
        if (index == size) {
          throw new NoSuchElementException("the iterator is past its last element");
        }
        return elementAt.apply(index++);
      }

      @Override
      public void remove() {
        throw FrozenRow.refusal();
      }
    };
  }

  @Override
  public Spliterator<T> spliterator() {
    return spliterator(0);
  }

  /** Takes what holds of the elements beyond their order and number. */
  final Spliterator<T> spliterator(int characteristics) {
    return Spliterators.spliterator(
        iterator(), size, characteristics | Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Override
  public String toString() {
    return Repr.join(this, "[", "]", text -> forEach(element -> text.add("" + element)));
  }
}
