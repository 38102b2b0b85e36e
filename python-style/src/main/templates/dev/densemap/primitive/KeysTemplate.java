// #expand keys as $Key$Keys
package dev.densemap.primitive;

import dev.densemap.SetLike;
import dev.densemap.WideningKeyed;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a container's {@code $key$} keys. Its set algebra is that of {@link $Key$Set}, and
 * a result has the container's options.
 */
public final class $Key$Keys extends $Key$View
    implements WideningKeyed<$KeyBox$>, SetLike<$KeyBox$> {
  final $Key$Keyed keyed;

  $Key$Keys($Key$Keyed keyed) {
    super(keyed, true);
    this.keyed = keyed;
  }

  @Override
  public PrimitiveIterator.Of$Key$ iterator() {
    return keyed.iterator();
  }

  /** Returns whether the key is present. */
  public boolean has($key$ key) {
    return keyed.has(key);
  }

  /** Returns whether the boxed key is present, as {@link $Key$Keyed#has(Object)} does. */
  @Override
  public boolean has(@Nullable Object key) {
    return keyed.has(key);
  }

  /** Returns {@link #has($key$)}. It exists only for Kotlin's {@code in}. */
  public boolean contains($key$ key) {
    return keyed.has(key);
  }

  /** Returns whether this is the box of a narrower type that Java widens to {@code $key$}. */
  @Override
  public boolean widens(@Nullable Object key) {
    return keyed.widens(key);
  }

  /** Removes the key, with its value if it has one, and returns whether it was present. */
  public boolean discard($key$ key) {
    return keyed.discard(key);
  }

  /** Removes what {@link #has(Object)} would find, and returns whether it was present. */
  @Override
  public boolean discard(@Nullable Object key) {
    return keyed.discard(key);
  }

  private $Key$Keyed container() {
    return keyed;
  }

  // #include AlgebraMembers
}
