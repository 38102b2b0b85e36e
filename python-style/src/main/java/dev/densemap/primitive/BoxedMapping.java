package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.View;
import dev.densemap.WideningKeyed;
import dev.densemap.core.AbstractItem;
import dev.densemap.core.BoxedValues;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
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
  final V checked(V value) {
    boolean boxed = owner() instanceof IntObjectMap || owner() instanceof LongObjectMap;
    return boxed ? value : requireNonNull(value, "value");
  }

  /** Returns a key that may be stored: null only where the keys are objects. */
  final K checkedKey(K key) {
    return owner() instanceof ObjectKeyed ? key : requireNonNull(key, "key");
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
    return !(owner() instanceof WideningKeyed<?> keys && keys.widens(key)) && owner().discard(key);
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
  @SuppressWarnings("unchecked")
  public @Nullable V alter(K key, UnaryOperator<@Nullable V> function) {
    return owner() instanceof ObjectKeyed
        ? BoxedValues.alter((OrderedTable<K, V>) owner().ownTable(), key, function)
        : Mapping.super.alter(key, function);
  }

  @Override
  public View<V> values() {
    return new BoxedView<>(this::valueAt, false);
  }

  @Override
  public View<Item<K, V>> items() {
    return new BoxedView<>(BoxedItem::new, true);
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

  private final class BoxedView<T extends @Nullable Object> extends ElementView<T> {
    private final IntFunction<T> elementAt;

    BoxedView(IntFunction<T> elementAt, boolean hasKeys) {
      super(owner(), hasKeys);
      this.elementAt = elementAt;
    }

    @Override
    public Iterator<T> iterator() {
      return new PositionIterator<>(owner) {
        @Override
        public T next() {
          return elementAt.apply(advance(owner.table()));
        }
      };
    }
  }

  private final class BoxedItem extends AbstractItem<K, V> {
    private final int version = keyVersion();
    private final int position;
    private final K key;
    private V lastSeen;

    BoxedItem(int position) {
      this.position = position;
      key = owner().boxedKeyAt(position);
      lastSeen = valueAt(position);
    }

    private int locate() {
      return keyVersion() == version ? position : owner().positionOfBoxed(key);
    }

    @Override
    public K key() {
      return key;
    }

    @Override
    public V value() {
      int at = locate();
      if (at >= 0) {
        lastSeen = valueAt(at);
      }
      return lastSeen;
    }

    @Override
    public V setValue(V value) {
      V before = value();
      lastSeen = checked(value);
      int at = locate();
      if (at >= 0) {
        setValueAt(at, value);
      }
      return before;
    }
  }
}
