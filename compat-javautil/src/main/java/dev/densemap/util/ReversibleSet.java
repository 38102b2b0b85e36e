package dev.densemap.util;

import org.jspecify.annotations.Nullable;

/**
 * A set with two ends. It has the methods of {@code java.util.SequencedSet}, and on Java 21 and
 * later it extends that interface.
 *
 * @param <E> the type of element
 */
public interface ReversibleSet<E extends @Nullable Object>
    extends ReversibleCollection<E>, Sequenced.AsSet<E> {
  @Override
  ReversibleSet<E> reversed();
}
