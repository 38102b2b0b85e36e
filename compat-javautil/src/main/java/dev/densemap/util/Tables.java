package dev.densemap.util;

import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.EndAndPlacement.Placement;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What the map and the set both do to a table. None of it needs their own types. */
final class Tables {
  private Tables() {}

  /** Returns the table of a map or a set, to read or to remove from. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> of(
      Object any) {
    return (OrderedTable<K, V>)
        (any instanceof MapBase<?, ?> map ? map.table() : ((CommonSet<?>) any).table());
  }

  /** Returns an empty table with these options, which is shared if they are the defaults. */
  static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> with(
      ValueKind values, Options<?> options, boolean accessOrder) {
    if (options == Options.defaults() && !accessOrder) {
      return OrderedTable.blank(values);
    }
    OrderedTable<K, V> table = new OrderedTable<>(values);
    table.configure(options);
    table.accessOrder(accessOrder);
    return table;
  }

  /** Returns an empty table for the arguments of the JDK's constructors. */
  static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> with(
      ValueKind values, int initialCapacity, float loadFactor, boolean accessOrder) {
    Options<?> options = Options.defaults().maxLoadFactor(loadFactor);
    if (options.equals(Options.defaults()) && !accessOrder) {
      return OrderedTable.blank(values, initialCapacity);
    }
    OrderedTable<K, V> table = with(values, options, accessOrder);
    table.reserveLazily(initialCapacity);
    return table;
  }

  /**
   * Puts each entry of the source in the target, which it returns, or a table of its own if the
   * target was shared. Each key is hashed afresh, as the JDK's copies do, so one that changed while
   * it was stored is found in the copy.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> refill(
      OrderedTable<K, V> target, OrderedTable<? extends K, ? extends V> source) {
    if (source.size() == 0) {
      return target;
    }
    OrderedTable<K, V> table = target.owned();
    if (table.hasher() != source.hasher() || (table.size() == 0 && source.findsEveryKey())) {
      table.putAll(source);
    } else if (table.hasValues()) {
      source.forEach(table::put, false);
    } else {
      source.forEachPosition(position -> table.add(source.keyAt(position)));
    }
    return table;
  }

  /** Puts a key at one end, with no value if it is new, and returns its position. */
  static <K extends @Nullable Object> int place(OrderedTable<K, ?> table, K key, Placement end) {
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (position < 0) {
      position = table.append(key, hash);
    }
    return end == Placement.FIRST ? table.moveToFront(position) : table.moveToEnd(position);
  }

  /**
   * Returns the position of a key, or else of the entry of one of this table's cursors, or -1. C++
   * overloads {@code erase} and {@code extract} for both. An overload here would change the meaning
   * of {@code erase(null)}.
   */
  static int locateKeyOrCursor(OrderedTable<?, ?> table, @Nullable Object key) {
    int position = table.find(key);
    return (position < 0 && key instanceof CursorBase<?, ?> cursor)
        ? locateCursor(table, cursor)
        : position;
  }

  /** Another table's cursor is a mistake, unless this one keeps cursors and so merely lacks it. */
  private static int locateCursor(OrderedTable<?, ?> table, CursorBase<?, ?> cursor) {
    if (cursor.table == table) {
      return cursor.entry();
    }
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      if (table.keyAt(position) instanceof CursorBase) {
        return -1;
      }
    }
    if (table.size() == 0) {
      return -1;
    }
    throw new IllegalArgumentException(
        "the cursor belongs to another table: pass it to that table's eraseAt");
  }

  /** Moves to the target each entry of the source whose key it lacks, and returns how many. */
  static <K extends @Nullable Object, V extends @Nullable Object> int moveAbsent(
      OrderedTable<K, V> target, OrderedTable<? extends K, ? extends V> source) {
    if (source == target) {
      return 0;
    }
    return source.removeIf(
        from -> {
          K key = source.keyAt(from);
          int hash = target.hashOf(source, from);
          if (target.find(key, hash) >= 0) {
            return false;
          }
          source.checkNotPinned();
          int position = target.append(key, hash);
          if (target.hasValues()) {
            target.setValueAt(position, source.valueAt(from));
          }
          return true;
        });
  }

  /** Returns the position that was asked for at one end, which an empty table does not have. */
  static int existing(int position) {
    if (position < 0) {
      throw new NoSuchElementException("the collection is empty");
    }
    return position;
  }

  static IllegalArgumentException alreadyPresent(@Nullable Object key) {
    return new IllegalArgumentException("key is already present: " + key);
  }
}
