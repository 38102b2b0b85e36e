package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.core.ordered.OrderedSpliterator;
import dev.densemap.core.ordered.OrderedTable;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A live collection with one element for each entry of a table. */
abstract class TableView<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends AbstractCollection<T> {
  final OrderedTable<K, V> table;

  TableView(OrderedTable<K, V> table) {
    this.table = table;
  }

  abstract T elementAt(int position);

  /** Returns the first position that has this element, or -1. */
  abstract int positionOf(@Nullable Object element);

  @Override
  public final int size() {
    return table.size();
  }

  @Override
  public final boolean isEmpty() {
    return table.size() == 0;
  }

  @Override
  public final void clear() {
    table.clear();
  }

  @Override
  public final boolean contains(@Nullable Object element) {
    return positionOf(element) >= 0;
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    int position = positionOf(element);
    if (position >= 0) {
      table.removeAt(position);
    }
    return position >= 0;
  }

  @Override
  public final boolean removeIf(Predicate<? super T> test) {
    requireNonNull(test, "test");
    return table.removeIf(position -> test.test(elementAt(position))) > 0;
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return removeIf(elements::contains);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    requireNonNull(elements, "elements");
    return removeIf(element -> !elements.contains(element));
  }

  @Override
  public final void forEach(Consumer<? super T> action) {
    requireNonNull(action, "action");
    int expected = table.modCount();
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      action.accept(elementAt(position));
      table.checkUnchanged(expected);
    }
  }

  @Override
  public final Spliterator<T> spliterator() {
    return new OrderedSpliterator<>(() -> table, this::elementAt, this instanceof Set, false);
  }
}
