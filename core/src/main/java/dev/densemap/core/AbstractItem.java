package dev.densemap.core;

import dev.densemap.Item;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The equality and the text of an item.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public abstract class AbstractItem<K extends @Nullable Object, V extends @Nullable Object>
    implements Item<K, V> {
  protected AbstractItem() {}

  @Override
  public final boolean equals(@Nullable Object other) {
    return Item.of(key(), value()).equals(other);
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(key()) ^ Objects.hashCode(value());
  }

  @Override
  public final String toString() {
    return "(" + key() + ", " + value() + ")";
  }
}
