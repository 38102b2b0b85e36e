package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.core.hooks.KotlinGuard;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code std::unordered_set} surface of {@link DenseHashSet}. */
abstract class StlSet<E extends @Nullable Object> extends SetBase<E> {
  /** Protected, or a subclass of the set in another package could not be deserialized. */
  protected StlSet() {}

  /** Returns whether the element that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean contains(
      Q probe, Lookup<? super Q, ? super E> lookup) {
    return Tables.locate(table(), probe, lookup) >= 0;
  }

  /** Returns 1 if the element is present, otherwise 0. */
  public int count(@Nullable Object element) {
    KotlinGuard.checkCounted(element, this);
    return table().find(element) >= 0 ? 1 : 0;
  }

  /**
   * Removes the element, and returns 1 if it was present, otherwise 0. Given one of this table's
   * cursors, it erases there, as {@link #eraseAt} does.
   */
  public int erase(@Nullable Object element) {
    return Tables.erase(table(), Tables.locateKeyOrCursor(table(), element));
  }

  /** Removes the element that the probe describes, and returns 1 if it was present, otherwise 0. */
  public <Q extends @Nullable Object> int erase(Q probe, Lookup<? super Q, ? super E> lookup) {
    return Tables.erase(table(), Tables.locate(table(), probe, lookup));
  }

  /** Returns the hasher. */
  public Hasher<? super E> hashFunction() {
    return table().hasher();
  }

  /** Returns the test of whether two elements, which may be {@code null}, are the same element. */
  public BiPredicate<E, E> keyEq() {
    return Tables.keyEq(table().hasher());
  }

  /** Returns a cursor to the first element, or the end if there is none. */
  public SetCursor<E> begin() {
    return cursor(table().first());
  }

  /** Returns the cursor past the last element. It is always the same object. */
  public SetCursor<E> end() {
    return cursor(-1);
  }

  /** Returns {@link #begin() begin()}: no cursor of a set can write. */
  public SetCursor<E> cbegin() {
    return begin();
  }

  /** Returns {@link #end() end()}: no cursor of a set can write. */
  public SetCursor<E> cend() {
    return end();
  }

  /** Returns a cursor to the element, or the end if it is absent. */
  public SetCursor<E> find(@Nullable Object element) {
    return cursor(table().find(element));
  }

  /** Returns a cursor to the element that the probe describes, or the end. */
  public <Q extends @Nullable Object> SetCursor<E> find(
      Q probe, Lookup<? super Q, ? super E> lookup) {
    return cursor(Tables.locate(table(), probe, lookup));
  }

  /** Returns the range of the element, which is empty and at the end if it is absent. */
  public Range<SetCursor<E>> equalRange(@Nullable Object element) {
    SetCursor<E> first = find(element);
    return new Range<>(first, first.isEnd() ? first : first.next());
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

  /**
   * Erases the cursor's element without hashing, and returns a cursor to the next.
   *
   * @throws IllegalArgumentException if the cursor is another table's
   * @throws java.util.NoSuchElementException if it is the end
   * @throws java.util.ConcurrentModificationException if it is stale
   */
  public SetCursor<E> eraseAt(SetCursor<E> cursor) {
    return cursor(Tables.eraseAt(table(), cursor));
  }

  /**
   * Erases from {@code first} up to but not including {@code last}, in time linear in the range,
   * and returns a cursor equal to {@code last}.
   *
   * @throws IllegalArgumentException if a cursor is another table's, or the range is backwards
   * @throws java.util.ConcurrentModificationException if a cursor is stale
   */
  public SetCursor<E> eraseRange(SetCursor<E> first, SetCursor<E> last) {
    return cursor(Tables.eraseRange(table(), first, last));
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
    int position = Tables.locate(table(), probe, lookup);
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

  /** Exchanges elements and options with the other set. */
  public void swap(DenseHashSet<E> other) {
    ownTable().swap(other.ownTable());
  }

  /** Drops this set's elements and takes the other's, with its options, leaving it empty. */
  public void moveFrom(DenseHashSet<E> other) {
    ownTable().moveFrom(other.ownTable());
  }
}
