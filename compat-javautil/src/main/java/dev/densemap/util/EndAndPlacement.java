package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;

/**
 * The state that few maps and sets need. It is attached to the table on first use, because a field
 * for it would make every one of them 8 bytes larger.
 *
 * <p>That first use may be a read, such as {@code find}, in several threads at once. So it takes a
 * lock, and changes nothing that another reader can observe.
 */
final class EndAndPlacement {
  /** Where an entry goes when it is put. */
  enum Placement {
    USUAL,
    FIRST,
    LAST
  }

  /** The table's one end cursor, so that {@code find(key) != end()} works as in C++. */
  private final CursorBase<?, ?> end;

  /** Set while {@code putFirst} or {@code putLast} runs a subclass's {@code put}. */
  Placement placement = Placement.USUAL;

  @SuppressWarnings("unchecked")
  private EndAndPlacement(OrderedTable<?, ?> table) {
    end =
        table.hasValues()
            ? new Cursor<>(table, -1)
            : new SetCursor<>((OrderedTable<?, Void>) table, -1);
  }

  /** Returns the state of a table that is not shared. */
  static EndAndPlacement of(OrderedTable<?, ?> table) {
    return table.attachment() instanceof EndAndPlacement state ? state : attachTo(table);
  }

  /**
   * Returns the end cursor, which is a {@link Cursor} in a map and a {@link SetCursor} in a set.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <C extends CursorBase<?, ?>> C endOf(OrderedTable<?, ?> table) {
    return (C) of(table).end;
  }

  private static synchronized EndAndPlacement attachTo(OrderedTable<?, ?> table) {
    var state =
        table.attachment() instanceof EndAndPlacement old ? old : new EndAndPlacement(table);
    table.attach(state);
    return state;
  }

  /** Has a container take a table of its own, under the lock, since readers may come together. */
  static synchronized void unshare(Runnable takeOwnTable) {
    takeOwnTable.run();
  }

  static Placement placementIn(OrderedTable<?, ?> table) {
    return table.attachment() instanceof EndAndPlacement state ? state.placement : Placement.USUAL;
  }
}
