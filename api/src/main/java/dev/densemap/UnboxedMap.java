package dev.densemap;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map whose keys or values are primitives. It is no {@link Mapping} itself, because a call could
 * then box unnoticed, but it has views that are.
 *
 * @param <K> the type of key, boxed
 * @param <V> the type of value, boxed
 */
public interface UnboxedMap<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyedContainer<K> {
  /** Returns this as a live {@code Mapping} of boxes. */
  Mapping<K, V> asMapping();

  /** Returns this as a live {@code Map} of boxes. */
  Map<K, V> asMap();
}
