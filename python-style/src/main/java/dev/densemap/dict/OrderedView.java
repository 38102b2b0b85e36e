package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.View;
import dev.densemap.core.Repr;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.OrderedSpliterator;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A live view with one element for each entry of a container, in either direction.
 *
 * @param <T> the type of element
 */
public abstract sealed class OrderedView<T extends @Nullable Object> implements View<T>
    permits KeysView, ValuesView, ItemsView {
  final AbstractContainer<?> owner;
  final boolean reversed;

  @SuppressWarnings("UnusedVariable") // Gson refuses the field's type.
  private @Nullable ReflectionGuard guard;

  OrderedView(AbstractContainer<?> owner, boolean reversed) {
    this.owner = owner;
    this.reversed = reversed;
  }

  abstract T elementAt(int position);

  /** Returns the number of entries in the container. */
  @Override
  public int size() {
    return owner.size();
  }

  /** Returns an iterator that can remove entries. */
  @Override
  public abstract Iterator<T> iterator();

  /** Returns a spliterator that binds to the container when it is first used, and fails fast. */
  @Override
  public Spliterator<T> spliterator() {
    return new OrderedSpliterator<>(
        owner::ordered, this::elementAt, !(this instanceof ValuesView), reversed);
  }

  /** Removes the entries whose elements pass the test, and returns how many, in O(n). */
  public int removeIf(Predicate<? super T> test) {
    requireNonNull(test, "test");
    return Keys.removeIf(this, test);
  }

  /** Returns the elements in order, as in {@code [a, b]}, in O(n). */
  @Override
  public String toString() {
    return Repr.join(owner.ordered(), "[", "]", text -> forEach(element -> text.add("" + element)));
  }
}
