package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A spliterator that converts each element of another. Distinct elements must stay distinct. */
record ConvertedSpliterator<S extends @Nullable Object, T extends @Nullable Object>(
    Spliterator<S> source, Function<S, T> convert) implements Spliterator<T> {
  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    return source.tryAdvance(converting(action));
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    source.forEachRemaining(converting(action));
  }

  private Consumer<S> converting(Consumer<? super T> action) {
    requireNonNull(action, "action");
    return element -> action.accept(convert.apply(element));
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    Spliterator<S> front = source.trySplit();
    return front == null ? null : new ConvertedSpliterator<>(front, convert);
  }

  @Override
  public long estimateSize() {
    return source.estimateSize();
  }

  @Override
  public int characteristics() {
    return source.characteristics() & ~SORTED;
  }
}
