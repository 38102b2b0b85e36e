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
 * @param <T> what the view makes of a position
 */
public final class OrderedSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private final Supplier<? extends OrderedTable<?, ?>> source;
  private final IntFunction<T> elementAt;
  private final boolean distinct;
  private final boolean reversed;
  private @Nullable OrderedTable<?, ?> bound;
  private int position = -1;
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
    distinct = keyed && source.get().rare.hasher == null;
  }

  private OrderedTable<?, ?> bind() {
    if (bound == null) {
      bound = source.get();
      remaining = bound.size();
      expectedModCount = bound.modCount();
    }
    return bound;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    return visit(1, action) > 0;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    visit(Integer.MAX_VALUE, action);
  }

  /** Passes on at most this many elements, and returns how many. */
  private int visit(int limit, Consumer<? super T> action) {
    requireNonNull(action, "action");
    OrderedTable<?, ?> table = bind();
    int count = Math.min(limit, remaining);
    remaining -= count;
    if (count > 0) {
      table.checkUnchanged(expectedModCount);
    }
    for (int left = count; left > 0; left--) {
      position = table.stepToEntry(position, reversed);
      action.accept(elementAt.apply(position));
      table.checkUnchanged(expectedModCount);
    }
    return count;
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
    if (!table.followsLinks() && table.end - table.first() == table.size()) {
      position = table.step(position, reversed) + (reversed ? 1 - half : half - 1);
    } else {
      for (int skipped = 0; skipped < half; skipped++) {
        position = table.stepToEntry(position, reversed);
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
