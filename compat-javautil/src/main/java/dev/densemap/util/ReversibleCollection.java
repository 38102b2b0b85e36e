package dev.densemap.util;

import org.jspecify.annotations.Nullable;

/**
 * A collection with two ends. It has the methods of {@code java.util.SequencedCollection}, and on
 * Java 21 and later it extends that interface.
 *
 * @param <E> the type of element
 */
public interface ReversibleCollection<E extends @Nullable Object>
    extends Sequenced.AsCollection<E> {
  /** Returns a live view in the opposite order. */
  ReversibleCollection<E> reversed();

  /**
   * Puts the element first.
   *
   * @throws UnsupportedOperationException in a view of a map
   */
  void addFirst(E element);

  /**
   * Puts the element last.
   *
   * @throws UnsupportedOperationException in a view of a map
   */
  void addLast(E element);

  /**
   * Returns the first element.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  E getFirst();

  /**
   * Returns the last element.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  E getLast();

  /**
   * Removes and returns the first element.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  E removeFirst();

  /**
   * Removes and returns the last element.
   *
   * @throws java.util.NoSuchElementException if there is none
   */
  E removeLast();
}
