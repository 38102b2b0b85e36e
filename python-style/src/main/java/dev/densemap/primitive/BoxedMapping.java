package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.View;
import dev.densemap.core.LiveEntry;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * A primitive map as a {@link Mapping} of boxes, which is what {@code asMap()} is a view of. It
 * widens no key: to it an {@code Integer} is never a {@code Long}.
 */
abstract class BoxedMapping<K extends @Nullable Object, V extends @Nullable Object>
    implements Mapping<K, V> {
  abstract PrimitiveContainer<K> owner();

  abstract V valueAt(int position);

  abstract void setValueAt(int position, V value);

  /** Returns a value that may be stored. A map whose values are objects also lets null pass. */
  V checked(V value) {
    return requireNonNull(value, "value");
  }

  @Override
  public int size() {
    return owner().size();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return owner().positionOfBoxed(key) >= 0;
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return has(key) && owner().discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return owner().hasher();
  }

  @Override
  public Iterator<K> iterator() {
    return owner().iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return owner().spliterator();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int position = owner().positionOfBoxed(key);
    return position < 0 ? null : valueAt(position);
  }

  @Override
  public View<V> values() {
    return ElementView.of(owner(), this::valueAt, false);
  }

  @Override
  public View<Item<K, V>> items() {
    return ElementView.of(owner(), BoxedItem::new, true);
  }

  @Override
  public int keyVersion() {
    return owner().table().modCount();
  }

  /** Returns whether the other is the same kind of view of an equal map. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoxedMapping<?, ?> mapping && owner().equals(mapping.owner());
  }

  @Override
  public int hashCode() {
    return owner().hashCode();
  }

  @Override
  public String toString() {
    return owner().toString();
  }

  private final class BoxedItem extends LiveEntry<K, V> implements Item<K, V> {
    private final int position;
    private final int version = keyVersion();

    BoxedItem(int position) {
      super(owner().boxedKeyAt(position), valueAt(position));
      this.position = position;
    }

    @Override
    protected int locate() {
      return keyVersion() == version ? position : owner().positionOfBoxed(key());
    }

    @Override
    protected V read(int at) {
      return valueAt(at);
    }

    @Override
    protected void write(int at, V value) {
      setValueAt(at, value);
    }

    @Override
    public V setValue(V value) {
      return super.setValue(checked(value));
    }

    @Override
    @SuppressWarnings("EqualsHashCode") // LiveEntry has it.
    public boolean equals(@Nullable Object other) {
      return other instanceof Item<?, ?> item && pairEquals(item.key(), item.value());
    }

    @Override
    public String toString() {
      return "(" + key() + ", " + value() + ")";
    }
  }
}
