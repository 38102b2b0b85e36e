package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A live view of a {@link Dict}'s values.
 *
 * @param <V> the type of value
 */
public final class ValuesView<V extends @Nullable Object> extends OrderedView<V> {
  ValuesView(AbstractContainer<?> owner, boolean reversed) {
    super(owner, reversed);
  }

  @Override
  V elementAt(int position) {
    return owner.<Object, V>ordered().boxedAt(position);
  }

  /** Returns whether some key has this value, in O(n). */
  public boolean has(@Nullable Object value) {
    return !Keys.all(this, held -> !Objects.equals(value, held));
  }

  /** Returns {@link #has}. It exists only for Kotlin's {@code in}. */
  public boolean contains(@Nullable Object value) {
    return has(value);
  }

  /** Returns an iterator that can remove entries and replace values. */
  @Override
  public ValueIterator<V> iterator() {
    return new SettingIterator<>(owner, reversed);
  }

  /** Replaces each value by what the function makes of it, in this view's order, in O(n). */
  public void replaceAll(UnaryOperator<V> function) {
    requireNonNull(function, "function");
    for (ValueIterator<V> values = iterator(); values.hasNext(); ) {
      values.set(function.apply(values.next()));
    }
  }

  /** Returns a live view in the opposite order. */
  public ValuesView<V> reversed() {
    return new ValuesView<>(owner, !reversed);
  }

  /**
   * An iterator that can replace the value that it last gave.
   *
   * @param <V> the type of value
   */
  public interface ValueIterator<V extends @Nullable Object> extends Iterator<V> {
    /**
     * Replaces the value that {@code next()} last gave.
     *
     * @throws IllegalStateException if there is none, or it was removed
     */
    void set(V value);
  }

  private static final class SettingIterator<V extends @Nullable Object>
      extends StrictIterator<Object, V, V> implements ValueIterator<V> {
    SettingIterator(AbstractContainer<?> owner, boolean reversed) {
      super(owner, reversed);
    }

    @Override
    public V next() {
      return table.boxedAt(step());
    }

    @Override
    public void set(V value) {
      table.setBoxedAt(current(), value);
    }
  }
}
