// #expand flatMaps as $Name$Map
package dev.densemap.primitive;

import dev.densemap.UnboxedMap;

/**
 * A map from unboxed {@code $key$} keys, in no set order, to $valueWords$. The package page has the
 * common rules.
 */
public final class $Name$Map<$T$ extends @Nullable Object> extends $Key$Keyed
    implements UnboxedMap<$KeyBox$, $ValueBox$>, Serializable {
  // #include FlatMembers

  /** Gives the key this value. */
  public void set($key$ key, $value$ value) {
    $Table$ own = ownTable();
    int position = own.claim(key);
    own.setValueAt(position < 0 ? ~position : position, value);
  }

  /** Returns the position of a present key, or a negative number after adding the entry. */
  private int claim($key$ key, $value$ value) {
    $Table$ own = ownTable();
    int position = own.claim(key);
    if (position < 0) {
      own.setValueAt(~position, value);
    }
    return position;
  }

  // #if object
  /**
   * Returns the key's value, after giving it the function's result if it is absent. A {@code null}
   * is a value like any other, whether present or computed.
   */
  // #else
  /** Returns the key's value, after giving it the function's result if it is absent. */
  // #end
  public $value$ computeIfAbsent($key$ key, java.util.function.$Maker$ function) {
    requireNonNull(function, "function");
    int position = ownTable().find(key);
    if (position >= 0) {
      return table.$valueAt$(position);
    }
    int expected = table.modCount();
    $value$ value = function.$apply$(key);
    table.checkUnchanged(expected);
    set(key, value);
    return value;
  }

  // #if object
  /** Returns the key's value, or {@code null} if the key is absent. */
  public @Nullable V get($key$ key) {
    int position = positionOf(key);
    return position < 0 ? null : table.valueAt(position);
  }

  // #else
  /**
   * Adds to the key's value as {@code +} does, or gives an absent key the delta itself, and returns
   * the new value.
   */
  public $value$ addTo($key$ key, $value$ delta) {
    return ownTable().addTo(key, delta);
  }

  // #end
  /** Sets each entry of the other map, in O(m). */
  public void update($Name$Map<? extends $T$> other) {
    other.forEach((key, value) -> set(key, value));
  }

  /**
   * Removes and returns some item. A table left nearly empty may trade its arrays for smaller ones.
   *
   * @throws KeyError if the map is empty
   */
  public $Name$Item<$T$> popItem() {
    checkNotEmpty("popItem()");
    return popAt(table.slotToPop());
  }

  // #include MapMembers
}
