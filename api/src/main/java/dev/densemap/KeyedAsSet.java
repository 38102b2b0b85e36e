package dev.densemap;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Any {@link Keyed}, seen as a {@code Set}. */
final class KeyedAsSet<K extends @Nullable Object> extends AbstractSet<K> implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Serializable when the viewed thing is.
  final Keyed<K> keyed;

  KeyedAsSet(Keyed<K> keyed) {
    this.keyed = keyed;
  }

  @Override
  public int size() {
    return keyed.size();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return keyed.has(key);
  }

  @Override
  public boolean add(K key) {
    if (keyed instanceof KeyedSet<K> set) {
      return set.add(key);
    }
    throw new UnsupportedOperationException("a key cannot be added without a value");
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return keyed.discard(key);
  }

  @Override
  public void clear() {
    if (keyed instanceof Storage storage) {
      storage.clear();
    } else {
      super.clear();
    }
  }

  @Override
  public Iterator<K> iterator() {
    return keyed.iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return keyed.spliterator();
  }

  @Override
  public boolean removeAll(Collection<?> keys) {
    boolean changed = false;
    for (Object key : keys.toArray()) { // A copy, in case the argument is a view of this.
      changed |= keyed.discard(key);
    }
    return changed;
  }

  @Override
  @SuppressWarnings("unchecked") // A key that this has is a K.
  public boolean retainAll(Collection<?> keys) {
    Hasher<? super K> hasher = keyed.hasher();
    if (hasher == Hasher.natural()) {
      return super.retainAll(keys);
    }
    Set<Hashed<K>> kept = new HashSet<>();
    for (Object key : keys) {
      if (keyed.has(key)) {
        kept.add(new Hashed<>((K) key, hasher));
      }
    }
    return removeIf(key -> !kept.contains(new Hashed<>(key, hasher)));
  }

  /** A key that brings its hasher into a {@code HashSet}. */
  private record Hashed<K extends @Nullable Object>(K key, Hasher<? super K> hasher) {
    @Override
    @SuppressWarnings("unchecked")
    public boolean equals(@Nullable Object other) {
      return other instanceof Hashed<?> that
          && ((key == null || that.key == null)
              ? key == that.key
              : hasher.equal(key, (K) that.key));
    }

    @Override
    public int hashCode() {
      return key == null ? 0 : hasher.hash(key);
    }
  }
}
