package dev.densemap;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any {@link View}, seen as a {@code Collection}. */
class ViewAsCollection<T extends @Nullable Object> extends AbstractCollection<T> {
  private final View<T> view;

  ViewAsCollection(View<T> view) {
    this.view = view;
  }

  @Override
  public int size() {
    return view.size();
  }

  @Override
  public Iterator<T> iterator() {
    return view.iterator();
  }

  @Override
  public Spliterator<T> spliterator() {
    return view.spliterator();
  }

  @Override
  public Stream<T> stream() {
    return view.stream();
  }

  @Override
  public Stream<T> parallelStream() {
    return stream().parallel();
  }
}
