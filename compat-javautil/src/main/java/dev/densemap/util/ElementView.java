package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableIterator;
import dev.densemap.core.ordered.ValueKind;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a set. Reversed, it is the set's {@code reversed()} view. In order, it only lends
 * the set its bulk methods, and no user sees it.
 */
final class ElementView<E extends @Nullable Object> extends SetView<E, Void, E> {
  private final DenseHashSet<E> set;

  ElementView(DenseHashSet<E> set, boolean reversed) {
    super(reversed);
    this.set = set;
  }

  @Override
  OrderedTable<E, Void> table() {
    return set.table();
  }

  @Override
  E elementAt(int position) {
    return set.table().keyAt(position);
  }

  @Override
  int positionOf(@Nullable Object element) {
    return set.table().find(element);
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean add(E element) {
    return set.add(element);
  }

  @Override
  public void clear() {
    set.table().clear();
  }

  @Override
  public void addFirst(E element) {
    set.addLast(element);
  }

  @Override
  public void addLast(E element) {
    set.addFirst(element);
  }

  @Override
  public E getFirst() {
    return set.getLast();
  }

  @Override
  public E getLast() {
    return set.getFirst();
  }

  @Override
  public E removeFirst() {
    return set.removeLast();
  }

  @Override
  public E removeLast() {
    return set.removeFirst();
  }

  @Override
  public ReversibleSet<E> reversed() {
    return set;
  }

  @Override
  public Iterator<E> iterator() {
    return new Elements<>(set, reversed);
  }

  /** A subclass's streams show what its own {@code iterator} and {@code size} do. */
  @Override
  public Spliterator<E> spliterator() {
    if (!set.isSubclass()) {
      return super.spliterator();
    }
    Set<E> shown = reversed ? this : set;
    int distinct = set.table().hasher() == Hasher.natural() ? Spliterator.DISTINCT : 0;
    return Spliterators.spliterator(shown, Spliterator.ORDERED | distinct);
  }

  /** An iterator over a set, which fails fast even if it began on the shared blank table. */
  static final class Elements<E extends @Nullable Object> extends TableIterator<E> {
    private final SetBase<E> set;
    private final OrderedTable<E, Void> table;

    Elements(SetBase<E> set, boolean reversed) {
      super(set.table(), ValueKind.NONE, reversed);
      this.set = set;
      table = set.table();
    }

    @Override
    public E next() {
      if (!hasNext()) {
        set.table().checkUnchanged(table.modCount());
      }
      return table.keyAt(advance(), ValueKind.NONE);
    }
  }
}
