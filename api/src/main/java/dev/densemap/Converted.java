package dev.densemap;

import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An iterator that converts each element of another, and removes through it. */
final class Converted<S extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  private final Iterator<S> source;
  private final Function<S, T> convert;

  Converted(Iterator<S> source, Function<S, T> convert) {
    this.source = source;
    this.convert = convert;
  }

  @Override
  public boolean hasNext() {
    return source.hasNext();
  }

  @Override
  public T next() {
    return convert.apply(source.next());
  }

  @Override
  public void remove() {
    source.remove();
  }
}
