package dev.densemap.dict;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.Walk;
import org.jspecify.annotations.Nullable;

/** An iterator that, like CPython's, also reports a change made while on the last element. */
abstract class StrictWalk<T extends @Nullable Object> extends Walk<T> {
  StrictWalk(OrderedTable<?, ?> table, boolean reversed) {
    super(table, reversed);
  }

  @Override
  public final boolean hasNext() {
    return hasNextStrictly();
  }
}
