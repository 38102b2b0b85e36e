package dev.densemap.core.ordered;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A late-binding, fail-fast spliterator over an ordered table. It splits by live entries, not by
 * positions, so halves are exact however the tombstones lie.
 *
 * @param <T> what the face makes of a position
 */
public final class OrderedSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private final Supplier<? extends OrderedTable<?, ?>> source;
  private final IntFunction<T> elementAt;
  private final boolean distinct;
  private final boolean reversed;
  private @Nullable OrderedTable<?, ?> bound;
  private int position;
  private int remaining;
  private int expectedModCount;

  /**
   * Covers the whole of the table that the source gives at first use.
   *
   * @param keyed whether each element includes its key
   */
  public OrderedSpliterator(
      Supplier<? extends OrderedTable<?, ?>> source,
      IntFunction<T> elementAt,
      boolean keyed,
      boolean reversed) {
    this.source = source;
    this.elementAt = elementAt;
    this.reversed = reversed;
    // Keys that a custom hasher tells apart may still be equal.
    distinct = keyed && source.get().extras.hasher == null;
  }

  private OrderedTable<?, ?> bind() {
    if (bound == null) {
      bound = source.get();
      position = reversed ? bound.last() : bound.first();
      remaining = bound.size();
      expectedModCount = bound.modCount();
    }
    return bound;
  }

  private int step(OrderedTable<?, ?> table, int from) {
    return reversed ? table.before(from) : table.after(from);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    OrderedTable<?, ?> table = bind();
    if (remaining == 0) {
      return false;
    }
    table.checkUnchanged(expectedModCount);
    int at = position;
    position = step(table, at);
    remaining--;
    action.accept(elementAt.apply(at));
    table.checkUnchanged(expectedModCount);
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    requireNonNull(action, "action");
    OrderedTable<?, ?> table = bind();
    int left = remaining;
    remaining = 0;
    table.checkUnchanged(expectedModCount);
    for (int at = position; left > 0; left--, at = step(table, at)) {
      action.accept(elementAt.apply(at));
      table.checkUnchanged(expectedModCount);
    }
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    OrderedTable<?, ?> table = bind();
    int half = remaining / 2;
    if (half == 0) {
      return null;
    }
    table.checkUnchanged(expectedModCount);
    OrderedSpliterator<T> front = new OrderedSpliterator<>(source, elementAt, distinct, reversed);
    front.bound = table;
    front.position = position;
    front.remaining = half;
    front.expectedModCount = expectedModCount;
    remaining -= half;
    if (table.extras.ring == null && table.end - table.first() == table.size()) {
      position += reversed ? -half : half;
    } else {
      for (int skipped = 0; skipped < half; skipped++) {
        position = step(table, position);
      }
    }
    return front;
  }

  @Override
  public long estimateSize() {
    bind();
    return remaining;
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED | (distinct ? DISTINCT : 0);
  }
}
