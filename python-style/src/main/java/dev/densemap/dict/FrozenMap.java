package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.core.Repr;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A {@link FrozenDict} as a {@code Map}, and a map of a frozen tree. It does not extend {@code
 * AbstractMap}, whose two fields would add a ninth to the heap of a row of eight.
 */
final class FrozenMap<K extends @Nullable Object, V extends @Nullable Object>
    extends FrozenRow<K, V> implements Map<K, V> {
  private static final long serialVersionUID = 1;

  FrozenMap(FrozenKeySet<K> keys, @Nullable Object[] values) {
    super(keys, values);
  }

  FrozenDict<K, V> asDict() {
    return new FrozenDict<>(keys, values);
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return keys.has(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return Arrays.asList(values).contains(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return valueOr(key, null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V fallback) {
    return valueOr(key, fallback);
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    forEachEntry(action);
  }

  @Override
  public Set<K> keySet() {
    return keys.asSet();
  }

  @Override
  @SuppressWarnings("unchecked")
  public Collection<V> values() {
    return Collections.unmodifiableCollection(Arrays.asList((V[]) values));
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return Collections.unmodifiableSet(new Entries());
  }

  @Override
  @SuppressWarnings("UndefinedEquals")
  public boolean equals(@Nullable Object other) {
    return other == this || asDict().asGeneralMap().equals(other);
  }

  @Override
  public int hashCode() {
    return hashOfEntries();
  }

  @Override
  public String toString() {
    return Repr.join(this, "{", "}", text -> forEach((k, v) -> text.add(k + "=" + v)));
  }

  // The interface's defaults would let a write pass that happens to change nothing.

  @Override
  public V put(K key, V value) {
    throw refusal();
  }

  @Override
  public V putIfAbsent(K key, V value) {
    throw refusal();
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    throw refusal();
  }

  @Override
  public V remove(@Nullable Object key) {
    throw refusal();
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    throw refusal();
  }

  @Override
  public void clear() {
    throw refusal();
  }

  @Override
  public V replace(K key, V value) {
    throw refusal();
  }

  @Override
  public boolean replace(K key, V expected, V value) {
    throw refusal();
  }

  @Override
  public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw refusal();
  }

  @Override
  public V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    throw refusal();
  }

  @Override
  public V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    throw refusal();
  }

  @Override
  public V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    throw refusal();
  }

  @Override
  public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    throw refusal();
  }

  private final class Entries extends AbstractSet<Map.Entry<K, V>> {
    private IndexedView<Map.Entry<K, V>> view() {
      return new IndexedView<>(size(), at -> new SimpleImmutableEntry<>(keys.keyAt(at), value(at)));
    }

    @Override
    public int size() {
      return keys.size();
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return view().iterator();
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
      return view().spliterator(keys.hasher() == Hasher.natural() ? Spliterator.DISTINCT : 0);
    }

    @Override
    public boolean contains(@Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry && hasEntry(entry.getKey(), entry.getValue());
    }

    @Override
    @SuppressWarnings({"EqualsHashCode", "UndefinedEquals"}) // The inherited hash code is right.
    public boolean equals(@Nullable Object other) {
      return asDict().asGeneralMap().entrySet().equals(other);
    }
  }
}
