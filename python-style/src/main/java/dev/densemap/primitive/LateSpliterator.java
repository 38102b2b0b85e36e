package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import dev.densemap.View;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A spliterator that takes a view's iterator and size at its first use, not when it is made. The
 * JDK has one only for collections of objects.
 */
class LateSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private final View<T> view;
  private final int characteristics;
  private @Nullable Spliterator<T> bound;

  /** Takes what holds of the elements beyond their order and number. */
  LateSpliterator(View<T> view, int characteristics) {
    this.view = view;
    this.characteristics = characteristics | ORDERED | SIZED | SUBSIZED;
  }

  Spliterator<T> bind() {
    return Spliterators.spliterator(view.iterator(), view.size(), characteristics);
  }

  final Spliterator<T> bound() {
    if (bound == null) {
      bound = bind();
    }
    return bound;
  }

  @Override
  public final boolean tryAdvance(Consumer<? super T> action) {
    return bound().tryAdvance(requireNonNull(action, "action"));
  }

  @Override
  public final void forEachRemaining(Consumer<? super T> action) {
    bound().forEachRemaining(requireNonNull(action, "action"));
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return bound().trySplit();
  }

  @Override
  public final long estimateSize() {
    return bound().estimateSize();
  }

  @Override
  public final int characteristics() {
    return characteristics;
  }
}
