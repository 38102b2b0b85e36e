package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Storage;
import dev.densemap.core.ordered.OrderedSpliterator;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableIterator;
import dev.densemap.core.ordered.ValueKind;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A live collection with one element for each entry of a table, in either order. It holds the map
 * or the set and not the table, which the first write replaces.
 */
abstract class TableView<
        K extends @Nullable Object,
        V extends @Nullable Object,
        T extends @Nullable Object,
        O extends Storage>
    extends AbstractCollection<T> implements ReversibleCollection<T> {
  final O owner;
  final boolean reversed;

  TableView(O owner, boolean reversed) {
    this.owner = owner;
    this.reversed = reversed;
  }

  final OrderedTable<K, V> table() {
    return Tables.of(owner);
  }

  abstract T elementAt(int position);

  /** Returns the element in a form that no later change to the table reaches. */
  T detachedAt(int position) {
    return elementAt(position);
  }

  /** Returns the first position in this view's order that has the element, or -1. */
  abstract int positionOf(@Nullable Object element);

  /** Returns the position of this view's last element or its first, which there must be. */
  private int end(boolean last) {
    return Tables.existing(table().step(-1, last != reversed));
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public void clear() {
    owner.clear();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return positionOf(element) >= 0;
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    return table().removeFound(positionOf(element));
  }

  @Override
  public final boolean removeIf(Predicate<? super T> test) {
    requireNonNull(test, "test");
    return reversed
        ? super.removeIf(test)
        : table().removeIf(position -> test.test(elementAt(position))) > 0;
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
  public void addFirst(T element) {
    throw cannotAdd();
  }

  @Override
  public void addLast(T element) {
    throw cannotAdd();
  }

  static UnsupportedOperationException cannotAdd() {
    return new UnsupportedOperationException("a view cannot add to its map");
  }

  @Override
  public T getFirst() {
    return elementAt(end(false));
  }

  @Override
  public T getLast() {
    return elementAt(end(true));
  }

  @Override
  public T removeFirst() {
    return take(end(false));
  }

  @Override
  public T removeLast() {
    return take(end(true));
  }

  private T take(int position) {
    T element = detachedAt(position);
    table().removeAt(position);
    return element;
  }

  @Override
  public final void forEach(Consumer<? super T> action) {
    requireNonNull(action, "action");
    OrderedTable<K, V> table = table();
    int expected = table.modCount();
    for (int at = table.step(-1, reversed); at >= 0; at = table.step(at, reversed)) {
      action.accept(elementAt(at));
      table.checkUnchanged(expected);
    }
  }

  @Override
  public final @Nullable Object[] toArray() {
    return toArray(new Object[table().size()]);
  }

  @Override
  @SuppressWarnings("NullAway") // The contract marks the end with null.
  public final <A extends @Nullable Object> A[] toArray(A[] array) {
    OrderedTable<K, V> table = table();
    int size = table.size();
    if (array.length > size) {
      array[size] = null;
    }
    A[] target = array.length < size ? Arrays.copyOf(array, size) : array;
    for (int i = 0, position = -1; i < size; i++) {
      position = table.stepToEntry(position, reversed);
      ((Object[]) target)[i] = elementAt(position);
    }
    return target;
  }

  @Override
  public Spliterator<T> spliterator() {
    return new OrderedSpliterator<>(this::table, this::elementAt, this instanceof Set, reversed);
  }

  /** An iterator that fails fast even if it began on the shared blank table. */
  abstract class ViewIterator extends TableIterator<T> {
    final OrderedTable<K, V> table = table();

    ViewIterator(ValueKind kind) {
      super(table(), kind, reversed);
    }

    /** Steps to the next entry and returns its position. */
    final int step() {
      if (!hasNext()) {
        table().checkUnchanged(table.modCount());
      }
      return advance();
    }
  }
}
