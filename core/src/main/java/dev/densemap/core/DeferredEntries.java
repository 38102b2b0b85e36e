package dev.densemap.core;

import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts the entries of a stream in an ordered table, though their keys may be only half read.
 *
 * <p>In a cyclic graph a key can arrive before its own fields do. It may then have the wrong hash,
 * seem equal to another key, or throw. Each entry that can go in does so at once, for the sake of
 * {@code readObject} methods that use the table. The others wait, and when the stream has read the
 * whole graph, the table is checked and if need be filled again.
 */
final class DeferredEntries<K extends @Nullable Object, V extends @Nullable Object> {
  private final OrderedTable<K, V> table;
  private final boolean mayMerge;
  private List<Entry> waiting = new ArrayList<>();

  private final class Entry {
    final K key;
    final V value;

    /** How many of the table's entries come before this one. */
    final int rank;

    /** The latest hash that the key gave, if it ever gave one. */
    @Nullable Integer hash;

    Entry(K key, V value, int rank) {
      this.key = key;
      this.value = value;
      this.rank = rank;
    }
  }

  DeferredEntries(OrderedTable<K, V> table, boolean mayMerge) {
    this.table = table;
    this.mayMerge = mayMerge;
  }

  /** Takes the next entry of the stream. */
  void add(K key, V value) {
    try {
      int hash = table.hash(key);
      if (table.find(key, hash) < 0) {
        store(table.append(key, hash), value);
        return;
      }
    } catch (RuntimeException halfRead) {
      // If the key is at fault, it throws again in the last pass.
    }
    waiting.add(new Entry(key, value, table.size()));
  }

  private void store(int position, V value) {
    if (table.values() != ValueKind.NONE) {
      table.setBoxedAt(position, value);
    }
  }

  @SuppressWarnings("NullAway") // A set's V is Void.
  private V valueAt(int position) {
    return table.values() == ValueKind.NONE ? null : table.boxedAt(position);
  }

  /** Puts in the waiting entries that can go in. The last call takes all, and checks the others. */
  void settle(boolean last) throws InvalidObjectException {
    if (waiting.isEmpty() && (!last || isSound())) {
      return;
    }
    List<Entry> entries = inOrder();
    // A hash may depend on this very table, so all are taken before it is emptied.
    entries.forEach(this::rehash);
    waiting = new ArrayList<>();
    int number = 0;
    try {
      table.clear();
      for (; number < entries.size(); number++) {
        put(entries.get(number), last);
      }
    } catch (RuntimeException e) {
      throw unusable(number, e);
    }
  }

  private boolean isSound() {
    try {
      return table.findsEveryKey();
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }

  private List<Entry> inOrder() {
    List<Entry> entries = new ArrayList<>();
    int next = 0;
    int rank = 0;
    for (int position = table.first(); position >= 0; position = table.after(position), rank++) {
      while (next < waiting.size() && waiting.get(next).rank <= rank) {
        entries.add(waiting.get(next++));
      }
      Entry entry = new Entry(table.keyAt(position), valueAt(position), rank);
      entry.hash = table.hashAt(position);
      entries.add(entry);
    }
    entries.addAll(waiting.subList(next, waiting.size()));
    return entries;
  }

  private void rehash(Entry entry) {
    try {
      entry.hash = table.hash(entry.key);
    } catch (RuntimeException | StackOverflowError e) {
      // A key that holds its own table has no hash once both are whole. It stays as it came in.
    }
  }

  static InvalidObjectException unusable(int entry, Exception cause) {
    var failure =
        new InvalidObjectException("entry " + entry + " of the stream is unusable: " + cause);
    failure.initCause(cause);
    return failure;
  }

  private void put(Entry entry, boolean last) {
    if (entry.hash == null && !last) {
      waiting.add(new Entry(entry.key, entry.value, table.size()));
      return;
    }
    int hash = entry.hash == null ? table.hash(entry.key) : entry.hash;
    int position = table.find(entry.key, hash);
    if (position < 0) {
      store(table.append(entry.key, hash), entry.value);
    } else if (!last) {
      waiting.add(new Entry(entry.key, entry.value, table.size()));
    } else if (!mayMerge) {
      throw new IllegalArgumentException("a frozen key set has the key " + entry.key + " twice");
    } else if (table.values() == ValueKind.LONGS && entry.value instanceof Long count) {
      // Only a Counter has such a table.
      table.setLongAt(position, Math.addExact(table.longAt(position), count));
    } else {
      store(position, entry.value);
    }
  }
}
