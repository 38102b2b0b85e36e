package dev.densemap;

import com.fasterxml.jackson.annotation.JsonIgnore;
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
  @JsonIgnore // With no property left, Jackson writes a view as an array.
  default boolean isEmpty() {
    return size() == 0;
  }

  /** Returns a spliterator, in the order of iteration, over the elements as of its first use. */
  @Override
  default Spliterator<T> spliterator() {
    // Keys that a custom hasher tells apart may still be equal.
    boolean distinct = this instanceof Keyed<?> keys && keys.hasher() == Hasher.natural();
    return Spliterators.spliterator(
        ViewAsCollection.of(this), Spliterator.ORDERED | (distinct ? Spliterator.DISTINCT : 0));
  }

  /** Returns a stream of the elements as they are when its terminal operation begins. */
  default Stream<T> stream() {
    // An overriding spliterator may bind early, so the one that is walked is made later. A stream
    // that is told SORTED in advance takes it for the natural order.
    int characteristics = spliterator().characteristics() & ~Spliterator.SORTED;
    return StreamSupport.stream(this::spliterator, characteristics, false);
  }

  /** Copies the elements into an unmodifiable list, in O(n). */
  default List<T> toList() {
    return stream().toList();
  }
}
