package dev.densemap.core.ordered;

import static java.util.Objects.requireNonNull;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A late-binding, fail-fast spliterator over an ordered table. It splits by live entries, not by
 * positions, so halves are exact however the tombstones lie.
 *
 * @param <T> what the face makes of a position
 */
public final class OrderedSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private final OrderedTable<?, ?> table;
  private final IntFunction<T> elementAt;
  private final boolean distinct;
  private int position;
  private int remaining = -1;
  private int expectedModCount;

  /** Covers the whole table. Pass {@code keyed} if each element includes its key. */
  public OrderedSpliterator(OrderedTable<?, ?> table, IntFunction<T> elementAt, boolean keyed) {
    this.table = table;
    this.elementAt = elementAt;
    // Keys that a custom hasher tells apart may still be equal.
    distinct = keyed && !table.customHasher;
  }

  private void bind() {
    if (remaining < 0) {
      position = table.first();
      remaining = table.size();
      expectedModCount = table.modCount;
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    requireNonNull(action, "action");
    bind();
    if (remaining == 0) {
      return false;
    }
    table.checkUnchanged(expectedModCount);
    while (!table.isLive(position)) {
      position++;
    }
    remaining--;
    action.accept(elementAt.apply(position++));
    table.checkUnchanged(expectedModCount);
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    requireNonNull(action, "action");
    bind();
    int left = remaining;
    remaining = 0;
    table.checkUnchanged(expectedModCount);
    for (int at = position; left > 0; at++) {
      if (table.isLive(at)) {
        left--;
        action.accept(elementAt.apply(at));
        table.checkUnchanged(expectedModCount);
      }
    }
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    bind();
    int half = remaining / 2;
    if (half == 0) {
      return null;
    }
    table.checkUnchanged(expectedModCount);
    OrderedSpliterator<T> front = new OrderedSpliterator<>(table, elementAt, distinct);
    front.position = position;
    front.remaining = half;
    front.expectedModCount = expectedModCount;
    remaining -= half;
    if (table.end - table.first() == table.size()) {
      position += half;
    } else {
      for (int skipped = 0; skipped < half; position++) {
        skipped += table.isLive(position) ? 1 : 0;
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
