package dev.densemap.bench;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.LongLongMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;

/**
 * A map between ints or between longs, at its defaults and driven by its own best idiom. A fork
 * loads just one, so the JIT inlines every function. Values are never negative.
 *
 * @param insert leaves a present key alone
 * @param count adds 1 to a key's value
 * @param get returns -1 for an absent key
 */
record Unboxed<T>(
    Supplier<T> create,
    Put<T> put,
    Put<T> insert,
    ObjLongConsumer<T> count,
    Get<T> get,
    ObjLongConsumer<T> remove,
    Consumer<T> clear) {
  interface Put<T> {
    void accept(T table, long key, int value);
  }

  interface Get<T> {
    long apply(T table, long key);
  }

  /** Add a new peer here. */
  @SuppressWarnings("unchecked")
  static Unboxed<Object> named(String table, String width) {
    Unboxed<?> peer =
        switch (table + " " + width) {
          case "Densemap int" ->
              new Unboxed<IntIntMap>(
                  IntIntMap::new,
                  (map, key, value) -> map.set((int) key, value),
                  (map, key, value) -> map.emplace((int) key, value),
                  (map, key) -> map.addTo((int) key, 1),
                  (map, key) -> map.get((int) key, -1),
                  (map, key) -> map.discard((int) key),
                  map -> map.clear());
          case "Densemap long" ->
              new Unboxed<LongLongMap>(
                  LongLongMap::new,
                  (map, key, value) -> map.set(key, value),
                  (map, key, value) -> map.emplace(key, value),
                  (map, key) -> map.addTo(key, 1),
                  (map, key) -> map.get(key, -1),
                  (map, key) -> map.discard(key),
                  map -> map.clear());
          case "fastutil int" ->
              new Unboxed<Int2IntOpenHashMap>(
                  Int2IntOpenHashMap::new,
                  (map, key, value) -> map.put((int) key, value),
                  (map, key, value) -> map.putIfAbsent((int) key, value),
                  (map, key) -> map.addTo((int) key, 1),
                  (map, key) -> map.getOrDefault((int) key, -1),
                  (map, key) -> map.remove((int) key),
                  map -> map.clear());
          case "fastutil long" ->
              new Unboxed<Long2LongOpenHashMap>(
                  Long2LongOpenHashMap::new,
                  (map, key, value) -> map.put(key, value),
                  (map, key, value) -> map.putIfAbsent(key, value),
                  (map, key) -> map.addTo(key, 1),
                  (map, key) -> map.getOrDefault(key, -1),
                  (map, key) -> map.remove(key),
                  map -> map.clear());
          case "HPPC int" ->
              new Unboxed<IntIntHashMap>(
                  IntIntHashMap::new,
                  (map, key, value) -> map.put((int) key, value),
                  (map, key, value) -> map.putIfAbsent((int) key, value),
                  (map, key) -> count(map, (int) key),
                  (map, key) -> map.getOrDefault((int) key, -1),
                  (map, key) -> map.remove((int) key),
                  map -> map.clear());
          case "HPPC long" ->
              new Unboxed<LongLongHashMap>(
                  LongLongHashMap::new,
                  (map, key, value) -> map.put(key, value),
                  (map, key, value) -> map.putIfAbsent(key, value),
                  (map, key) -> count(map, key),
                  (map, key) -> map.getOrDefault(key, -1),
                  (map, key) -> map.remove(key),
                  map -> map.clear());
          case "Eclipse int" ->
              new Unboxed<>(
                  () -> new org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap(),
                  (map, key, value) -> map.put((int) key, value),
                  (map, key, value) -> map.getIfAbsentPut((int) key, value),
                  (map, key) -> map.addToValue((int) key, 1),
                  (map, key) -> map.getIfAbsent((int) key, -1),
                  (map, key) -> map.removeKey((int) key),
                  map -> map.clear());
          case "Eclipse long" ->
              new Unboxed<>(
                  () -> new org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap(),
                  (map, key, value) -> map.put(key, value),
                  (map, key, value) -> map.getIfAbsentPut(key, value),
                  (map, key) -> map.addToValue(key, 1),
                  (map, key) -> map.getIfAbsent(key, -1),
                  (map, key) -> map.removeKey(key),
                  map -> map.clear());
          case "Agrona int" ->
              new Unboxed<>(
                  () -> new org.agrona.collections.Int2IntHashMap(-1),
                  (map, key, value) -> map.put((int) key, value),
                  (map, key, value) -> map.putIfAbsent((int) key, value),
                  (map, key) -> map.merge((int) key, 1, (int a, int b) -> a + b),
                  (map, key) -> map.get((int) key),
                  (map, key) -> map.remove((int) key),
                  map -> map.clear());
          case "Agrona long" ->
              new Unboxed<>(
                  () -> new org.agrona.collections.Long2LongHashMap(-1),
                  (map, key, value) -> map.put(key, value),
                  (map, key, value) -> map.putIfAbsent(key, value),
                  (map, key) -> map.merge(key, 1, (long a, long b) -> a + b),
                  (map, key) -> map.get(key),
                  (map, key) -> map.remove(key),
                  map -> map.clear());
          default -> throw Workload.unknown("table or width", table + " " + width);
        };
    return (Unboxed<Object>) peer;
  }

  /** HPPC's {@code addTo} probes twice, and its index methods once. */
  private static void count(IntIntHashMap map, int key) {
    int index = map.indexOf(key);
    if (map.indexExists(index)) {
      map.indexReplace(index, map.indexGet(index) + 1);
    } else {
      map.indexInsert(index, key, 1);
    }
  }

  private static void count(LongLongHashMap map, long key) {
    int index = map.indexOf(key);
    if (map.indexExists(index)) {
      map.indexReplace(index, map.indexGet(index) + 1);
    } else {
      map.indexInsert(index, key, 1);
    }
  }

  long putAll(Put<T> how, T table, long[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      how.accept(table, keys[i], i);
    }
    return 0;
  }

  long countAll(T table, long[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      count.accept(table, keys[i]);
    }
    return 0;
  }

  long removeAll(T table, long[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      remove.accept(table, keys[i]);
    }
    return 0;
  }

  long getAll(T table, long[] keys, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += get.apply(table, keys[i]);
    }
    return sum;
  }
}
