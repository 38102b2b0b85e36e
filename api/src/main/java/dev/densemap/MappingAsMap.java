package dev.densemap;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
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
    return new ViewAsCollection<>(mapping.values()) {
      @Override
      public void clear() {
        MappingAsMap.this.clear();
      }
    };
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return new MappingEntries<>(mapping);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    return super.computeIfAbsent(key, k -> guarded(() -> function.apply(k)));
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    return super.computeIfPresent(key, (k, v) -> guarded(() -> function.apply(k, v)));
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    return super.compute(key, (k, v) -> guarded(() -> function.apply(k, v)));
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    requireNonNull(function, "function");
    return super.merge(key, value, (a, b) -> guarded(() -> function.apply(a, b)));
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

  private @Nullable V guarded(Supplier<? extends @Nullable V> callback) {
    int version = mapping.keyVersion();
    V result = callback.get();
    if (mapping.keyVersion() != version) {
      throw new ConcurrentModificationException("a callback added or removed a key");
    }
    return result;
  }
}
