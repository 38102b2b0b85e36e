package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The keys of a map. */
final class KeyView<K extends @Nullable Object, V extends @Nullable Object> extends SetView<K, V, K>
    implements Keyed<K> {
  private final DenseHashMap<K, V> map;

  KeyView(DenseHashMap<K, V> map, boolean reversed) {
    super(reversed);
    this.map = map;
  }

  @Override
  OrderedTable<K, V> table() {
    return map.table();
  }

  @Override
  K elementAt(int position) {
    return map.table().keyAt(position);
  }

  @Override
  int positionOf(@Nullable Object key) {
    return map.table().find(key);
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public void clear() {
    map.clear();
  }

  @Override
  public ReversibleSet<K> reversed() {
    return reversed ? map.sequencedKeySet() : new KeyView<>(map, true);
  }

  @Override
  public Iterator<K> iterator() {
    return new Keys<>(map, reversed);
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
    return map.table().hasher();
  }

  @Override
  public Stream<K> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Set<K> asSet() {
    return this;
  }

  private static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends MapIterator<K, V, K> {
    Keys(MapBase<K, V> map, boolean reversed) {
      super(map, reversed);
    }

    @Override
    public K next() {
      return table.keyAt(step(), ValueKind.OBJECTS);
    }
  }
}
