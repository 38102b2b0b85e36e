package dev.densemap.primitive;

import dev.densemap.dict.KeysView;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the keys of an {@link ObjectIntMap} or an {@link ObjectDoubleMap}.
 *
 * @param <K> the type of key
 */
public final class ObjectKeys<K extends @Nullable Object> extends KeysView<K> {
  private final ObjectKeyed<K> keyed;
  private final boolean reversed;

  ObjectKeys(ObjectKeyed<K> keyed, boolean reversed) {
    super(keyed, reversed);
    this.keyed = keyed;
    this.reversed = reversed;
  }

  @Override
  public ObjectKeys<K> reversed() {
    return new ObjectKeys<>(keyed, !reversed);
  }

  /** Copies the keys into a new array, in O(n). */
  public @Nullable Object[] toArray() {
    return stream().toArray();
  }

  /** Copies the keys into an array made for their number, as by {@code String[]::new}, in O(n). */
  public <T extends @Nullable Object> T[] toArray(IntFunction<T[]> newArray) {
    return stream().toArray(newArray);
  }
}
