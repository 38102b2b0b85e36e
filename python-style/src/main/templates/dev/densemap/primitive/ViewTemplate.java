// #expand numbers as $Value$View
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.$Value$Consumer;
import java.util.stream.$Value$Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A live view of a container's {@code $value$} keys or values, which gives them unboxed. */
public abstract class $Value$View extends ElementView<$ValueBox$> {
  $Value$View(PrimitiveContainer<?> owner, boolean hasKeys) {
    super(owner, hasKeys);
  }

  /** Returns an iterator whose {@code next$Value$()} does not box, and that can remove entries. */
  @Override
  public abstract PrimitiveIterator.Of$Value$ iterator();

  /** Returns an unboxed spliterator over the elements as of its first use. */
  @Override
  public Spliterator.Of$Value$ spliterator() {
    return new LateSpliterator();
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

  /** An iterator that lacks only {@code next$Value$()}. */
  abstract static class UnboxedIterator extends PositionIterator<$ValueBox$>
      implements PrimitiveIterator.Of$Value$ {
    UnboxedIterator(PrimitiveContainer<?> owner) {
      super(owner);
    }
  }

  /** Takes the iterator and the size at its first use. The JDK does that only for objects. */
  @SuppressWarnings("overloads") // Those of the JDK's interface.
  private final class LateSpliterator implements Spliterator.Of$Value$ {
    private Spliterator.@Nullable Of$Value$ bound;

    private Spliterator.Of$Value$ bound() {
      if (bound == null) {
        bound = Spliterators.spliterator(iterator(), size(), characteristics());
      }
      return bound;
    }

    @Override
    public boolean tryAdvance($Value$Consumer action) {
      return bound().tryAdvance(action);
    }

    @Override
    public void forEachRemaining($Value$Consumer action) {
      bound().forEachRemaining(action);
    }

    @Override
    public Spliterator.@Nullable Of$Value$ trySplit() {
      return bound().trySplit();
    }

    @Override
    public long estimateSize() {
      return bound().estimateSize();
    }

    @Override
    public int characteristics() {
      return $Value$View.this.characteristics() | NONNULL;
    }
  }
}
