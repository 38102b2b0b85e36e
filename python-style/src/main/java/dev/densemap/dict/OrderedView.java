package dev.densemap.dict;

import dev.densemap.View;
import dev.densemap.core.ordered.OrderedSpliterator;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** A live view with one element for each entry of a table, in either direction. */
abstract class OrderedView<T extends @Nullable Object> implements View<T> {
  private final OrderedTable<?, ?> entries;
  final boolean reversed;

  OrderedView(OrderedTable<?, ?> entries, boolean reversed) {
    this.entries = entries;
    this.reversed = reversed;
  }

  abstract T elementAt(int position);

  @Override
  public int size() {
    return entries.size();
  }

  /** Returns an iterator that can remove entries. */
  @Override
  public Iterator<T> iterator() {
    return walk();
  }

  final Iterator<T> walk() {
    return new StrictWalk<>(entries, reversed) {
      @Override
      public T next() {
        return elementAt(advance());
      }
    };
  }

  @Override
  public Spliterator<T> spliterator() {
    return reversed
        ? View.super.spliterator()
        : new OrderedSpliterator<>(() -> entries, this::elementAt, false, false);
  }

  /** Returns the elements in order, as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return Repr.join(entries, "[", "]", text -> forEach(element -> text.add("" + element)));
  }
}
