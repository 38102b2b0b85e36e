package dev.densemap;

import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A live, sized sequence: the keys, values or items of a container.
 *
 * @param <T> the type of element
 */
public interface View<T extends @Nullable Object> extends Iterable<T> {
  /** Returns the number of elements. */
  int size();

  /** Returns whether there are no elements. */
  default boolean isEmpty() {
    return size() == 0;
  }

  /** Returns a sized spliterator, in the order of iteration. */
  @Override
  default Spliterator<T> spliterator() {
    return Spliterators.spliterator(iterator(), size(), Spliterator.ORDERED);
  }

  /** Returns a stream of the elements as they are when its terminal operation begins. */
  default Stream<T> stream() {
    return StreamSupport.stream(
        this::spliterator, Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED, false);
  }

  /** Copies the elements into an unmodifiable list, in O(n). */
  default List<T> toList() {
    return stream().toList();
  }
}
