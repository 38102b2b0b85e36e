package dev.densemap.core;

import dev.densemap.core.ordered.OrderedTable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@code Mapping} does to an ordered table, whatever kind of values that keeps. */
public final class BoxedValues {
  private BoxedValues() {}

  /** Does what {@link dev.densemap.Mapping#alter} says, with one hash and one search. */
  public static <K extends @Nullable Object, V extends @Nullable Object> @Nullable V alter(
      OrderedTable<K, V> table, K key, UnaryOperator<@Nullable V> function) {
    int hash = table.hash(key);
    int position = table.findEqual(key, hash);
    V before = position < 0 ? null : table.boxedAt(position);
    int expected = table.modCount();
    V after = function.apply(before);
    table.checkUnchanged(expected);
    if (after != before && after != null) {
      table.setBoxedAt(position < 0 ? table.append(key, hash) : position, after);
    } else if (after != before) {
      table.removeAt(position);
    }
    return after;
  }
}
