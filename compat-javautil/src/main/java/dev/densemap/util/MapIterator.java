package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.TableIterator;
import dev.densemap.core.ordered.ValueKind;
import org.jspecify.annotations.Nullable;

/** An iterator over a map, which fails fast even if it began on the shared blank table. */
abstract class MapIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    extends TableIterator<T> {
  private final MapBase<K, V> map;
  final OrderedTable<K, V> table;

  MapIterator(MapBase<K, V> map, boolean reversed) {
    super(map.table(), ValueKind.OBJECTS, reversed);
    this.map = map;
    table = map.table();
  }

  /** Steps to the next entry and returns its position. */
  final int step() {
    if (!hasNext()) {
      map.table().checkUnchanged(table.modCount());
    }
    return advance();
  }
}
