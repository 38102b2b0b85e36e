package dev.densemap.util;

import dev.densemap.Hasher;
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
final class ElementView<E extends @Nullable Object> extends SetView<E, Void, E, DenseHashSet<E>> {
  ElementView(DenseHashSet<E> set, boolean reversed) {
    super(set, reversed);
  }

  @Override
  E elementAt(int position) {
    return table().keyAt(position);
  }

  @Override
  int positionOf(@Nullable Object element) {
    return table().find(element);
  }

  @Override
  public int size() {
    return owner.size();
  }

  @Override
  public boolean add(E element) {
    return owner.add(element);
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public void addFirst(E element) {
    owner.addLast(element);
  }

  @Override
  public void addLast(E element) {
    owner.addFirst(element);
  }

  @Override
  public E getFirst() {
    return owner.getLast();
  }

  @Override
  public E getLast() {
    return owner.getFirst();
  }

  @Override
  public E removeFirst() {
    return owner.removeLast();
  }

  @Override
  public E removeLast() {
    return owner.removeFirst();
  }

  @Override
  public ReversibleSet<E> reversed() {
    return owner;
  }

  @Override
  public Iterator<E> iterator() {
    return new ViewIterator(ValueKind.NONE) {
      @Override
      public E next() {
        return table.keyAt(step(), ValueKind.NONE);
      }
    };
  }

  /** A subclass's streams show what its own {@code iterator} and {@code size} do. */
  @Override
  public Spliterator<E> spliterator() {
    if (!owner.isSubclass()) {
      return super.spliterator();
    }
    Set<E> shown = reversed ? this : owner;
    int distinct = table().hasher() == Hasher.natural() ? Spliterator.DISTINCT : 0;
    return Spliterators.spliterator(shown, Spliterator.ORDERED | distinct);
  }
}
