package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Values;
import dev.densemap.core.ordered.Walk;
import org.jspecify.annotations.Nullable;

/** An iterator over a map, which fails fast even if it began on the shared blank table. */
abstract class MapWalk<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends Walk<T> {
  private final MapBase<K, V> map;
  final OrderedTable<K, V> table;

  MapWalk(MapBase<K, V> map, boolean reversed) {
    super(map.table, Values.OBJECTS, reversed);
    this.map = map;
    table = map.table;
  }

  /** Steps to the next entry and returns its position. */
  final int step() {
    if (!hasNext()) {
      map.table.checkUnchanged(table.modCount());
    }
    return advance();
  }
}
