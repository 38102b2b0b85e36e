package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys, values and hasher of a map that is about to be frozen, from one pass over it. */
final class MapSnapshot<K extends @Nullable Object> {
  final Hasher<@Nullable Object> hasher;
  @Nullable Object[] keys;
  @Nullable Object[] values;

  @SuppressWarnings("unchecked") // The hasher meets only the map's own keys.
  MapSnapshot(Map<? extends K, ?> map) {
    hasher =
        map instanceof HashMap
            ? Hasher.natural() // To ask for its key set would leave a view behind in it.
            : (Hasher<@Nullable Object>) Keyed.of(map.keySet()).hasher();
    // The size of a concurrent or a weak map is only a guess at what its iterator gives.
    keys = new Object[map.size()];
    values = new Object[keys.length];
    int count = 0;
    for (Map.Entry<? extends K, ?> entry : map.entrySet()) {
      if (count == keys.length) {
        resize(2 * count + 1);
      }
      keys[count] = entry.getKey();
      values[count++] = entry.getValue();
    }
    if (count < keys.length) {
      resize(count);
    }
  }

  private void resize(int length) {
    keys = Arrays.copyOf(keys, length);
    values = Arrays.copyOf(values, length);
  }

  /** Returns a new key set of these keys. */
  @SuppressWarnings("unchecked")
  FrozenKeySet<K> freezeKeys() {
    return FrozenKeySet.ofDistinct((K[]) keys, hasher);
  }
}
