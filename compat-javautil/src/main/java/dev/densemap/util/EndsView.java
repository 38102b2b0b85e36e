package dev.densemap.util;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A sequenced view of a reversed map. It reaches the ends through the map's own four methods, so
 * that a subclass that overrides one of them sees these calls, as it would in the JDK.
 *
 * @param <T> a key, a value or an entry
 */
class EndsView<K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends AbstractCollection<T> implements ReversibleCollection<T> {
  private final ReversibleMap<K, V> map;
  private final Function<Map.Entry<K, V>, T> part;
  private final Function<ReversibleMap<K, V>, ReversibleCollection<T>> viewOf;

  EndsView(
      ReversibleMap<K, V> map,
      Function<Map.Entry<K, V>, T> part,
      Function<ReversibleMap<K, V>, ReversibleCollection<T>> viewOf) {
    this.map = map;
    this.part = part;
    this.viewOf = viewOf;
  }

  /** Returns a view in this order that serves all but the ends. */
  final ReversibleCollection<T> middle() {
    return reversed().reversed();
  }

  @Override
  public ReversibleCollection<T> reversed() {
    return viewOf.apply(map.reversed());
  }

  private T partOf(Map.@Nullable Entry<K, V> end) {
    if (end == null) {
      throw new NoSuchElementException("the map is empty");
    }
    return part.apply(end);
  }

  @Override
  public T getFirst() {
    return partOf(map.firstEntry());
  }

  @Override
  public T getLast() {
    return partOf(map.lastEntry());
  }

  @Override
  public T removeFirst() {
    return partOf(map.pollFirstEntry());
  }

  @Override
  public T removeLast() {
    return partOf(map.pollLastEntry());
  }

  @Override
  public void addFirst(T element) {
    throw TableView.cannotAdd();
  }

  @Override
  public void addLast(T element) {
    throw TableView.cannotAdd();
  }

  @Override
  public boolean addAll(Collection<? extends T> elements) {
    throw TableView.cannotAdd();
  }

  @Override
  public int size() {
    return middle().size();
  }

  @Override
  public Iterator<T> iterator() {
    return middle().iterator();
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    middle().forEach(action);
  }

  @Override
  public Spliterator<T> spliterator() {
    return middle().spliterator();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return middle().contains(element);
  }

  @Override
  public boolean containsAll(Collection<?> elements) {
    return middle().containsAll(elements);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return middle().remove(element);
  }

  @Override
  public boolean removeIf(Predicate<? super T> test) {
    return middle().removeIf(test);
  }

  @Override
  public boolean removeAll(Collection<?> elements) {
    return middle().removeAll(elements);
  }

  @Override
  public boolean retainAll(Collection<?> elements) {
    return middle().retainAll(elements);
  }

  @Override
  public void clear() {
    middle().clear();
  }

  /** The view of the keys or of the entries. */
  static final class OfSet<
          K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      extends EndsView<K, V, T> implements ReversibleSet<T> {
    OfSet(
        ReversibleMap<K, V> map,
        Function<Map.Entry<K, V>, T> part,
        Function<ReversibleMap<K, V>, ReversibleSet<T>> viewOf) {
      super(map, part, viewOf::apply);
    }

    @Override
    public ReversibleSet<T> reversed() {
      return (ReversibleSet<T>) super.reversed();
    }

    @Override
    @SuppressWarnings("UndefinedEquals") // It is a Set.
    public boolean equals(@Nullable Object other) {
      return middle().equals(other);
    }

    @Override
    public int hashCode() {
      return middle().hashCode();
    }
  }
}
