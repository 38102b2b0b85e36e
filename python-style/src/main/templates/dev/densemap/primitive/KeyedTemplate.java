// #expand keys as $Key$Keyed
package dev.densemap.primitive;

import dev.densemap.dict.KeyError;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.$Key$Consumer;
import org.jspecify.annotations.Nullable;

/** What the set and the maps with {@code $key$} keys share. */
abstract class $Key$Keyed extends FlatContainer<$KeyBox$> {
  $Key$Keyed() {}

  /** Returns the key's slot, or -1. */
  abstract int find($key$ key);

  /** Returns the slot of a key that must be present. */
  final int slotOfPresent($key$ key) {
    int slot = find(key);
    if (slot < 0) {
      throw new KeyError(key);
    }
    return slot;
  }

  @Override
  final int slotOf(@Nullable Object key) {
    return key instanceof $KeyBox$ boxed ? find(boxed) : -1;
  }

  @Override
  final $KeyBox$ boxedKeyAt(int slot) {
    return keys().elementAt(slot);
  }

  /** Returns whether the key is present. */
  public boolean has($key$ key) {
    return find(key) >= 0;
  }

  /** Removes the key, with its value if it has one, and returns whether it was present. */
  public abstract boolean discard($key$ key);

  /** Returns a live view of the keys, with unboxed iterators, streams and arrays. */
  @Override
  public $Key$Keys keys() {
    return new $Key$Keys(this);
  }

  /** Returns an iterator over the keys, whose {@code next$Key$()} does not box. */
  @Override
  public PrimitiveIterator.Of$Key$ iterator() {
    return keys().iterator();
  }

  @Override
  public Spliterator.Of$Key$ spliterator() {
    return keys().spliterator();
  }

  /** Calls the action with each key, in O(n). A lambda comes here. */
  @SuppressWarnings("overloads")
  public void forEach($Key$Action action) {
    keys().forEach(action);
  }

  /** Calls the action with each key, in O(n). */
  @SuppressWarnings("overloads")
  public void forEach($Key$Consumer action) {
    keys().forEach(action);
  }
}
