package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A view that converts each element of a collection, and removes through it. Distinct elements must
 * stay distinct. It is no record, which Jackson would write by its components.
 */
class ConvertedView<S extends @Nullable Object, T extends @Nullable Object> implements View<T> {
  private final Collection<S> source;
  private final Function<S, T> convert;

  ConvertedView(Collection<S> source, Function<S, T> convert) {
    this.source = source;
    this.convert = convert;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<S> elements = source.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public T next() {
        return convert.apply(elements.next());
      }

      @Override
      public void remove() {
        elements.remove();
      }
    };
  }

  @Override
  public Spliterator<T> spliterator() {
    return converted(source.spliterator());
  }

  private Spliterator<T> converted(Spliterator<S> elements) {
    return new Spliterator<>() {
      @Override
      public boolean tryAdvance(Consumer<? super T> action) {
        return elements.tryAdvance(converting(action));
      }

      @Override
      public void forEachRemaining(Consumer<? super T> action) {
        elements.forEachRemaining(converting(action));
      }

      @Override
      public @Nullable Spliterator<T> trySplit() {
        Spliterator<S> front = elements.trySplit();
        return front == null ? null : converted(front);
      }

      @Override
      public long estimateSize() {
        return elements.estimateSize();
      }

      @Override
      public int characteristics() {
        return elements.characteristics() & ~SORTED;
      }
    };
  }

  private Consumer<S> converting(Consumer<? super T> action) {
    requireNonNull(action, "action");
    return element -> action.accept(convert.apply(element));
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
