package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Lookup;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code std::unordered_set} surface of {@link DenseHashSet}. */
abstract class StlSet<E extends @Nullable Object> extends CommonSet<E> {
  /** Protected, or a subclass of the set in another package could not be deserialized. */
  protected StlSet() {}

  /** Returns {@link #begin() begin()}: no cursor of a set can write. */
  public SetCursor<E> cbegin() {
    return begin();
  }

  /** Returns {@link #end() end()}: no cursor of a set can write. */
  public SetCursor<E> cend() {
    return end();
  }

  /** Adds the element unless an equal one is present. */
  public InsertResult<SetCursor<E>> insert(E element) {
    int hash = table().hash(element);
    int found = table().find(element, hash);
    return new InsertResult<>(
        cursor(found < 0 ? ownTable().append(element, hash) : found), found < 0);
  }

  /**
   * Adds an element that must be new, and returns its cursor.
   *
   * @throws IllegalArgumentException if it is present
   */
  public SetCursor<E> insertNew(E element) {
    InsertResult<SetCursor<E>> result = insert(element);
    if (!result.inserted()) {
      throw Tables.alreadyPresent(element);
    }
    return result.cursor();
  }

  /** Returns the stored element that equals this one, after adding this one if there is none. */
  public E intern(E element) {
    return insert(element).cursor().key();
  }

  /** Does what {@link #insert insert} does: in Java the element is already built. */
  public InsertResult<SetCursor<E>> emplace(E element) {
    return insert(element);
  }

  /**
   * Adds the element that the probe describes unless it is present. Only then is it built, by a
   * function that must not change the set.
   *
   * @throws IllegalArgumentException if the element built is not the one that the probe describes
   */
  public <Q extends @Nullable Object> InsertResult<SetCursor<E>> emplace(
      Q probe, Lookup<? super Q, ? super E> lookup, Function<? super Q, ? extends E> make) {
    requireNonNull(make, "make");
    int hash = table().hash(probe, lookup);
    int position = table().find(probe, hash, lookup);
    boolean absent = position < 0;
    if (absent) {
      position = ownTable().append(table().buildKey(probe, hash, lookup, make), hash);
    }
    return new InsertResult<>(cursor(position), absent);
  }

  /** Erases the elements that pass the test, in O(n), and returns how many. */
  public int eraseIf(Predicate<? super E> test) {
    requireNonNull(test, "test");
    return table().removeIf(position -> test.test(table().keyAt(position)));
  }

  /**
   * Removes the element, and returns the stored one, or {@code null} if it is absent. Given one of
   * this set's cursors, it extracts that element.
   */
  public @Nullable E extract(@Nullable Object element) {
    int position = Tables.locateKeyOrCursor(table(), element);
    return position < 0 ? null : take(position);
  }

  /**
   * Does what {@link #extract(Object) extract(Object)} does, for the element that the probe
   * describes.
   */
  public <Q extends @Nullable Object> @Nullable E extract(
      Q probe, Lookup<? super Q, ? super E> lookup) {
    int position = table().find(probe, lookup);
    return position < 0 ? null : take(position);
  }

  final E take(int position) {
    E element = table().keyAt(position);
    table().removeAt(position);
    return element;
  }

  /**
   * Moves here each element of the source that this lacks, and leaves the rest, in time linear in
   * the source. The hashers may differ. Merging a set with itself changes nothing.
   */
  public void merge(DenseHashSet<? extends E> source) {
    if (source.table().size() > 0) {
      Tables.moveAbsent(ownTable(), source.table());
    }
  }
}
