package dev.densemap;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Keyed} with a value for each key. Jackson writes one as a JSON object.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
public interface Mapping<K extends @Nullable Object, V extends @Nullable Object> extends Keyed<K> {
  /** Returns the key's value, or {@code null} if the key is absent. */
  @Nullable V get(@Nullable Object key);

  /** Returns the key's value, even a {@code null} one, or the fallback if the key is absent. */
  default @Nullable V get(@Nullable Object key, @Nullable V fallback) {
    V value = get(key);
    return value != null || has(key) ? value : fallback;
  }

  /** Gives the key this value, and returns the value before, or {@code null} if it was absent. */
  @Nullable V set(K key, V value);

  /**
   * Gives the key the value that the function makes of its present one, and returns that. A {@code
   * null} stands for an absent key, both going in and coming out, and a function that returns its
   * argument changes nothing. {@link #asMap()} computes and merges through this call, and the
   * containers of this library hash the key once for it.
   *
   * @throws ConcurrentModificationException if the function adds or removes a key
   */
  default @Nullable V alter(K key, UnaryOperator<@Nullable V> function) {
    V before = get(key);
    int version = keyVersion();
    V after = function.apply(before);
    if (keyVersion() != version) {
      throw new ConcurrentModificationException("a callback added or removed a key");
    } else if (after != before && after != null) {
      set(key, after);
    } else if (after != before) {
      discard(key);
    }
    return after;
  }

  /** Returns a live view of the values, in the order of the keys. */
  View<V> values();

  /** Returns a live view of the items, in the order of the keys. */
  View<Item<K, V>> items();

  @Override
  default Keyed<K> keys() {
    return new ForwardingKeyed.MappingKeys<>(this);
  }

  /**
   * Returns a number that changes when a key is added or removed, but not when a value is replaced.
   * {@link #alter} uses it to catch a callback that changes the keys. The default is the size,
   * which misses an addition that a removal cancels.
   */
  default int keyVersion() {
    return size();
  }

  /** Returns this as a live {@code Map}, which is serializable if this is. */
  @JsonValue
  default Map<K, V> asMap() {
    return new MappingAsMap<>(this);
  }

  /** Returns a live view of any map. */
  static <K extends @Nullable Object, V extends @Nullable Object> Mapping<K, V> of(Map<K, V> map) {
    return map instanceof MappingAsMap<K, V> view
        ? view.mapping
        : new MapAsMapping<>(requireNonNull(map, "map"));
  }
}
