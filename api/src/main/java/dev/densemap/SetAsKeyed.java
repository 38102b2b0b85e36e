package dev.densemap;

import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any {@code Set}, seen as a {@link Keyed}. */
final class SetAsKeyed<K extends @Nullable Object> implements KeyedSet<K>, SetLike<K> {
  private final Set<K> set;

  SetAsKeyed(Set<K> set) {
    this.set = set;
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean has(@Nullable Object key) {
    // A Set may refuse a question about null or a foreign type, where a Keyed answers no.
    try {
      return set.contains(key);
    } catch (ClassCastException wrongType) {
      return false;
    } catch (NullPointerException e) {
      if (key != null) {
        throw e;
      }
      return false;
    }
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return has(key) && set.remove(key);
  }

  @Override
  public boolean add(K key) {
    return set.add(key);
  }

  @Override
  public Iterator<K> iterator() {
    return set.iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return set.spliterator();
  }

  @Override
  public Stream<K> stream() {
    return set.stream();
  }

  @Override
  public Set<K> asSet() {
    return set;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return SetLike.equal(this, other);
  }

  @Override
  public int hashCode() {
    return SetLike.hash(this);
  }

  @Override
  public String toString() {
    return set.toString();
  }
}
