package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.core.ordered.ValueKind;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The keys of a map. */
final class KeyView<K extends @Nullable Object, V extends @Nullable Object>
    extends SetView<K, V, K, DenseHashMap<K, V>> implements Keyed<K> {
  KeyView(DenseHashMap<K, V> map, boolean reversed) {
    super(map, reversed);
  }

  @Override
  K elementAt(int position) {
    return table().keyAt(position);
  }

  @Override
  int positionOf(@Nullable Object key) {
    return table().find(key);
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return owner.containsKey(key);
  }

  @Override
  public ReversibleSet<K> reversed() {
    return reversed ? owner.sequencedKeySet() : new KeyView<>(owner, true);
  }

  @Override
  public Iterator<K> iterator() {
    return new ViewIterator(ValueKind.OBJECTS) {
      @Override
      public K next() {
        return table.keyAt(step(), ValueKind.OBJECTS);
      }
    };
  }

  @Override
  public boolean has(@Nullable Object key) {
    return contains(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return remove(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return table().hasher();
  }

  @Override
  public Stream<K> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Set<K> asSet() {
    return this;
  }
}
