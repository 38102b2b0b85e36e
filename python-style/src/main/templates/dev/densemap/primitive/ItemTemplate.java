// #expand maps as $Name$Item
package dev.densemap.primitive;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key of a {@link $Name$Map} and its value. An item may be kept: it reads and writes the map
 * while its key is there, and afterwards holds the last value that it saw. One that was popped
 * belongs to no map, even if its key comes back.
 */
@JsonPropertyOrder({"key", "value"})
@SuppressWarnings({"ObjectEqualsForPrimitives", "ObjectsHashCodePrimitive"}) // As boxes do.
public final class $Name$Item<$T$ extends @Nullable Object> {
  static final $Name$Item<$any$>[] NONE = {};

  private final $key$ key;
  private final int position;
  private $Name$Map<$T$> map;
  private int modCount;
  private $value$ lastSeen;

  /** Its call of {@code value()} makes the JIT see that as hot wherever items are made. */
  @SuppressWarnings("NullAway.Init")
  $Name$Item($Name$Map<$T$> map, int position) {
    this.map = map;
    this.position = position;
    modCount = map.table().modCount();
    key = map.table().keyAt(position);
    lastSeen = value();
  }

  /** Moves to a map that stays empty, and returns this. */
  $Name$Item<$T$> detach() {
    map = new $Name$Map<$T$>();
    modCount = -1;
    return this;
  }

  /** Returns an iterator of live items. */
  static <$T$ extends @Nullable Object> Iterator<$Name$Item<$T$>> allOf($Name$Map<$T$> map) {
    return new PositionIterator<>(map) {
      @Override
      public $Name$Item<$T$> next() {
        return new $Name$Item<$T$>(map, advance(map.table()));
      }
    };
  }

  private int locate() {
    return map.table().modCount() == modCount ? position : OutOfLine.positionOf(map, key);
  }

  /** Returns the key. */
  @JsonProperty
  public $key$ key() {
    return key;
  }

  /** Returns the value. */
  @JsonProperty
  public $value$ value() {
    return read(); // At most 6 bytes, or the JIT would not inline it where it is seldom called.
  }

  private $value$ read() {
    int at = locate();
    if (at >= 0) {
      lastSeen = map.table().$valueAt$(at);
    }
    return lastSeen;
  }

  /** Replaces the value, and returns the one before. */
  public $value$ setValue($value$ value) {
    return write(value);
  }

  private $value$ write($value$ value) {
    $value$ before = read();
    int at = locate();
    if (at >= 0) {
      map.table().$setValueAt$(at, value);
    }
    lastSeen = value;
    return before;
  }

  /** Returns whether the other is an item of this class with an equal key and value. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof $Name$Item<$any$> item
        && Objects.equals(key, item.key)
        && Objects.equals(value(), item.value());
  }

  /** Returns the hash code of a {@code Map.Entry} of the boxed key and value. */
  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value());
  }

  /** Returns the key and value as in {@code (1, 10)}. */
  @Override
  public String toString() {
    return "(" + key + ", " + value() + ")";
  }
}
