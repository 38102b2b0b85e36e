package dev.densemap.bench.peers;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.densemap.primitive.IntIntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.agrona.collections.Int2IntHashMap;
import org.eclipse.collections.api.map.primitive.MutableIntIntMap;

/**
 * A map from int to int, at its defaults.
 *
 * @param <T> the table
 */
public interface IntPeer<T> extends Peer<T> {
  /** Adds the entry, and leaves a present key alone. */
  void insert(T table, int key, int value);

  void clear(T table);

  /** Returns the adapter with this name. Add a new peer here. */
  @SuppressWarnings("unchecked")
  static IntPeer<Object> named(String name) {
    IntPeer<?> peer =
        switch (name) {
          case "Densemap" -> new Flat();
          case "fastutil" -> new Fastutil();
          case "HPPC" -> new Hppc();
          case "Eclipse" -> new Eclipse();
          case "Agrona" -> new Agrona();
          default -> throw new IllegalArgumentException("unknown table: " + name);
        };
    return (IntPeer<Object>) peer;
  }

  /** Densemap. */
  final class Flat implements IntPeer<IntIntMap> {
    @Override
    public IntIntMap create() {
      return new IntIntMap();
    }

    @Override
    public void put(IntIntMap table, long key, long value) {
      table.set((int) key, (int) value);
    }

    @Override
    public void insert(IntIntMap table, int key, int value) {
      table.emplace(key, value);
    }

    @Override
    public void increment(IntIntMap table, long key) {
      table.addTo((int) key, 1);
    }

    @Override
    public long get(IntIntMap table, long key) {
      return table.get((int) key, -1);
    }

    @Override
    public void remove(IntIntMap table, long key) {
      table.discard((int) key);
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
  final class Fastutil implements IntPeer<Int2IntOpenHashMap> {
    @Override
    public Int2IntOpenHashMap create() {
      return new Int2IntOpenHashMap();
    }

    @Override
    public void put(Int2IntOpenHashMap table, long key, long value) {
      table.put((int) key, (int) value);
    }

    @Override
    public void insert(Int2IntOpenHashMap table, int key, int value) {
      table.putIfAbsent(key, value);
    }

    @Override
    public void increment(Int2IntOpenHashMap table, long key) {
      table.addTo((int) key, 1);
    }

    @Override
    public long get(Int2IntOpenHashMap table, long key) {
      return table.getOrDefault((int) key, -1);
    }

    @Override
    public void remove(Int2IntOpenHashMap table, long key) {
      table.remove((int) key);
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
  final class Hppc implements IntPeer<IntIntHashMap> {
    @Override
    public IntIntHashMap create() {
      return new IntIntHashMap();
    }

    @Override
    public void put(IntIntHashMap table, long key, long value) {
      table.put((int) key, (int) value);
    }

    @Override
    public void insert(IntIntHashMap table, int key, int value) {
      int index = table.indexOf(key);
      if (!table.indexExists(index)) {
        table.indexInsert(index, key, value);
      }
    }

    @Override
    public void increment(IntIntHashMap table, long key) {
      int index = table.indexOf((int) key);
      if (table.indexExists(index)) {
        table.indexReplace(index, table.indexGet(index) + 1);
      } else {
        table.indexInsert(index, (int) key, 1);
      }
    }

    @Override
    public long get(IntIntHashMap table, long key) {
      return table.getOrDefault((int) key, -1);
    }

    @Override
    public void remove(IntIntHashMap table, long key) {
      table.remove((int) key);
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
  final class Eclipse implements IntPeer<MutableIntIntMap> {
    @Override
    public MutableIntIntMap create() {
      return new org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap();
    }

    @Override
    public void put(MutableIntIntMap table, long key, long value) {
      table.put((int) key, (int) value);
    }

    @Override
    public void insert(MutableIntIntMap table, int key, int value) {
      table.getIfAbsentPut(key, value);
    }

    @Override
    public void increment(MutableIntIntMap table, long key) {
      table.addToValue((int) key, 1);
    }

    @Override
    public long get(MutableIntIntMap table, long key) {
      return table.getIfAbsent((int) key, -1);
    }

    @Override
    public void remove(MutableIntIntMap table, long key) {
      table.removeKey((int) key);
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
  final class Agrona implements IntPeer<Int2IntHashMap> {
    @Override
    public Int2IntHashMap create() {
      return new Int2IntHashMap(-1);
    }

    @Override
    public void put(Int2IntHashMap table, long key, long value) {
      table.put((int) key, (int) value);
    }

    @Override
    public void insert(Int2IntHashMap table, int key, int value) {
      table.putIfAbsent(key, value);
    }

    @Override
    public void increment(Int2IntHashMap table, long key) {
      table.merge((int) key, 1, (org.agrona.collections.IntIntFunction) Integer::sum);
    }

    @Override
    public long get(Int2IntHashMap table, long key) {
      return table.get((int) key);
    }

    @Override
    public void remove(Int2IntHashMap table, long key) {
      table.remove((int) key);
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
}
