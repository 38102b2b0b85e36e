package dev.densemap;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Any {@code Map}, seen as a {@link Mapping}. */
final class MapAsMapping<K extends @Nullable Object, V extends @Nullable Object>
    extends ForwardingKeyed<K> implements Mapping<K, V> {
  private final Map<K, V> map;

  MapAsMapping(Map<K, V> map) {
    super(Keyed.of(map.keySet()));
    this.map = map;
  }

  @Override
  public Keyed<K> keys() {
    return keys;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return has(key) ? map.get(key) : null;
  }

  @Override
  public @Nullable V set(K key, V value) {
    return map.put(key, value);
  }

  @Override
  public View<V> values() {
    return new ConvertedView<>(map.values(), value -> value);
  }

  @Override
  public View<Item<K, V>> items() {
    return new ConvertedView<>(map.entrySet(), EntryItem::new);
  }

  @Override
  public Map<K, V> asMap() {
    return map;
  }

  @Override
  public String toString() {
    return map.toString();
  }

  /** An entry seen as an item. How long it stays live is up to its map. */
  private static final class EntryItem<K extends @Nullable Object, V extends @Nullable Object>
      extends Pair<K, V> {
    private final Map.Entry<K, V> entry;

    EntryItem(Map.Entry<K, V> entry) {
      super(entry.getKey(), entry.getValue());
      this.entry = entry;
    }

    @Override
    public V value() {
      return entry.getValue();
    }

    @Override
    public V setValue(V value) {
      return entry.setValue(value);
    }
  }
}
