package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.SetLike;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a container's keys, with their set algebra.
 *
 * @param <K> the type of key
 */
public non-sealed class KeysView<K extends @Nullable Object> extends OrderedView<K>
    implements KeyAlgebra<K> {
  /** Makes a view of one of this library's containers, oldest key first unless reversed. */
  protected KeysView(OrderedKeyed<K> owner, boolean reversed) {
    super((AbstractContainer<?>) owner, reversed);
  }

  @Override
  K elementAt(int position) {
    return owner.<K, Void>ordered().keyAt(position);
  }

  @Override
  public boolean has(@Nullable Object key) {
    return owner.has(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return owner.discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return owner.ordered().hasher();
  }

  @Override
  public Iterator<K> iterator() {
    return new KeyIterator<>(owner, reversed);
  }

  /** Returns a live view in the opposite order. */
  @SuppressWarnings("unchecked")
  public KeysView<K> reversed() {
    return new KeysView<>((OrderedKeyed<K>) owner, !reversed);
  }

  /** Compares with any set or view of keys, by the rule of {@link SetLike}, in O(n). */
  @Override
  public boolean equals(@Nullable Object other) {
    return SetLike.equal(this, other);
  }

  /** Returns the sum of the elements' own hash codes, in O(n). */
  @Override
  public int hashCode() {
    return SetLike.hash(this);
  }

  static final class KeyIterator<K extends @Nullable Object> extends StrictIterator<K, Void, K> {
    KeyIterator(AbstractContainer<?> owner, boolean reversed) {
      super(owner, reversed);
    }

    @Override
    public K next() {
      return table.keyAt(step());
    }
  }
}
