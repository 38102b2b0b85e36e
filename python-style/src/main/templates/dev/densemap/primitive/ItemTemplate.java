// #expand maps as $Name$Item
package dev.densemap.primitive;

import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link $Name$Map} and its value. An item may be kept: it reads and writes the map
 * while its key is there, and afterwards holds the last value that it saw. One that was popped
 * belongs to no map, even if its key comes back.
 */
@com.fasterxml.jackson.annotation.JsonPropertyOrder({"key", "value"})
public final class $Name$Item<$T$ extends @Nullable Object> {
  static final $Name$Item<$any$>[] NONE = {};

  /** Null once popped. */
  private final @Nullable $Name$Map<$T$> map;

  private final $key$ key;
  private final int position;
  private final int modCount;
  private $value$ lastSeen;

  $Name$Item($Name$Map<$T$> map, int position, boolean live) {
    var table = map.table();
    this.map = live ? map : null;
    this.position = position;
    modCount = table.modCount();
    key = table.keyAt(position);
    lastSeen = table.$valueAt$(position);
  }

  /** Returns an iterator of live items. */
  static <$T$ extends @Nullable Object> Iterator<$Name$Item<$T$>> allOf($Name$Map<$T$> map) {
    return new Scan<>(map) {
      @Override
      public $Name$Item<$T$> next() {
        return new $Name$Item<$T$>(map, advance(map.table()), true);
      }
    };
  }

  private int locate($Name$Map<$T$> map) {
    return map.table().modCount() == modCount ? position : map.positionOf(key);
  }

  /** Returns the key. */
  @com.fasterxml.jackson.annotation.JsonProperty
  public $key$ key() {
    return key;
  }

  /** Returns the value. */
  @com.fasterxml.jackson.annotation.JsonProperty
  public $value$ value() {
    if (map != null) {
      int at = locate(map);
      if (at >= 0) {
        lastSeen = map.table().$valueAt$(at);
      }
    }
    return lastSeen;
  }

  /** Replaces the value, and returns the one before. */
  public $value$ setValue($value$ value) {
    $value$ before = value();
    if (map != null) {
      int at = locate(map);
      if (at >= 0) {
        map.table().$setValueAt$(at, value);
      }
    }
    lastSeen = value;
    return before;
  }

  // #if object
  boolean hasValue(@Nullable Object value) {
    return Objects.equals(value(), value);
  }

  // #else
  boolean hasValue($value$ value) {
    return $ValueBox$.compare(value(), value) == 0;
  }

  // #end
  /** Returns whether the other is an item of this class with an equal key and value. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof $Name$Item<$any$> item
        // #if ordered
        && Objects.equals(key, item.key)
        // #else
        && key == item.key
        // #end
        && hasValue(item.value());
  }

  /** Returns the hash code of a {@code Map.Entry} of the boxed key and value. */
  @Override
  public int hashCode() {
    // #if object
    return $KeyBox$.hashCode(key) ^ Objects.hashCode(value());
    // #elif ordered
    return Objects.hashCode(key) ^ $ValueBox$.hashCode(value());
    // #else
    return $KeyBox$.hashCode(key) ^ $ValueBox$.hashCode(value());
    // #end
  }

  /** Returns the key and value as in {@code (1, 10)}. */
  @Override
  public String toString() {
    return "(" + key + ", " + value() + ")";
  }
}
