package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any {@link Mapping}, seen as a {@code Map}. */
final class MappingAsMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Serializable when the mapping is.
  final Mapping<K, V> mapping;

  MappingAsMap(Mapping<K, V> mapping) {
    this.mapping = mapping;
  }

  @Override
  public int size() {
    return mapping.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return mapping.has(key);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return mapping.get(key);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return mapping.set(key, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    V value = mapping.get(key);
    mapping.discard(key);
    return value;
  }

  @Override
  public void clear() {
    keySet().clear();
  }

  @Override
  public Set<K> keySet() {
    return new KeyedAsSet<>(mapping);
  }

  @Override
  public Collection<V> values() {
    return new Values();
  }

  private final class Values extends ViewAsCollection<V> {
    @Override
    View<V> view() {
      return mapping.values();
    }

    @Override
    public void clear() {
      MappingAsMap.this.clear();
    }
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new MappingEntries<>(mapping);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    return mapping.alter(key, old -> old == null ? function.apply(key) : old);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    return mapping.alter(key, old -> old == null ? null : function.apply(key, old));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    int size = size();
    V value = mapping.alter(key, old -> function.apply(key, old));
    if (value == null && size() == size) {
      mapping.discard(key); // It may be there with a null value.
    }
    return value;
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(value, "value");
    requireNonNull(function, "function");
    return mapping.alter(key, old -> old == null ? value : function.apply(old, value));
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    if (value == null) {
      return super.putIfAbsent(key, value);
    }
    boolean[] absent = {false};
    V now =
        computeIfAbsent(
            key,
            unused -> {
              absent[0] = true;
              return value;
            });
    return absent[0] ? null : now;
  }

  /** To look these keys up in a map with another hasher would be to go by that one. */
  @Override
  @SuppressWarnings({"EqualsHashCode", "UndefinedEquals"}) // The hash code takes no account of it.
  public boolean equals(@Nullable Object other) {
    return other instanceof Map<?, ?> map
        && (new KeyedAsSet<>(mapping).isNaturalLike(map.keySet())
            ? super.equals(map)
            : entrySet().equals(map.entrySet()));
  }
}
