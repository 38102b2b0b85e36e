// #expand numbers as $Value$Action
package dev.densemap.primitive;

import java.util.function.$Value$Consumer;
import java.util.function.Consumer;

/**
 * A callback that takes a {@code $value$}. It is both kinds of consumer, so a lambda passed to
 * {@code forEach} is never ambiguous and gets the unboxed one.
 */
@FunctionalInterface
@SuppressWarnings("overloads") // It inherits an andThen from each kind.
public interface $Value$Action extends $Value$Consumer, Consumer<$ValueBox$> {
  /** Unboxes, and calls {@link #accept($value$)}. */
  @Override
  default void accept($ValueBox$ boxed) {
    accept(boxed.$value$Value());
  }
}
