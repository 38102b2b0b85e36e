package dev.densemap.bench.peers;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.densemap.Options;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.util.DenseHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.agrona.collections.Int2IntHashMap;
import org.eclipse.collections.api.map.primitive.MutableIntIntMap;

/**
 * A map from int to int, at its defaults. Values are never negative.
 *
 * @param <T> the table
 */
public interface IntPeer<T> {
  T create();

  /** Adds the entry, and leaves a present key alone. */
  void insert(T table, int key, int value);

  /** Adds 1 to the key's value, from 0 if it is absent. */
  void increment(T table, int key);

  /** Returns the key's value, or -1. */
  int get(T table, int key);

  void remove(T table, int key);

  void clear(T table);

  int size(T table);

  /** Returns the adapter with this name. Add a new peer here. */
  @SuppressWarnings("unchecked")
  static IntPeer<Object> named(String name) {
    Options<?> threeQuarters = Options.defaults().maxLoadFactor(0.75f);
    IntPeer<?> peer =
        switch (name) {
          case "Densemap" -> new Flat(IntIntMap::new);
          case "Densemap-0.75" -> new Flat(() -> new IntIntMap(threeQuarters));
          case "fastutil" -> new Fastutil(Int2IntOpenHashMap::new);
          case "HPPC" -> new Hppc(IntIntHashMap::new);
          case "Eclipse" ->
              new Eclipse(org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap::new);
          case "Agrona" -> new Agrona(() -> new Int2IntHashMap(-1));
          case "HashMap" -> new Boxed(HashMap::new);
          case "DenseHashMap" -> new Boxed(DenseHashMap::new);
          default -> throw new IllegalArgumentException("unknown table: " + name);
        };
    return (IntPeer<Object>) peer;
  }

  /** Densemap. */
  record Flat(Supplier<IntIntMap> factory) implements IntPeer<IntIntMap> {
    @Override
    public IntIntMap create() {
      return factory.get();
    }

    @Override
    public void insert(IntIntMap table, int key, int value) {
      table.emplace(key, value);
    }

    @Override
    public void increment(IntIntMap table, int key) {
      table.addTo(key, 1);
    }

    @Override
    public int get(IntIntMap table, int key) {
      return table.get(key, -1);
    }

    @Override
    public void remove(IntIntMap table, int key) {
      table.discard(key);
    }

    @Override
    public void clear(IntIntMap table) {
      table.clear();
    }

    @Override
    public int size(IntIntMap table) {
      return table.size();
    }
  }

  /** fastutil. */
  record Fastutil(Supplier<Int2IntOpenHashMap> factory) implements IntPeer<Int2IntOpenHashMap> {
    @Override
    public Int2IntOpenHashMap create() {
      return factory.get();
    }

    @Override
    public void insert(Int2IntOpenHashMap table, int key, int value) {
      table.putIfAbsent(key, value);
    }

    @Override
    public void increment(Int2IntOpenHashMap table, int key) {
      table.addTo(key, 1);
    }

    @Override
    public int get(Int2IntOpenHashMap table, int key) {
      return table.getOrDefault(key, -1);
    }

    @Override
    public void remove(Int2IntOpenHashMap table, int key) {
      table.remove(key);
    }

    @Override
    public void clear(Int2IntOpenHashMap table) {
      table.clear();
    }

    @Override
    public int size(Int2IntOpenHashMap table) {
      return table.size();
    }
  }

  /** HPPC, through its index methods, which probe once. */
  record Hppc(Supplier<IntIntHashMap> factory) implements IntPeer<IntIntHashMap> {
    @Override
    public IntIntHashMap create() {
      return factory.get();
    }

    @Override
    public void insert(IntIntHashMap table, int key, int value) {
      int index = table.indexOf(key);
      if (!table.indexExists(index)) {
        table.indexInsert(index, key, value);
      }
    }

    @Override
    public void increment(IntIntHashMap table, int key) {
      int index = table.indexOf(key);
      if (table.indexExists(index)) {
        table.indexReplace(index, table.indexGet(index) + 1);
      } else {
        table.indexInsert(index, key, 1);
      }
    }

    @Override
    public int get(IntIntHashMap table, int key) {
      return table.getOrDefault(key, -1);
    }

    @Override
    public void remove(IntIntHashMap table, int key) {
      table.remove(key);
    }

    @Override
    public void clear(IntIntHashMap table) {
      table.clear();
    }

    @Override
    public int size(IntIntHashMap table) {
      return table.size();
    }
  }

  /** Eclipse Collections. */
  record Eclipse(Supplier<MutableIntIntMap> factory) implements IntPeer<MutableIntIntMap> {
    @Override
    public MutableIntIntMap create() {
      return factory.get();
    }

    @Override
    public void insert(MutableIntIntMap table, int key, int value) {
      table.getIfAbsentPut(key, value);
    }

    @Override
    public void increment(MutableIntIntMap table, int key) {
      table.addToValue(key, 1);
    }

    @Override
    public int get(MutableIntIntMap table, int key) {
      return table.getIfAbsent(key, -1);
    }

    @Override
    public void remove(MutableIntIntMap table, int key) {
      table.removeKey(key);
    }

    @Override
    public void clear(MutableIntIntMap table) {
      table.clear();
    }

    @Override
    public int size(MutableIntIntMap table) {
      return table.size();
    }
  }

  /** Agrona, with -1 as its missing value. */
  record Agrona(Supplier<Int2IntHashMap> factory) implements IntPeer<Int2IntHashMap> {
    @Override
    public Int2IntHashMap create() {
      return factory.get();
    }

    @Override
    public void insert(Int2IntHashMap table, int key, int value) {
      table.putIfAbsent(key, value);
    }

    @Override
    public void increment(Int2IntHashMap table, int key) {
      table.merge(key, 1, (org.agrona.collections.IntIntFunction) Integer::sum);
    }

    @Override
    public int get(Int2IntHashMap table, int key) {
      return table.get(key);
    }

    @Override
    public void remove(Int2IntHashMap table, int key) {
      table.remove(key);
    }

    @Override
    public void clear(Int2IntHashMap table) {
      table.clear();
    }

    @Override
    public int size(Int2IntHashMap table) {
      return table.size();
    }
  }

  /** Any map of boxes. */
  record Boxed(Supplier<Map<Integer, Integer>> factory) implements IntPeer<Map<Integer, Integer>> {
    @Override
    public Map<Integer, Integer> create() {
      return factory.get();
    }

    @Override
    public void insert(Map<Integer, Integer> table, int key, int value) {
      table.putIfAbsent(key, value);
    }

    @Override
    public void increment(Map<Integer, Integer> table, int key) {
      table.merge(key, 1, Integer::sum);
    }

    @Override
    public int get(Map<Integer, Integer> table, int key) {
      Integer value = table.get(key);
      return value == null ? -1 : value;
    }

    @Override
    public void remove(Map<Integer, Integer> table, int key) {
      table.remove(key);
    }

    @Override
    public void clear(Map<Integer, Integer> table) {
      table.clear();
    }

    @Override
    public int size(Map<Integer, Integer> table) {
      return table.size();
    }
  }
}
