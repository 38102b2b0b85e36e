package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.EndAndPlacement.Placement;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What the map and the set both do to a table. They have no superclass of ours to share. */
final class Tables {
  private Tables() {}

  /** Returns the table of a map or a set, to read or to remove from. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> of(
      Object any) {
    return (OrderedTable<K, V>)
        (any instanceof MapBase<?, ?> map ? map.table() : ((SetBase<?>) any).table());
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

  /** Returns the table in the least memory, which for a shared one is none. */
  static <K extends @Nullable Object, V extends @Nullable Object>
      @Nullable OrderedTable<K, V> shrunk(OrderedTable<K, V> table) {
    if (table.isShared()) {
      return null;
    }
    table.shrinkToFit();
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
      source.forEach(table::put);
    } else {
      source.forEachPosition(position -> table.add(source.keyAt(position)));
    }
    return table;
  }

  /** Returns a table with the same entries and access order. It may keep the hashes. */
  static <K extends @Nullable Object, V extends @Nullable Object> OrderedTable<K, V> copy(
      OrderedTable<K, V> source, Options<?> options) {
    OrderedTable<K, V> table = with(source.values(), options, source.accessOrder());
    if (source.size() > 0) {
      table = table.owned();
      table.putAll(source);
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

  static <K extends @Nullable Object> BiPredicate<K, K> keyEq(Hasher<? super K> hasher) {
    return (a, b) -> (a == null || b == null) ? a == b : hasher.equal(a, b);
  }

  /** Returns the position of the key that a probe describes, or -1. */
  static <Q extends @Nullable Object, K extends @Nullable Object> int locate(
      OrderedTable<K, ?> table, Q probe, Lookup<? super Q, ? super K> lookup) {
    return table.find(probe, table.hash(probe, lookup), lookup);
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

  /** Removes the entry at a position, unless that is -1, and returns how many went. */
  static int erase(OrderedTable<?, ?> table, int position) {
    if (position < 0) {
      return 0;
    }
    table.removeAt(position);
    return 1;
  }

  /** Erases a cursor's entry, and returns the next position or -1. */
  static int eraseAt(OrderedTable<?, ?> table, CursorBase<?, ?> cursor) {
    int position = requireNonNull(cursor, "cursor").entryIn(table);
    table.removeInPlace(position);
    return table.after(position);
  }

  /** Erases from one cursor up to another, and returns the position of the latter or -1. */
  static int eraseRange(OrderedTable<?, ?> table, CursorBase<?, ?> first, CursorBase<?, ?> last) {
    int from = requireNonNull(first, "first").positionIn(table);
    int to = requireNonNull(last, "last").positionIn(table);
    if (to >= 0 && !leadsTo(table, from, to)) {
      throw new IllegalArgumentException("the range is backwards: first comes after last");
    }
    for (int position = from; position != to; position = table.after(position)) {
      table.removeInPlace(position);
    }
    return to;
  }

  /** In access order, a higher position need not be a later one. */
  private static boolean leadsTo(OrderedTable<?, ?> table, int from, int to) {
    while (from >= 0 && from != to) {
      from = table.after(from);
    }
    return from == to;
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
