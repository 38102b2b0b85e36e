package dev.densemap;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Any {@code Set}, seen as a {@link Keyed}. */
final class SetAsKeyed<K extends @Nullable Object> extends ConvertedView<K, K>
    implements KeyedSet<K>, SetLike<K> {
  private final Set<K> set;

  SetAsKeyed(Set<K> set) {
    super(set, key -> key);
    this.set = set;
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
}
