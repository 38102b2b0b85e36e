// #expand keys as $Key$Keyed
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import dev.densemap.WideningKeyed;
import dev.densemap.core.flat.FlatTable;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.$Key$Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the set and the maps with {@code $key$} keys share: everything about their keys. Only this
 * package can extend it.
 */
public abstract class $Key$Keyed extends PrimitiveContainer<$KeyBox$>
    implements WideningKeyed<$KeyBox$> {
  $Key$Keyed() {}

  @Override
  abstract FlatTable table();

  /** Returns the key's position, or -1. */
  abstract int positionOf($key$ key);

  @Override
  final int positionOfBoxed(@Nullable Object key) {
    return key instanceof $KeyBox$ boxed ? positionOf(boxed) : -1;
  }

  @Override
  final $KeyBox$ boxedKeyAt(int position) {
    return keyAt(table(), position);
  }

  @SuppressWarnings("cast")
  private static $key$ keyAt(FlatTable table, int position) {
    return ($key$) table.wideKeyAt(position);
  }

  /** Returns whether this is the box of a narrower type that Java widens to {@code $key$}. */
  @Override
  public boolean widens(@Nullable Object key) {
    // #if longKey
    if (key instanceof Integer) {
      return true;
    }
    // #end
    return key instanceof Short || key instanceof Byte || key instanceof Character;
  }

  private int positionOfWidened(@Nullable Object key) {
    if (key instanceof Character letter) {
      return positionOf(letter.charValue());
    }
    return key instanceof Number number && (key instanceof $KeyBox$ || widens(key))
        ? positionOf(number.$key$Value())
        : -1;
  }

  /** Returns whether the key is present. */
  public boolean has($key$ key) {
    return positionOf(key) >= 0;
  }

  /**
   * Returns whether the boxed key is present. A box of a narrower type {@linkplain #widens counts},
   * as it does when a key is added; any other object is absent.
   */
  @Override
  public boolean has(@Nullable Object key) {
    return positionOfWidened(key) >= 0;
  }

  /** Returns {@link #has($key$)}. It exists only for Kotlin's {@code in}. */
  public boolean contains($key$ key) {
    return has(key);
  }

  /** Removes the key, with its value if it has one, and returns whether it was present. */
  public abstract boolean discard($key$ key);

  /** Removes what {@link #has(Object)} would find, and returns whether it was present. */
  @Override
  public boolean discard(@Nullable Object key) {
    return table().removeFound(positionOfWidened(key));
  }

  /** Returns a live view of the keys, with set algebra and unboxed iterators and streams. */
  @Override
  public $Key$Keys keys() {
    return new $Key$Keys(this);
  }

  /** Returns an iterator over the keys, whose {@code next$Key$()} does not box. */
  @Override
  public PrimitiveIterator.Of$Key$ iterator() {
    return new $Key$View.UnboxedIterator(this) {
      @Override
      public $key$ next$Key$() {
        FlatTable table = table();
        return keyAt(table, advance(table));
      }
    };
  }

  /** Returns an unboxed spliterator over the keys as of its first use. */
  @Override
  public Spliterator.Of$Key$ spliterator() {
    return keys().spliterator();
  }

  /** Calls the action with each key, in O(n). A lambda comes here. */
  @SuppressWarnings("overloads")
  public void forEach($Key$Action action) {
    forEach(($Key$Consumer) action);
  }

  /** Calls the action with each key, in O(n). */
  @SuppressWarnings("overloads")
  public void forEach($Key$Consumer action) {
    requireNonNull(action, "action");
    FlatTable table = table();
    int expected = table.modCount();
    for (int left = table.size(), slot = -1; left > 0; left--) {
      slot = table.nextPosition(slot);
      action.accept(keyAt(table, slot));
      table.checkUnchanged(expected);
    }
  }
}
