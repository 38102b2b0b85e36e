// #expand maps as $Name$Item
package dev.densemap.primitive;

import dev.densemap.core.flat.$Name$Table;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link $Name$Map} and its value. An item may be kept: it reads and writes the map
 * while its key is there, and afterwards holds the last value that it saw.
 */
public final class $Name$Item<$V$ extends @Nullable Object> {
  private final $Name$Table<$V$> table;
  private final $key$ key;
  private final int slot;
  private final int modCount;
  private $value$ lastSeen;

  $Name$Item($Name$Table<$V$> table, int slot) {
    this.table = table;
    this.slot = slot;
    modCount = table.modCount();
    key = table.keyAt(slot);
    lastSeen = table.valueAt(slot);
  }

  private int locate() {
    return table.modCount() == modCount ? slot : table.find(key);
  }

  /** Returns the key. */
  public $key$ key() {
    return key;
  }

  /** Returns the value. */
  public $value$ value() {
    int at = locate();
    if (at >= 0) {
      lastSeen = table.valueAt(at);
    }
    return lastSeen;
  }

  /** Replaces the value, and returns the one before. */
  public $value$ setValue($value$ value) {
    $value$ before = value();
    int at = locate();
    if (at >= 0) {
      table.setValueAt(at, value);
    }
    lastSeen = value;
    return before;
  }

  // #if object
  boolean hasValue(@Nullable Object value) {
    return java.util.Objects.equals(value(), value);
  }

  // #else
  boolean hasValue($value$ value) {
    return $ValueBox$.compare(value(), value) == 0;
  }

  // #end
  /** Returns whether the other is an item of this class with an equal key and value. */
  @Override
  public boolean equals(@Nullable Object other) {
    // #if object
    return other instanceof $Name$Item<?> item && key == item.key && hasValue(item.value());
    // #else
    return other instanceof $Name$Item item && key == item.key && hasValue(item.value());
    // #end
  }

  /** Returns the hash code of a {@code Map.Entry} of the boxed key and value. */
  @Override
  public int hashCode() {
    // #if object
    return $KeyBox$.hashCode(key) ^ java.util.Objects.hashCode(value());
    // #else
    return $KeyBox$.hashCode(key) ^ $ValueBox$.hashCode(value());
    // #end
  }

  @Override
  public String toString() {
    return "(" + key + ", " + value() + ")";
  }
}
