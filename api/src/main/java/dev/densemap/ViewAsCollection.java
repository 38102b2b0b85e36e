package dev.densemap;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Any {@link View}, seen as a {@code Collection}. It has no field, since a subclass may be stored.
 */
abstract class ViewAsCollection<T extends @Nullable Object> extends AbstractCollection<T> {
  abstract View<T> view();

  static <T extends @Nullable Object> ViewAsCollection<T> of(View<T> view) {
    return new ViewAsCollection<>() {
      @Override
      View<T> view() {
        return view;
      }
    };
  }

  @Override
  public int size() {
    return view().size();
  }

  @Override
  public Iterator<T> iterator() {
    return view().iterator();
  }

  @Override
  public Spliterator<T> spliterator() {
    return view().spliterator();
  }

  @Override
  public Stream<T> stream() {
    return view().stream();
  }

  @Override
  public Stream<T> parallelStream() {
    return stream().parallel();
  }

  /** A view whose elements are distinct, seen as a {@code Set}. */
  abstract static class AsSet<T extends @Nullable Object> extends ViewAsCollection<T>
      implements Set<T> {
    @Override
    public boolean equals(@Nullable Object other) {
      return other == this
          || (other instanceof Set<?> set && set.size() == size() && containsAll(set));
    }

    @Override
    public int hashCode() {
      return stream().mapToInt(Objects::hashCode).sum();
    }
  }
}
