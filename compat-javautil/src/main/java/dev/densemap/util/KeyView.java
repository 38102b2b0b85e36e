package dev.densemap.util;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Walk;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The keys of a map, and the collection methods of a set. */
final class KeyView<K extends @Nullable Object, V extends @Nullable Object> extends SetView<K, V, K>
    implements Keyed<K> {
  KeyView(OrderedTable<K, V> table) {
    super(table);
  }

  @Override
  K elementAt(int position) {
    return table.keyAt(position);
  }

  @Override
  int positionOf(@Nullable Object key) {
    return table.find(key);
  }

  @Override
  public Iterator<K> iterator() {
    return new Keys<>(table);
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
    return table.hasher();
  }

  @Override
  public Stream<K> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Set<K> asSet() {
    return this;
  }

  private static final class Keys<K extends @Nullable Object> extends Walk<K> {
    private final OrderedTable<K, ?> table;

    Keys(OrderedTable<K, ?> table) {
      super(table, false);
      this.table = table;
    }

    @Override
    public K next() {
      return table.keyAt(advance());
    }
  }
}
