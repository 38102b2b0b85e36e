package dev.densemap;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Any {@link Keyed}, seen as a {@code Set}. */
final class KeyedAsSet<K extends @Nullable Object> extends ViewAsCollection.AsSet<K>
    implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Serializable when the viewed thing is.
  final Keyed<K> keyed;

  KeyedAsSet(Keyed<K> keyed) {
    this.keyed = keyed;
  }

  @Override
  View<K> view() {
    return keyed;
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return !isWidened(key) && keyed.has(key);
  }

  private boolean isWidened(@Nullable Object key) {
    return keyed instanceof WideningKeyed<?> widening && widening.widens(key);
  }

  private void checkWritable() {
    if (keyed instanceof FrozenKeyed<K> frozen) {
      frozen.discard(null); // It throws.
    }
  }

  @Override
  public boolean addAll(Collection<? extends K> keys) {
    checkWritable();
    return super.addAll(keys);
  }

  @Override
  public boolean removeIf(Predicate<? super K> test) {
    checkWritable();
    return super.removeIf(test);
  }

  @Override
  public boolean add(K key) {
    checkWritable();
    if (keyed instanceof KeyedSet<K> set) {
      return set.add(key);
    }
    throw new UnsupportedOperationException("a key cannot be added without a value");
  }

  @Override
  public boolean remove(@Nullable Object key) {
    return !isWidened(key) && keyed.discard(key);
  }

  @Override
  public void clear() {
    checkWritable();
    if (keyed instanceof Storage storage) {
      storage.clear();
    } else {
      super.clear();
    }
  }

  @Override
  public boolean removeAll(Collection<?> keys) {
    checkWritable();
    if (size() < keys.size() && keys instanceof Set<?> set && canAsk(set)) {
      return removeIf(set::contains);
    }
    boolean changed = false;
    for (Object key : keys.toArray()) { // A copy, in case the argument is a view of this.
      changed |= remove(key);
    }
    return changed;
  }

  /**
   * Returns whether a set is known to mean by {@code contains} what this does, so that either can
   * be walked. Any other may go by a comparator or by identity.
   */
  boolean canAsk(Set<?> set) {
    Keyed<?> theirs = Keyed.of(set);
    return theirs.hasher().equals(keyed.hasher()) && goesByHasher(theirs) && goesByHasher(keyed);
  }

  private static boolean goesByHasher(Keyed<?> keys) {
    if (!(keys.keys() instanceof SetAsKeyed<?> view)) {
      return true;
    }
    Class<?> type = view.asSet().getClass();
    return type == HashSet.class || type == LinkedHashSet.class;
  }

  /**
   * Returns whether both this and a set go by their keys' own {@code equals}, as far as we know.
   */
  boolean isNaturalLike(Set<?> set) {
    return keyed.hasher() == Hasher.natural() && Keyed.of(set).hasher() == Hasher.natural();
  }

  /** Under the natural hasher the argument's {@code contains} decides, but a list's is too slow. */
  @Override
  public boolean retainAll(Collection<?> keys) {
    checkWritable();
    if (keyed.hasher() == Hasher.natural() && !(keys instanceof List)) {
      return super.retainAll(keys);
    }
    HashedKeys kept = presentAmong(keys);
    return removeIf(key -> !kept.has(key));
  }

  /** Returns whether each key here is among these, of which several may be one to the hasher. */
  boolean isCoveredBy(Iterable<?> keys) {
    return stream().allMatch(presentAmong(keys)::has);
  }

  private HashedKeys presentAmong(Iterable<?> keys) {
    HashedKeys present = new HashedKeys(keyed.hasher());
    for (Object key : keys) {
      if (contains(key)) {
        present.add(key);
      }
    }
    return present;
  }

  @Override
  @SuppressWarnings("EqualsHashCode") // The hash code of any set takes no account of a hasher.
  public boolean equals(@Nullable Object other) {
    return other instanceof Set<?> set
        && super.equals(set)
        && (isNaturalLike(set) || isCoveredBy(set));
  }
}
