package dev.densemap.util;

import dev.densemap.core.ordered.OrderedTable;
import java.lang.invoke.VarHandle;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state that few maps and sets need. It is attached to the table on first use, because a field
 * for it would make every one of them 8 bytes larger.
 *
 * <p>That first use may be a read, such as {@code find}, in several threads at once. So it takes a
 * lock, and changes nothing that another reader can observe.
 */
final class Notes {
  /** Where an entry goes when it is put. */
  enum Placement {
    USUAL,
    FIRST,
    LAST
  }

  /** The table's one end cursor, so that {@code find(key) != end()} works as in C++. */
  final Place<?, ?> end;

  /** Set while {@code putFirst} or {@code putLast} runs a subclass's {@code put}. */
  Placement placement = Placement.USUAL;

  @SuppressWarnings("unchecked")
  private Notes(OrderedTable<?, ?> table) {
    end =
        table.hasValues()
            ? new Cursor<>(table, -1)
            : new SetCursor<>((OrderedTable<?, Void>) table, -1);
  }

  /** Returns the notes of a table that is not shared. */
  static Notes of(OrderedTable<?, ?> table) {
    return table.attachment() instanceof Notes notes ? notes : attachTo(table);
  }

  private static synchronized Notes attachTo(OrderedTable<?, ?> table) {
    if (table.attachment() instanceof Notes notes) {
      return notes;
    }
    Notes notes = new Notes(table);
    table.attach(notes);
    return notes;
  }

  /** Has a face that is being read exchange its shared table for one that can take notes. */
  static synchronized <K extends @Nullable Object, V extends @Nullable Object> void unshare(
      Supplier<OrderedTable<K, V>> get, Consumer<OrderedTable<K, V>> set) {
    OrderedTable<K, V> owned = get.get().owned();
    VarHandle.releaseFence();
    set.accept(owned);
  }

  static Placement placementIn(OrderedTable<?, ?> table) {
    return table.attachment() instanceof Notes notes ? notes.placement : Placement.USUAL;
  }
}
