package dev.densemap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entry set of {@link MappingAsMap}. */
final class MappingEntries<K extends @Nullable Object, V extends @Nullable Object>
    extends ViewAsCollection.AsSet<Map.Entry<K, V>> {
  private final Mapping<K, V> mapping;
  private final KeyedAsSet<K> keys;

  MappingEntries(Mapping<K, V> mapping) {
    this.mapping = mapping;
    keys = new KeyedAsSet<>(mapping);
  }

  @Override
  View<Map.Entry<K, V>> view() {
    return new ConvertedView<>(ViewAsCollection.of(mapping.items()), ItemEntry::new);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        && keys.contains(entry.getKey())
        && Objects.equals(mapping.get(entry.getKey()), entry.getValue());
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return element instanceof Map.Entry<?, ?> entry
        && contains(entry)
        && mapping.discard(entry.getKey());
  }

  @Override
  public boolean removeAll(Collection<?> entries) {
    if (size() < entries.size()
        && entries instanceof MappingEntries<?, ?> other
        && keys.canAsk(other.keys)) {
      return removeIf(other::contains);
    }
    return keys.removeAll(keysOfPresent(entries));
  }

  @Override
  public boolean retainAll(Collection<?> entries) {
    return (mapping.hasher() == Hasher.natural() && !(entries instanceof List))
        ? super.retainAll(entries)
        : keys.retainAll(keysOfPresent(entries));
  }

  private List<@Nullable Object> keysOfPresent(Collection<?> entries) {
    List<@Nullable Object> present = new ArrayList<>();
    for (Object element : entries) {
      if (element instanceof Map.Entry<?, ?> entry && contains(entry)) {
        present.add(entry.getKey());
      }
    }
    return present;
  }

  @Override
  public void clear() {
    keys.clear();
  }

  @Override
  @SuppressWarnings("EqualsHashCode") // The hash code of any set takes no account of a hasher.
  public boolean equals(@Nullable Object other) {
    return other instanceof Set<?> set && super.equals(set) && keys.isCoveredBy(keysOfPresent(set));
  }

  private record ItemEntry<K extends @Nullable Object, V extends @Nullable Object>(Item<K, V> item)
      implements Map.Entry<K, V> {
    @Override
    public K getKey() {
      return item.key();
    }

    @Override
    public V getValue() {
      return item.value();
    }

    @Override
    public V setValue(V value) {
      return item.setValue(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && Objects.equals(getKey(), entry.getKey())
          && Objects.equals(getValue(), entry.getValue());
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue());
    }

    @Override
    public String toString() {
      return getKey() + "=" + getValue();
    }
  }
}
