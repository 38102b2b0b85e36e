package dev.densemap.primitive;

import dev.densemap.Storage;
import dev.densemap.core.Table;
import dev.densemap.dict.AbstractContainer;
import dev.densemap.dict.KeyError;
import org.jspecify.annotations.Nullable;

/**
 * What every container of this package shares, whatever its types. Only this package can extend it.
 *
 * @param <K> the type of key, boxed
 */
public abstract class PrimitiveContainer<K extends @Nullable Object> extends AbstractContainer<K> {
  PrimitiveContainer() {}

  /**
   * Returns the table, to read or to remove from. A new container points at one that all empty
   * containers of its class share, so making it costs a single small object.
   */
  abstract Table table();

  /** Returns a table that is this container's alone, for whatever may write. */
  abstract Table ownTable();

  /** Returns the position of a key that is boxed as a {@code K}, or -1. */
  abstract int positionOfBoxed(@Nullable Object key);

  abstract K boxedKeyAt(int position);

  /** Throws unless there is something to pop. */
  final void checkNotEmpty(String call) {
    if (isEmpty()) {
      throw new KeyError(null, call + ": the container is empty");
    }
  }

  @Override
  protected final Storage storage() {
    return table();
  }

  @Override
  protected final Storage ownStorage() {
    return ownTable();
  }
}
