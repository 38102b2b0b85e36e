package dev.densemap.util;

import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map seen from its last entry. Whatever has no order goes to the map's own method. */
final class ReversedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> implements ReversibleMap<K, V> {
  private final DenseHashMap<K, V> map;

  ReversedMap(DenseHashMap<K, V> map) {
    this.map = map;
  }

  @Override
  public ReversibleMap<K, V> reversed() {
    return map;
  }

  @Override
  public Map.@Nullable Entry<K, V> firstEntry() {
    return map.lastEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> lastEntry() {
    return map.firstEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return map.pollLastEntry();
  }

  @Override
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return map.pollFirstEntry();
  }

  @Override
  public @Nullable V putFirst(K key, V value) {
    return map.putLast(key, value);
  }

  @Override
  public @Nullable V putLast(K key, V value) {
    return map.putFirst(key, value);
  }

  @Override
  public ReversibleSet<K> sequencedKeySet() {
    return new EndsView.OfSet<>(this, Map.Entry::getKey, ReversibleMap::sequencedKeySet);
  }

  @Override
  public ReversibleCollection<V> sequencedValues() {
    return new EndsView<>(this, Map.Entry::getValue, ReversibleMap::sequencedValues);
  }

  @Override
  public ReversibleSet<Map.Entry<K, V>> sequencedEntrySet() {
    return new EndsView.OfSet<>(this, entry -> entry, ReversibleMap::sequencedEntrySet);
  }

  @Override
  public Set<K> keySet() {
    return map.sequencedKeySet().reversed();
  }

  @Override
  public Collection<V> values() {
    return map.sequencedValues().reversed();
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return map.sequencedEntrySet().reversed();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    map.table().forEach(action, true);
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    map.replaceValues(function, true);
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean isEmpty() {
    return map.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return map.containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return map.get(key);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return map.getOrDefault(key, fallback);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return map.put(key, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> source) {
    map.putAll(source);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return map.putIfAbsent(key, value);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return map.remove(key);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return map.remove(key, value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return map.replace(key, value);
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    return map.replace(key, expected, value);
  }

  @Override
  public @Nullable V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    return map.computeIfAbsent(key, function);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    return map.computeIfPresent(key, function);
  }

  @Override
  public @Nullable V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    return map.compute(key, function);
  }

  @Override
  public @Nullable V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    return map.merge(key, value, function);
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || map.equals(other);
  }

  @Override
  public int hashCode() {
    return map.hashCode();
  }
}
