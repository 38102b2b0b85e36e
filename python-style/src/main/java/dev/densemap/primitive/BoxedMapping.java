package dev.densemap.primitive;

import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.View;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A primitive map as a {@link Mapping} of boxes, which is what {@code asMap()} is a view of. */
abstract class BoxedMapping<K, V extends @Nullable Object> implements Mapping<K, V> {
  abstract FlatContainer<K> owner();

  abstract V valueAt(int slot);

  @Override
  public int size() {
    return owner().size();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return owner().has(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return owner().discard(key);
  }

  @Override
  public Iterator<K> iterator() {
    return owner().iterator();
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    int slot = owner().slotOf(key);
    return slot < 0 ? null : valueAt(slot);
  }

  @Override
  public View<V> values() {
    return new SlotView<>(owner(), this::valueAt);
  }

  @Override
  public View<Item<K, V>> items() {
    return new SlotView<>(owner(), BoxedItem::new);
  }

  @Override
  public int keyVersion() {
    return owner().table().modCount();
  }

  @Override
  public String toString() {
    return owner().toString();
  }

  private final class BoxedItem implements Item<K, V> {
    private final K key;
    private V lastSeen;

    BoxedItem(int slot) {
      key = owner().boxedKeyAt(slot);
      lastSeen = valueAt(slot);
    }

    @Override
    public K key() {
      return key;
    }

    @Override
    public V value() {
      int slot = owner().slotOf(key);
      if (slot >= 0) {
        lastSeen = valueAt(slot);
      }
      return lastSeen;
    }

    @Override
    public V setValue(V value) {
      V before = value();
      if (has(key)) {
        set(key, value);
      }
      lastSeen = value;
      return before;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Item<?, ?> item
          && key.equals(item.key())
          && Objects.equals(value(), item.value());
    }

    @Override
    public int hashCode() {
      return key.hashCode() ^ Objects.hashCode(value());
    }

    @Override
    public String toString() {
      return "(" + key + ", " + value() + ")";
    }
  }
}
