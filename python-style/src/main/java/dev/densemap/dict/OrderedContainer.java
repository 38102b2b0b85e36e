package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Dict}, {@link KeySet} and {@link Counter} share: keys in insertion order.
 *
 * @param <K> the type of key
 * @param <V> the type of value; {@code Void} in a set
 */
public abstract sealed class OrderedContainer<
        K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractContainer<K> implements OrderedKeyed<K> permits OrderedMapping, KeySet {
  /** Shared until the first write, and null if no constructor ran. Read it by {@link #table()}. */
  transient @Nullable OrderedTable<K, V> table = OrderedTable.blank(kind());

  OrderedContainer() {}

  abstract ValueKind kind();

  final OrderedTable<K, V> table() {
    return table != null ? table : OrderedTable.blank(kind());
  }

  /** Returns the table to write to. Take it before hashing: a key's hashCode may itself insert. */
  final OrderedTable<K, V> ownTable() {
    if (table == null || table.isShared()) {
      table = table().owned();
    }
    return table;
  }

  @Override
  protected final Storage storage() {
    return table();
  }

  @Override
  protected final Storage ownStorage() {
    return ownTable();
  }

  /** Gives a new container its options. */
  final void configure(Options<?> options) {
    if (!requireNonNull(options, "options").equals(Options.defaults())) {
      ownTable().configure(options);
    }
  }

  /** Fills a new container from another, with the hashes that it has cached. */
  final void copyFrom(OrderedContainer<? extends K, ? extends V> source) {
    if (!source.isEmpty()) {
      ownTable().putAll(source.table());
    }
  }

  /** Grows an empty container ahead of this many inserts. */
  final void expect(int count) {
    if (count > 0) {
      ownTable().expect(count);
    }
  }

  /** Returns the position of the newest or oldest entry, for a call that must pop one. */
  final int positionToPop(String call, boolean newest) {
    if (isEmpty()) {
      throw new KeyError(null, call + ": the container is empty");
    }
    return newest ? table().last() : table().first();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return table().find(key) >= 0;
  }

  // japicmp looks for a released method in superclasses only, and would report this one as lost.
  @Override
  public void moveToEnd(@Nullable Object key) {
    OrderedKeyed.super.moveToEnd(key);
  }

  /** Returns a shallow copy with the same order and options, in O(n). */
  @Override
  public abstract OrderedContainer<K, V> copy();

  @Override
  public abstract OrderedContainer<K, V> copy(Options<? super K> options);
}
