package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.KeyedSet;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@code HashSet} that iterates in insertion order and stores no values, and also
 * has the calls of C++'s {@code std::unordered_set}.
 *
 * <p>An element may be {@code null}. Adding one that is present keeps its place. Iterators fail
 * fast. A call hashes its element once. Any number of threads may read a set that none is writing.
 *
 * <p><b>Under a custom hasher</b>, everything that takes an element or a collection of them goes by
 * that hasher. The set {@link #equals} another of its size whose every element it contains, which
 * may be one-sided if their hashers differ. {@link #hashCode} keeps the formula of {@code Set}, on
 * the elements' own hash codes, so sets that only the hasher makes equal can differ in it. Do not
 * use those as keys.
 *
 * @param <E> the type of element
 */
public class DenseHashSet<E extends @Nullable Object> extends StlSet<E>
    implements Set<E>, KeyedSet<E>, Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes an empty set, which owns no array until its first insert. */
  public DenseHashSet() {}

  /**
   * Makes an empty set whose first insert allocates room for this many elements.
   *
   * @throws IllegalArgumentException if the capacity is negative or above {@link #maxSize()}
   */
  public DenseHashSet(int initialCapacity) {
    table.reserveLazily(initialCapacity);
  }

  /**
   * Makes an empty set as {@link #DenseHashSet(int)} does, with this {@linkplain
   * #maxLoadFactor(float) maximum load factor}.
   *
   * @throws IllegalArgumentException if the capacity is out of range or the factor is not above 0
   */
  public DenseHashSet(int initialCapacity, float loadFactor) {
    presize(table, initialCapacity, loadFactor);
  }

  /** Makes a set with the default options and these elements, in their order, in O(n). */
  public DenseHashSet(Collection<? extends E> source) {
    if (source instanceof DenseHashSet<? extends E> dense
        && source.getClass() == DenseHashSet.class) {
      table.putAll(dense.table);
    } else {
      table.expect(source instanceof Set ? source.size() : 0);
      source.forEach(table::add);
    }
  }

  /** Makes an empty set with these options. */
  public DenseHashSet(Options<? super E> options) {
    table.configure(options);
  }

  private KeyView<E, Void> view() {
    return new KeyView<>(table);
  }

  @Override
  public boolean has(@Nullable Object element) {
    return contains(element);
  }

  @Override
  public boolean add(E element) {
    return table.add(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return table.discard(element);
  }

  @Override
  public boolean discard(@Nullable Object element) {
    return remove(element);
  }

  @Override
  public Hasher<? super E> hasher() {
    return table.hasher();
  }

  /** Returns this set. */
  @Override
  public Set<E> asSet() {
    return this;
  }

  /**
   * Returns the oldest element.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E getFirst() {
    return table.keyAt(existing(table.first()));
  }

  /**
   * Returns the newest element.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E getLast() {
    return table.keyAt(existing(table.last()));
  }

  /**
   * Removes and returns the oldest element.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E removeFirst() {
    return take(existing(table.first()));
  }

  /**
   * Removes and returns the newest element.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E removeLast() {
    return take(existing(table.last()));
  }

  private static int existing(int position) {
    if (position < 0) {
      throw new NoSuchElementException("the set is empty");
    }
    return position;
  }

  /** Adds the element as the newest, or makes it the newest if it is present. */
  public void addLast(E element) {
    int hash = table.hash(element);
    int position = table.find(element, hash);
    if (position < 0) {
      table.append(element, hash);
    } else {
      table.moveToEnd(position);
    }
  }

  /** Returns whether each of these elements is present, in time linear in their number. */
  @Override
  public boolean containsAll(Collection<?> elements) {
    return view().containsAll(elements);
  }

  /** Calls {@link #add} with each element, and returns whether any was new. */
  @Override
  public boolean addAll(Collection<? extends E> elements) {
    boolean changed = false;
    for (E element : elements) {
      changed |= add(element);
    }
    return changed;
  }

  /** Removes these elements, walking the smaller side unless the hashers differ. */
  @Override
  public boolean removeAll(Collection<?> elements) {
    return view().removeAll(elements);
  }

  /** Keeps only these elements, with one test for each element of this set. */
  @Override
  public boolean retainAll(Collection<?> elements) {
    return view().retainAll(elements);
  }

  /** Removes the elements that pass the test, in O(n). */
  @Override
  public boolean removeIf(Predicate<? super E> test) {
    return eraseIf(test) > 0;
  }

  /** Calls the action with each element in order, in O(n). */
  @Override
  public void forEach(Consumer<? super E> action) {
    view().forEach(action);
  }

  @Override
  public Iterator<E> iterator() {
    return view().iterator();
  }

  /** Returns a late-binding, ordered and sized spliterator that splits into exact halves. */
  @Override
  public Spliterator<E> spliterator() {
    return view().spliterator();
  }

  @Override
  public Stream<E> stream() {
    return view().stream();
  }

  /** Copies the elements in order, in O(n). */
  @Override
  public @Nullable Object[] toArray() {
    return view().toArray();
  }

  /** Copies the elements in order, in O(n), into the array if they fit and a new one if not. */
  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return view().toArray(array);
  }

  /** Returns a shallow copy with the same order and options, in O(n). */
  public DenseHashSet<E> copy() {
    return copy(table.options());
  }

  /**
   * Returns a shallow copy under other options, in O(n). Of elements that the new hasher cannot
   * tell apart, the first is kept.
   */
  public DenseHashSet<E> copy(Options<? super E> options) {
    DenseHashSet<E> copy = new DenseHashSet<>(options);
    copy.table.putAll(table);
    return copy;
  }

  /** Returns a shallow copy of this set's own class, with the same order and options, in O(n). */
  @Override
  @SuppressWarnings("unchecked")
  public DenseHashSet<E> clone() {
    try {
      DenseHashSet<E> clone = (DenseHashSet<E>) super.clone();
      clone.unshare();
      return clone;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns whether the other is a set with the same elements, in any order, in O(n). */
  @Override
  @SuppressWarnings("UndefinedEquals") // The view is a Set.
  public boolean equals(@Nullable Object other) {
    return other == this || view().equals(other);
  }

  /** Returns the sum of the elements' hash codes, in O(n). */
  @Override
  public int hashCode() {
    return view().hashCode();
  }

  /** Returns the elements in order, as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (E element : this) {
      text.add(element == this ? "(this Collection)" : String.valueOf(element));
    }
    return text.toString();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.read(in, table);
  }
}
