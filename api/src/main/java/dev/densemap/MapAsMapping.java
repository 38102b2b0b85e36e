package dev.densemap;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Any {@code Map}, seen as a {@link Mapping}. */
final class MapAsMapping<K extends @Nullable Object, V extends @Nullable Object>
    implements Mapping<K, V> {
  private final Map<K, V> map;
  private final Keyed<K> keys;

  MapAsMapping(Map<K, V> map) {
    this.map = map;
    this.keys = Keyed.of(map.keySet());
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return keys.has(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return keys.discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return keys.hasher();
  }

  @Override
  public Iterator<K> iterator() {
    return keys.iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return keys.spliterator();
  }

  @Override
  public Stream<K> stream() {
    return keys.stream();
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
    return new Elements<>(map.values(), value -> value);
  }

  @Override
  public View<Item<K, V>> items() {
    return new Elements<>(map.entrySet(), EntryItem::new);
  }

  @Override
  public Map<K, V> asMap() {
    return map;
  }

  @Override
  public String toString() {
    return map.toString();
  }

  /** Not a record, which Jackson would write by its components. */
  private static final class Elements<S extends @Nullable Object, T extends @Nullable Object>
      implements View<T> {
    private final Collection<S> source;
    private final Function<S, T> convert;

    Elements(Collection<S> source, Function<S, T> convert) {
      this.source = source;
      this.convert = convert;
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public Iterator<T> iterator() {
      return new Converted<>(source.iterator(), convert);
    }

    @Override
    public Spliterator<T> spliterator() {
      return new ConvertedSpliterator<>(source.spliterator(), convert);
    }

    @Override
    public String toString() {
      return toList().toString();
    }
  }

  /** An entry seen as an item. How long it stays live is up to its map. */
  private record EntryItem<K extends @Nullable Object, V extends @Nullable Object>(
      @JsonIgnore Map.Entry<K, V> entry) implements Item<K, V> {
    @Override
    public K key() {
      return entry.getKey();
    }

    @Override
    public V value() {
      return entry.getValue();
    }

    @Override
    public V setValue(V value) {
      return entry.setValue(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Item<?, ?> item
          && Objects.equals(key(), item.key())
          && Objects.equals(value(), item.value());
    }

    @Override
    public int hashCode() {
      return entry.hashCode();
    }

    @Override
    public String toString() {
      return "(" + key() + ", " + value() + ")";
    }
  }
}
