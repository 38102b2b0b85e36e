// #expand maps as $Name$Map
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.flat.$Name$Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * An unordered map from unboxed {@code $key$} keys to {@code $value$} values. The package page has
 * the common rules.
 */
public final class $Name$Map<$V$ extends @Nullable Object> extends $Key$Keyed
    implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("UnusedVariable") // Read by Java serialization: no field is written.
  private static final ObjectStreamField[] serialPersistentFields = {};

  // #if object
  private static final $Name$Table<?> SHARED_EMPTY = new $Name$Table<>();

  @SuppressWarnings({"serial", "unchecked"}) // Not transient: reflection must meet its guard.
  private $Name$Table<$V$> table = ($Name$Table<$V$>) SHARED_EMPTY;

  // #else
  private static final $Name$Table SHARED_EMPTY = new $Name$Table();

  @SuppressWarnings("serial") // Not transient: reflection must meet its guard.
  private $Name$Table table = SHARED_EMPTY;

  // #end
  /** Makes an empty map, which owns no array until its first insert. */
  public $Name$Map() {}

  /**
   * Makes an empty map with these options.
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  public $Name$Map(Options<?> options) {
    ownTable().configure(options);
  }

  /** Makes a map of a boxed map's entries, in O(n). */
  @JsonCreator
  public $Name$Map(Map<$KeyBox$, ? extends $ValueBox$> source) {
    asMap().putAll(source);
  }

  @Override
  $Name$Table<$V$> table() {
    return table;
  }

  @Override
  $Name$Table<$V$> ownTable() {
    if (table == SHARED_EMPTY) {
      table = new $Name$Table<$V$>();
    }
    return table;
  }

  @Override
  int find($key$ key) {
    return table.find(key);
  }

  /**
   * Returns the key's value.
   *
   * @throws dev.densemap.dict.KeyError if the key is absent
   */
  public $value$ at($key$ key) {
    return table.valueAt(slotOfPresent(key));
  }

  /** Returns the key's value, or the fallback if the key is absent. */
  public $value$ get($key$ key, $value$ fallback) {
    $Name$Table<$V$> table = this.table;
    int slot = table.find(key);
    return slot < 0 ? fallback : table.valueAt(slot);
  }

  /** Gives the key this value. */
  public void set($key$ key, $value$ value) {
    $Name$Table<$V$> own = ownTable();
    int slot = own.claim(key);
    own.setValueAt(slot < 0 ? ~slot : slot, value);
  }

  /** Adds the entry unless the key is present, and returns whether it did. */
  public boolean emplace($key$ key, $value$ value) {
    return claim(key, value) < 0;
  }

  /** Returns the key's value, after giving it this one if it is absent. */
  public $value$ setDefault($key$ key, $value$ value) {
    int slot = claim(key, value);
    return slot < 0 ? value : table.valueAt(slot);
  }

  /** Returns the slot of a present key, or a negative number after adding the entry. */
  private int claim($key$ key, $value$ value) {
    $Name$Table<$V$> own = ownTable();
    int slot = own.claim(key);
    if (slot < 0) {
      own.setValueAt(~slot, value);
    }
    return slot;
  }

  /**
   * Gives an absent key this value, or a present one {@code combine(its value, this value)}, and
   * returns what was stored.
   */
  public $value$ upsert($key$ key, $value$ value, java.util.function.$Combiner$ combine) {
    requireNonNull(combine, "combine");
    int slot = claim(key, value);
    if (slot < 0) {
      return value;
    }
    int expected = table.modCount();
    $value$ combined = combine.$apply$(table.valueAt(slot), value);
    table.checkUnchanged(expected);
    table.setValueAt(slot, combined);
    return combined;
  }

  // #if object
  /** Returns the key's value, or {@code null} if the key is absent. */
  public @Nullable V get($key$ key) {
    int slot = table.find(key);
    return slot < 0 ? null : table.valueAt(slot);
  }

  /**
   * Returns the key's value, after giving it the function's result if it is absent. A {@code null}
   * is a value like any other, whether present or computed.
   */
  public V computeIfAbsent($key$ key, java.util.function.$Key$Function<? extends V> function) {
    requireNonNull(function, "function");
    int slot = ownTable().find(key);
    if (slot >= 0) {
      return table.valueAt(slot);
    }
    int expected = table.modCount();
    V value = function.apply(key);
    table.checkUnchanged(expected);
    table.setValueAt(table.insert(key), value);
    return value;
  }

  /** Returns a live view of the values, in the order of the keys. */
  public dev.densemap.View<V> values() {
    return new SlotView<>(this, slot -> table.valueAt(slot));
  }

  // #else
  /**
   * Adds to the key's value as {@code +} does, or gives an absent key the delta itself, and returns
   * the new value.
   */
  public $value$ addTo($key$ key, $value$ delta) {
    int slot = claim(key, delta);
    if (slot < 0) {
      return delta;
    }
    $value$ sum = table.valueAt(slot) + delta;
    table.setValueAt(slot, sum);
    return sum;
  }

  /** Returns a live view of the values, in the order of the keys. */
  public $Value$View values() {
    return new $Value$View(this) {
      @Override
      $value$ elementAt(int slot) {
        return table.valueAt(slot);
      }
    };
  }

  // #end
  /** Sets each entry of the other map, in time linear in its capacity. */
  public void update($Name$Map<$V$> other) {
    other.forEach((key, value) -> set(key, value));
  }

  @Override
  public boolean discard($key$ key) {
    return table.discard(key);
  }

  /**
   * Removes the key.
   *
   * @throws dev.densemap.dict.KeyError if it is absent
   */
  public void delete($key$ key) {
    table.removeAt(slotOfPresent(key));
  }

  /**
   * Removes the key and returns its value.
   *
   * @throws dev.densemap.dict.KeyError if it is absent
   */
  public $value$ pop($key$ key) {
    return take(slotOfPresent(key));
  }

  /** Removes the key and returns its value, or returns the fallback if it is absent. */
  public $value$ pop($key$ key, $value$ fallback) {
    int slot = table.find(key);
    return slot < 0 ? fallback : take(slot);
  }

  private $value$ take(int slot) {
    $value$ value = table.valueAt(slot);
    table.removeAt(slot);
    return value;
  }

  /**
   * Removes and returns some item. A table left nearly empty may trade its arrays for smaller ones.
   *
   * @throws dev.densemap.dict.KeyError if the map is empty
   */
  public $Name$Item<$V$> popItem() {
    int slot = slotToPop("popItem()");
    $Name$Item<$V$> item = new $Name$Item<$V$>(table, slot);
    table.removeAt(slot);
    return item;
  }

  /** Returns a live view of the items, in the order of the keys. */
  public ItemView<$Name$Item<$V$>> items() {
    return new ItemView<>(this, slot -> new $Name$Item<$V$>(table, slot), $Name$Item.class);
  }

  /** Calls the action with each key and value, in time linear in the capacity. */
  public void forEach(EntryAction<$V$> action) {
    requireNonNull(action, "action");
    $Name$Table<$V$> table = this.table;
    int expected = table.modCount();
    for (int left = table.size(), slot = -1; left > 0; left--) {
      slot = table.nextSlot(slot);
      action.accept(table.keyAt(slot), table.valueAt(slot));
      table.checkUnchanged(expected);
    }
  }

  /**
   * Returns this as a live, serializable {@code Map} of boxes. A {@code null} key is absent on
   * reads, and a write of a {@code null} that cannot be unboxed throws {@link
   * NullPointerException}.
   */
  @JsonValue
  public Map<$KeyBox$, $ValueBox$> asMap() {
    return new Boxed<$V$>(this).asMap();
  }

  /** Returns a shallow copy with the same options, in time linear in the capacity. */
  public $Name$Map<$V$> copy() {
    $Name$Map<$V$> copy = new $Name$Map<$V$>();
    copy.table = table.copy();
    return copy;
  }

  /**
   * Returns whether the other is a map of this class with the same entries, in O(n). Values compare
   * as their boxes do.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    // #if object
    if (!(other instanceof $Name$Map<?> map) || map.size() != size()) {
      return false;
    }
    // #else
    if (!(other instanceof $Name$Map map) || map.size() != size()) {
      return false;
    }
    // #end
    for (var item : items()) {
      int slot = map.find(item.key());
      if (slot < 0 || !item.hasValue(map.table.valueAt(slot))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the hash code of {@link #asMap()}, in O(n). */
  @Override
  public int hashCode() {
    return items().stream().mapToInt(Object::hashCode).sum();
  }

  /** Returns the entries as in <code>{1: 10, 2: 20}</code>, in O(n). */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    // #if object
    forEach((key, value) -> text.add(key + ": " + (value == this ? "{...}" : value)));
    // #else
    forEach((key, value) -> text.add(key + ": " + value));
    // #end
    return text.toString();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(
        out,
        table,
        () -> {
          for (var item : items()) {
            out.write$Key$(item.key());
            out.write$Value$(item.value());
          }
        });
  }

  // #if object
  @SuppressWarnings("unchecked")
  // #else
  @SuppressWarnings("cast")
  // #end
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new $Name$Table<$V$>();
    SerialForm.read(
        in, table, table::configure, () -> set(in.read$Key$(), ($value$) in.read$Value$()));
  }

  /** A callback that takes a key and its value. */
  @FunctionalInterface
  public interface EntryAction<$V$ extends @Nullable Object> {
    /** Takes one entry. */
    void accept($key$ key, $value$ value);
  }

  private static final class Boxed<$V$ extends @Nullable Object>
      extends BoxedMapping<$KeyBox$, $ValueBox$> implements Serializable {
    private static final long serialVersionUID = 1;

    private final $Name$Map<$V$> map;

    Boxed($Name$Map<$V$> map) {
      this.map = map;
    }

    @Override
    FlatContainer<$KeyBox$> owner() {
      return map;
    }

    @Override
    $ValueBox$ valueAt(int slot) {
      return map.table.valueAt(slot);
    }

    @Override
    public @Nullable $ValueBox$ set($KeyBox$ key, $ValueBox$ value) {
      $ValueBox$ before = get(requireNonNull(key, "key"));
      // #if number
      requireNonNull(value, "value");
      // #end
      map.set(key, value);
      return before;
    }
  }
}
