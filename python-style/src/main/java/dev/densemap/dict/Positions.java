package dev.densemap.dict;

import dev.densemap.FrozenKeyed;
import dev.densemap.Keyed;
import dev.densemap.core.ordered.OrderedTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys in tables, and does their set algebra. That gathers positions first, so that a result
 * is allocated once and filled with no lookup, and between tables with one hasher it hashes no key.
 */
final class Positions {
  private Positions() {}

  /** Returns the position of a key that must be present. */
  static int ofPresent(OrderedTable<?, ?> table, @Nullable Object key) {
    int position = table.find(key);
    if (position < 0) {
      throw new KeyError(key);
    }
    return position;
  }

  /** Returns the table whose positions are in the order of these keys, if there is one. */
  static <K extends @Nullable Object> @Nullable OrderedTable<K, ?> tableOf(Iterable<K> keys) {
    if (keys instanceof OrderedKeyed) {
      return ((AbstractContainer<?>) keys).ordered();
    } else if (keys instanceof FrozenKeyed<K> frozen
        && frozen.keys() instanceof FrozenKeySet<K> set) {
      return set.table;
    }
    return keys instanceof KeysView<K> view && !view.reversed ? view.owner.ordered() : null;
  }

  /** Returns the table of these keys if it hashes as the model does. */
  static <K extends @Nullable Object> @Nullable OrderedTable<K, ?> tableLike(
      OrderedTable<?, ?> model, Keyed<K> keys) {
    OrderedTable<K, ?> table = tableOf(keys);
    return (table != null && table.hasher().equals(model.hasher())) ? table : null;
  }

  /** Returns the position in a table of the key at a position of another like it, or -1. */
  static int find(OrderedTable<?, ?> asked, OrderedTable<?, ?> source, int position) {
    return asked.find(source.keyAt(position), source.hashAt(position));
  }

  /** Returns whether the asked table has every key of the walked one, or else has none. */
  static boolean all(OrderedTable<?, ?> walked, OrderedTable<?, ?> asked, boolean present) {
    for (int position = walked.first(); position >= 0; position = walked.after(position)) {
      if ((find(asked, walked, position) >= 0) != present) {
        return false;
      }
    }
    return true;
  }

  /** Adds a table's keys that the other table has, or else lacks, to a set with none of them. */
  static <K extends @Nullable Object> void select(
      OrderedTable<? extends K, ?> table,
      OrderedTable<?, ?> other,
      boolean present,
      KeySet<K> result) {
    int[] positions = new int[table.size()];
    int count = 0;
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      positions[count] = position;
      count += (find(other, table, position) >= 0) == present ? 1 : 0;
    }
    fill(table, positions, count, result);
  }

  /** Fills an empty set with a table's keys that are among a few others, in the table's order. */
  static <K extends @Nullable Object> void selectFew(
      OrderedTable<? extends K, ?> table, Keyed<?> few, KeySet<K> result) {
    OrderedTable<?, ?> other = tableLike(table, few);
    int[] positions;
    int count = 0;
    if (other == null) {
      positions = few.stream().mapToInt(table::find).filter(at -> at >= 0).distinct().toArray();
      count = positions.length;
    } else {
      positions = new int[other.size()];
      for (int from = other.first(); from >= 0; from = other.after(from)) {
        int position = find(table, other, from);
        positions[count] = position;
        count += position >= 0 ? 1 : 0;
      }
    }
    Arrays.sort(positions, 0, count);
    fill(table, positions, count, result);
  }

  private static <K extends @Nullable Object> void fill(
      OrderedTable<? extends K, ?> table, int[] positions, int count, KeySet<K> result) {
    if (count > 0) {
      OrderedTable<K, Void> target = result.ownTable();
      target.ensureCapacity(target.size() + count);
      for (int i = 0; i < count; i++) {
        target.append(table.keyAt(positions[i]), table.hashAt(positions[i]));
      }
    }
  }
}
