// #expand orderedMaps as $Name$Map
package dev.densemap.primitive;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.UnboxedMap;
import dev.densemap.core.SerialForm;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.util.function.Function;

/**
 * A map from object keys, in insertion order, to $valueWords$. The package page has the common
 * rules.
 */
@SuppressWarnings({"UnusedVariable", "serial"}) // Only serializers read the fields.
public final class $Name$Map<K extends @Nullable Object> extends ObjectKeyed<K>
    implements UnboxedMap<K, $ValueBox$>, Serializable {
  private static final long serialVersionUID = 1;
  private static final ObjectStreamField[] serialPersistentFields = {};
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  private transient $Table$ table = OrderedTable.blank(ValueKind.$VALUES$);

  /** Makes an empty map, which owns no array until its first insert. */
  public $Name$Map() {}

  /**
   * Makes an empty map with room for this many entries.
   *
   * @throws IllegalArgumentException if the size is negative or above {@link #maxSize()}
   */
  @JsonIgnore
  public $Name$Map(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  /** Makes an empty map with these options, which may have a hasher. */
  public $Name$Map(Options<? super K> options) {
    ownTable().configure(options);
  }

  /** The field is null if no constructor ran, as in a mock. */
  @Override
  $Table$ table() {
    return table != null ? table : OrderedTable.blank(ValueKind.$VALUES$);
  }

  @Override
  $Table$ ownTable() {
    if (table == null || table.isShared()) {
      table = table().owned();
    }
    return table;
  }

  /** Gives the key this value. */
  public void set(K key, $value$ value) {
    int position = claim(key, value);
    if (position >= 0) {
      table.$setValueAt$(position, value);
    }
  }

  /** Returns the position of a present key, or -1 after adding the entry. */
  private int claim(K key, $value$ value) {
    $Table$ own = ownTable();
    int hash = own.hash(key);
    int position = own.findEqual(key, hash);
    if (position < 0) {
      append(key, hash, value);
    }
    return position;
  }

  private $value$ append(K key, int hash, $value$ value) {
    table.$setValueAt$(table.append(key, hash), value);
    return value;
  }

  /** Returns the key's value, after giving it the function's result if it is absent. */
  public $value$ computeIfAbsent(K key, java.util.function.$Maker$ function) {
    requireNonNull(function, "function");
    int hash = ownTable().hash(key);
    int position = table.find(key, hash);
    if (position >= 0) {
      return table.$valueAt$(position);
    }
    int expected = table.modCount();
    $value$ value = function.$apply$(key);
    table.checkUnchanged(expected);
    return append(key, hash, value);
  }

  /**
   * Adds to the key's value as {@code +} does, or gives an absent key the delta itself, and returns
   * the new value.
   */
  public $value$ addTo(K key, $value$ delta) {
    int position = claim(key, delta);
    return position < 0 ? delta : addAt(position, delta);
  }

  private $value$ addAt(int position, $value$ delta) {
    $value$ sum = table.$valueAt$(position) + delta;
    table.$setValueAt$(position, sum);
    return sum;
  }

  /** Returns the item of the key that the probe describes, if that key is present. */
  public <Q extends @Nullable Object> Optional<$Name$Item<K>> find(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return itemAt(table().find(probe, table().hash(probe, lookup), lookup));
  }

  /**
   * Adds to the value of the key that the probe describes, as {@link #addTo(Object, $value$)} does.
   * The key is made only if it is absent, so slices of a text are counted without copying each.
   *
   * @throws IllegalArgumentException if the key that is made does not match the probe
   */
  public <Q extends @Nullable Object> $value$ addTo(
      Q probe,
      Lookup<? super Q, ? super K> lookup,
      Function<? super Q, ? extends K> makeKey,
      $value$ delta) {
    requireNonNull(makeKey, "makeKey");
    int hash = ownTable().hash(probe, lookup);
    int position = table.find(probe, hash, lookup);
    return position < 0
        ? append(table.buildKey(probe, hash, lookup, makeKey), hash, delta)
        : addAt(position, delta);
  }

  /** Sets each entry of the other map, in its order, in O(m). */
  public void update($Name$Map<? extends K> other) {
    ownTable().putAll(other.table());
  }

  /**
   * Removes and returns the oldest item.
   *
   * @throws KeyError if the map is empty
   */
  public $Name$Item<K> popFirst() {
    checkNotEmpty("popFirst()");
    return popAt(table.first());
  }

  /**
   * Removes and returns the newest item.
   *
   * @throws KeyError if the map is empty
   */
  public $Name$Item<K> popItem() {
    checkNotEmpty("popItem()");
    return popAt(table.last());
  }

  /** Returns a shallow copy with the same order and options, in O(n). */
  @Override
  public $Name$Map<K> copy() {
    return copy(options());
  }

  /**
   * Returns a shallow copy under other options, in O(n). Keys that the new hasher cannot tell apart
   * become one: the first key, with the last value.
   */
  @Override
  public $Name$Map<K> copy(Options<? super K> options) {
    $Name$Map<K> copy = new $Name$Map<>(options);
    copy.update(this);
    return copy;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    SerialForm.write(out, table());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    SerialForm.read(in, this, ownTable());
  }

  // #include MapMembers
}
