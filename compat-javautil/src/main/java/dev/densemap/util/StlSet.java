package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Lookup;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code std::unordered_set} surface of {@link DenseHashSet}. */
abstract class StlSet<E extends @Nullable Object> extends Container<E, Void> {
  /** Protected, or a subclass of the set in another package could not be deserialized. */
  protected StlSet() {
    super(false);
  }

  private SetCursor<E> cursor(int position) {
    return new SetCursor<>(table, position);
  }

  /** Returns a cursor to the oldest element, or the end if there is none. */
  public SetCursor<E> begin() {
    return cursor(table.first());
  }

  /** Returns the cursor past the newest element. */
  public SetCursor<E> end() {
    return cursor(-1);
  }

  /** Returns {@link #begin()}: no cursor of a set can write. */
  public SetCursor<E> cbegin() {
    return begin();
  }

  /** Returns {@link #end()}: no cursor of a set can write. */
  public SetCursor<E> cend() {
    return end();
  }

  /** Returns a cursor to the element, or the end if it is absent. */
  public SetCursor<E> find(@Nullable Object element) {
    return cursor(table.find(element));
  }

  /** Returns a cursor to the element that the probe describes, or the end. */
  public <Q extends @Nullable Object> SetCursor<E> find(
      Q probe, Lookup<? super Q, ? super E> lookup) {
    return cursor(locate(probe, lookup));
  }

  /** Returns the range of the element, which is empty and at the end if it is absent. */
  public Range<SetCursor<E>> equalRange(@Nullable Object element) {
    SetCursor<E> first = find(element);
    return new Range<>(first, first.isEnd() ? first : first.next());
  }

  /** Adds the element unless an equal one is present. */
  public InsertResult<SetCursor<E>> insert(E element) {
    int hash = table.hash(element);
    int found = table.find(element, hash);
    return new InsertResult<>(cursor(found < 0 ? table.append(element, hash) : found), found < 0);
  }

  /**
   * Adds an element that must be new, and returns its cursor.
   *
   * @throws IllegalArgumentException if it is present
   */
  public SetCursor<E> insertNew(E element) {
    InsertResult<SetCursor<E>> result = insert(element);
    if (!result.inserted()) {
      throw alreadyPresent(element);
    }
    return result.cursor();
  }

  /** Returns the stored element that equals this one, after adding this one if there is none. */
  public E intern(E element) {
    return insert(element).cursor().key();
  }

  /** Does what {@link #insert} does: in Java the element is already built. */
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
    int hash = table.hash(probe, lookup);
    int position = table.find(probe, hash, lookup);
    boolean absent = position < 0;
    if (absent) {
      position = table.append(buildKey(probe, hash, lookup, make), hash);
    }
    return new InsertResult<>(cursor(position), absent);
  }

  /**
   * Erases the cursor's element without hashing, and returns a cursor to the next.
   *
   * @throws IllegalArgumentException if the cursor is another table's
   * @throws java.util.NoSuchElementException if it is the end
   * @throws java.util.ConcurrentModificationException if it is stale
   */
  public SetCursor<E> eraseAt(SetCursor<E> cursor) {
    return cursor(erasePlace(cursor));
  }

  /**
   * Erases from {@code first} up to but not including {@code last}, in time linear in the range,
   * and returns a cursor equal to {@code last}.
   *
   * @throws IllegalArgumentException if a cursor is another table's, or the range is backwards
   * @throws java.util.ConcurrentModificationException if a cursor is stale
   */
  public SetCursor<E> eraseRange(SetCursor<E> first, SetCursor<E> last) {
    return cursor(erasePlaces(first, last));
  }

  /** Erases the elements that pass the test, in O(n), and returns how many. */
  public int eraseIf(Predicate<? super E> test) {
    requireNonNull(test, "test");
    return table.removeIf(position -> test.test(table.keyAt(position)));
  }

  /** Removes the element, and returns the stored one, or {@code null} if it is absent. */
  public @Nullable E extract(@Nullable Object element) {
    int position = table.find(element);
    return position < 0 ? null : take(position);
  }

  final E take(int position) {
    E element = table.keyAt(position);
    table.removeAt(position);
    return element;
  }

  /**
   * Moves here each element of the source that this lacks, and leaves the rest, in time linear in
   * the source. The hashers may differ. Merging a set with itself changes nothing.
   */
  public void merge(DenseHashSet<? extends E> source) {
    takeAbsent(source.table);
  }

  /** Exchanges elements and options with the other set. */
  public void swap(DenseHashSet<E> other) {
    table.swap(other.table);
  }

  /** Drops this set's elements and takes the other's, with its options, leaving it empty. */
  public void moveFrom(DenseHashSet<E> other) {
    table.moveFrom(other.table);
  }
}
