// #expand keys as $Key$Keys
package dev.densemap.primitive;

import dev.densemap.Keyed;
import org.jspecify.annotations.Nullable;

/** A live view of a container's {@code $key$} keys. */
public final class $Key$Keys extends $Key$View implements Keyed<$KeyBox$> {
  private final $Key$Keyed keyed;

  $Key$Keys($Key$Keyed keyed) {
    super(keyed);
    this.keyed = keyed;
  }

  @Override
  @SuppressWarnings("cast")
  $key$ elementAt(int slot) {
    return ($key$) keyed.table().wideKeyAt(slot);
  }

  /** Returns whether the key is present. */
  public boolean has($key$ key) {
    return keyed.has(key);
  }

  @Override
  public boolean has(@Nullable Object key) {
    return keyed.has(key);
  }

  /** Removes the key, with its value if it has one, and returns whether it was present. */
  public boolean discard($key$ key) {
    return keyed.discard(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return keyed.discard(key);
  }
}
