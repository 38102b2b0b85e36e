// #expand numbers as $Value$View
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import dev.densemap.View;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.$Value$Consumer;
import java.util.stream.$Value$Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A live view of a container's {@code $value$} keys or values, which gives them unboxed. */
public abstract class $Value$View implements View<$ValueBox$> {
  final PrimitiveContainer<?> owner;

  $Value$View(PrimitiveContainer<?> owner) {
    this.owner = owner;
  }

  /** Returns what a spliterator can say of the elements, beyond their order and number. */
  int characteristics() {
    return Spliterator.NONNULL;
  }

  /** Returns the number of elements. */
  @Override
  public int size() {
    return owner.size();
  }

  /** Returns an iterator whose {@code next$Value$()} does not box, and that can remove entries. */
  @Override
  public abstract PrimitiveIterator.Of$Value$ iterator();

  /** Returns an unboxed spliterator over the elements as of its first use. */
  @Override
  public Spliterator.Of$Value$ spliterator() {
    return new Parts();
  }

  /** Returns an unboxed stream of the elements as they are when its terminal operation begins. */
  public $Value$Stream $value$Stream() {
    return StreamSupport.$value$Stream(spliterator(), false);
  }

  /** Copies the elements into a new array, in O(n). */
  public $value$[] toArray() {
    return $value$Stream().toArray();
  }

  /** Calls the action with each element, in O(n). A lambda comes here. */
  @SuppressWarnings("overloads")
  public void forEach($Value$Action action) {
    forEach(($Value$Consumer) action);
  }

  /** Calls the action with each element, in O(n). */
  @SuppressWarnings("overloads")
  public void forEach($Value$Consumer action) {
    iterator().forEachRemaining(requireNonNull(action, "action"));
  }

  /** Returns the elements as in {@code [1, 2]}, in O(n). */
  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }

  /** An iterator that lacks only {@code next$Value$()}. */
  abstract static class Elements extends Scan<$ValueBox$> implements PrimitiveIterator.Of$Value$ {
    Elements(PrimitiveContainer<?> owner) {
      super(owner);
    }
  }

  @SuppressWarnings("overloads") // Those of the JDK's interface.
  private final class Parts extends LateSpliterator<$ValueBox$> implements Spliterator.Of$Value$ {
    Parts() {
      super($Value$View.this, $Value$View.this.characteristics());
    }

    @Override
    Spliterator.Of$Value$ bind() {
      return Spliterators.spliterator(iterator(), size(), characteristics());
    }

    @Override
    public boolean tryAdvance($Value$Consumer action) {
      return ((Spliterator.Of$Value$) bound()).tryAdvance(action);
    }

    @Override
    public void forEachRemaining($Value$Consumer action) {
      ((Spliterator.Of$Value$) bound()).forEachRemaining(action);
    }

    @Override
    public Spliterator.@Nullable Of$Value$ trySplit() {
      return ((Spliterator.Of$Value$) bound()).trySplit();
    }
  }
}
