package dev.densemap.util;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.densemap.Hasher;
import dev.densemap.KeyedSet;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.EndAndPlacement.Placement;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@code HashSet} and {@code LinkedHashSet} that stores no values, and also has
 * the calls of C++'s {@code std::unordered_set}. It iterates in insertion order, and on Java 21 and
 * later it is a {@code SequencedSet}.
 *
 * <p>An element may be {@code null}. Adding one that is present keeps its place. Iterators fail
 * fast. A call hashes its element once. Any number of threads may read a set that none is writing.
 *
 * <p>In a subclass, an overridden method is called wherever {@code LinkedHashSet} would call it.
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
    implements Set<E>, ReversibleSet<E>, KeyedSet<E>, Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  /** Makes an empty set, which owns no array until its first insert. */
  public DenseHashSet() {}

  /**
   * Makes an empty set whose first insert allocates room for this many elements.
   *
   * @throws IllegalArgumentException if the capacity is negative or above {@link #maxSize()}
   */
  @JsonIgnore
  public DenseHashSet(int initialCapacity) {
    table = OrderedTable.blank(ValueKind.NONE, initialCapacity);
  }

  /**
   * Makes an empty set as {@link #DenseHashSet(int)} does, with this {@linkplain
   * #maxLoadFactor(float) maximum load factor}.
   *
   * @throws IllegalArgumentException if the capacity is out of range or the factor is not above 0
   */
  public DenseHashSet(int initialCapacity, float loadFactor) {
    table = Tables.with(ValueKind.NONE, initialCapacity, loadFactor, false);
  }

  /** Makes a set with the default options, and passes these elements to {@link #addAll}. */
  @SuppressWarnings("this-escape") // HashSet's constructor calls a subclass's add too.
  public DenseHashSet(Collection<? extends E> source) {
    int count = source.size();
    // A list may repeat itself, and one of our own sets brings its arrays.
    if (count > 0 && source instanceof Set && !(source instanceof CommonSet)) {
      ownTable().expect(count);
    }
    addAll(source);
  }

  /** Makes an empty set with these options. */
  public DenseHashSet(Options<? super E> options) {
    table = Tables.with(ValueKind.NONE, options, false);
  }

  /**
   * Returns an empty set that takes this many elements without growing.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxSize()}
   */
  public static <E extends @Nullable Object> DenseHashSet<E> newHashSet(int count) {
    return new DenseHashSet<>(count);
  }

  /** Does what {@link #newHashSet} does, under the name that {@code LinkedHashSet} has for it. */
  public static <E extends @Nullable Object> DenseHashSet<E> newLinkedHashSet(int count) {
    return new DenseHashSet<>(count);
  }

  private ElementView<E> view() {
    return new ElementView<>(this, false);
  }

  /** Returns whether the element is present. One of the wrong type is absent. */
  @Override
  public boolean contains(@Nullable Object element) {
    OrderedTable<E, Void> table = this.table;
    return table != null && table.find(element) >= 0;
  }

  /** Returns {@link #contains(Object)}, under the name that every {@code Keyed} has. */
  @Override
  public boolean has(@Nullable Object element) {
    return contains(element);
  }

  /** Adds the element at the end unless it is present, and returns whether it did. */
  @Override
  public boolean add(E element) {
    OrderedTable<E, Void> table = this.table;
    if (table != null && !table.isShared()) {
      return table.add(element);
    }
    int hash = table().hash(element);
    if (table().isShared()) {
      this.table = table().startedWith(element, hash, null);
      return true;
    }
    return table().add(element, hash);
  }

  /** Removes the element, and returns whether it was present. */
  @Override
  public boolean remove(@Nullable Object element) {
    return table().discard(element);
  }

  /** Does what {@link #remove} does, under the name that every {@code Keyed} has. */
  @Override
  public boolean discard(@Nullable Object element) {
    return remove(element);
  }

  /** Returns what decides whether two elements are the same. */
  @Override
  public Hasher<? super E> hasher() {
    return table().hasher();
  }

  /** Returns this set. */
  @Override
  public Set<E> asSet() {
    return this;
  }

  /**
   * @throws NoSuchElementException {@inheritDoc}
   */
  @Override
  public E getFirst() {
    return table().keyAt(Tables.existing(table().first()));
  }

  /**
   * @throws NoSuchElementException {@inheritDoc}
   */
  @Override
  public E getLast() {
    return table().keyAt(Tables.existing(table().last()));
  }

  /**
   * @throws NoSuchElementException {@inheritDoc}
   */
  @Override
  public E removeFirst() {
    return take(Tables.existing(table().first()));
  }

  /**
   * @throws NoSuchElementException {@inheritDoc}
   */
  @Override
  public E removeLast() {
    return take(Tables.existing(table().last()));
  }

  /** Makes the element the first, whether or not it was present, in amortised O(1). */
  @Override
  public void addFirst(E element) {
    Tables.place(ownTable(), element, Placement.FIRST);
  }

  /** Makes the element the last, whether or not it was present, in amortised O(1). */
  @Override
  public void addLast(E element) {
    Tables.place(ownTable(), element, Placement.LAST);
  }

  /**
   * Returns a live view in the opposite order. What {@code add} adds through it comes first there.
   */
  @Override
  public ReversibleSet<E> reversed() {
    return new ElementView<>(this, true);
  }

  /** Calls {@link #add} with each element, and returns whether any was new. */
  @Override
  public boolean addAll(Collection<? extends E> elements) {
    if (elements instanceof CommonSet<? extends E> dense && !dense.isSubclass() && !isSubclass()) {
      int before = table().size();
      return dense.table().size() > 0 && Tables.refill(ownTable(), dense.table()).size() > before;
    }
    return super.addAll(elements);
  }

  /** Removes these elements, iterating over the smaller side unless the hashers differ. */
  @Override
  public boolean removeAll(Collection<?> elements) {
    return (isSubclass() && view().agreesWith(elements))
        ? shrunkIf(super.removeAll(elements))
        : view().removeAll(elements);
  }

  /** Keeps only these elements, with one test for each element of this set. */
  @Override
  public boolean retainAll(Collection<?> elements) {
    return (isSubclass() && view().agreesWith(elements))
        ? shrunkIf(super.retainAll(elements))
        : view().retainAll(elements);
  }

  /** Removes the elements that pass the test, in O(n), and returns whether there were any. */
  @Override
  public boolean removeIf(Predicate<? super E> test) {
    return isSubclass() ? shrunkIf(super.removeIf(test)) : eraseIf(test) > 0;
  }

  /** A subclass's bulk removals go through its iterator, which never shrinks the table. */
  private boolean shrunkIf(boolean changed) {
    if (changed) {
      table().shrinkIfSparse();
    }
    return changed;
  }

  /** Calls the action with each element in order, in O(n). */
  @Override
  public void forEach(Consumer<? super E> action) {
    if (isSubclass()) {
      super.forEach(action);
    } else {
      view().forEach(action);
    }
  }

  /** Returns an iterator over the elements in order, which fails fast and can remove. */
  @Override
  public Iterator<E> iterator() {
    return view().iterator();
  }

  /** Returns a late-binding, ordered and sized spliterator that splits into exact halves. */
  @Override
  public Spliterator<E> spliterator() {
    return view().spliterator();
  }

  /** Returns a sequential stream of the elements in order. */
  @Override
  public Stream<E> stream() {
    return StreamSupport.stream(spliterator(), false);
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

  /** Returns a shallow copy of this set's own class, with the same order and options, in O(n). */
  @Override
  @SuppressWarnings("unchecked")
  public DenseHashSet<E> clone() {
    try {
      DenseHashSet<E> clone = (DenseHashSet<E>) super.clone();
      clone.table = Tables.refill(Tables.with(ValueKind.NONE, table().options(), false), table());
      return clone;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns whether the other is a set with the same elements, in any order, in O(n). */
  @Override
  @SuppressWarnings("UndefinedEquals") // The view is a Set.
  public boolean equals(@Nullable Object other) {
    return (other instanceof Set<?> set && !view().agreesWith(set))
        ? view().equals(set)
        : super.equals(other);
  }

  /** Returns the sum of the elements' hash codes, in O(n). */
  @Override
  public int hashCode() {
    return super.hashCode();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new OrderedTable<>(ValueKind.NONE);
    SerialForm.read(in, this, table);
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.noData(this);
  }
}
