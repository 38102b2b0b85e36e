package dev.densemap.bench.peers;

import com.carrotsearch.hppc.LongLongHashMap;
import dev.densemap.primitive.LongLongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.agrona.collections.Long2LongHashMap;
import org.eclipse.collections.api.map.primitive.MutableLongLongMap;

/**
 * A map from long to long, at its defaults.
 *
 * @param <T> the table
 */
public interface LongPeer<T> extends Peer<T> {
  /** Returns the adapter with this name. Add a new peer here. */
  @SuppressWarnings("unchecked")
  static LongPeer<Object> named(String name) {
    LongPeer<?> peer =
        switch (name) {
          case "Densemap" -> new Flat();
          case "fastutil" -> new Fastutil();
          case "HPPC" -> new Hppc();
          case "Eclipse" -> new Eclipse();
          case "Agrona" -> new Agrona();
          default -> throw new IllegalArgumentException("unknown table: " + name);
        };
    return (LongPeer<Object>) peer;
  }

  /** Densemap. */
  final class Flat implements LongPeer<LongLongMap> {
    @Override
    public LongLongMap create() {
      return new LongLongMap();
    }

    @Override
    public void put(LongLongMap table, long key, long value) {
      table.set(key, value);
    }

    @Override
    public long get(LongLongMap table, long key) {
      return table.get(key, -1);
    }

    @Override
    public void increment(LongLongMap table, long key) {
      table.addTo(key, 1);
    }

    @Override
    public void remove(LongLongMap table, long key) {
      table.discard(key);
    }

    @Override
    public int size(LongLongMap table) {
      return table.size();
    }
  }

  /** fastutil. */
  final class Fastutil implements LongPeer<Long2LongOpenHashMap> {
    @Override
    public Long2LongOpenHashMap create() {
      return new Long2LongOpenHashMap();
    }

    @Override
    public void put(Long2LongOpenHashMap table, long key, long value) {
      table.put(key, value);
    }

    @Override
    public long get(Long2LongOpenHashMap table, long key) {
      return table.getOrDefault(key, -1);
    }

    @Override
    public void increment(Long2LongOpenHashMap table, long key) {
      table.addTo(key, 1);
    }

    @Override
    public void remove(Long2LongOpenHashMap table, long key) {
      table.remove(key);
    }

    @Override
    public int size(Long2LongOpenHashMap table) {
      return table.size();
    }
  }

  /** HPPC. */
  final class Hppc implements LongPeer<LongLongHashMap> {
    @Override
    public LongLongHashMap create() {
      return new LongLongHashMap();
    }

    @Override
    public void put(LongLongHashMap table, long key, long value) {
      table.put(key, value);
    }

    @Override
    public long get(LongLongHashMap table, long key) {
      return table.getOrDefault(key, -1);
    }

    @Override
    public void increment(LongLongHashMap table, long key) {
      int index = table.indexOf(key);
      if (table.indexExists(index)) {
        table.indexReplace(index, table.indexGet(index) + 1);
      } else {
        table.indexInsert(index, key, 1);
      }
    }

    @Override
    public void remove(LongLongHashMap table, long key) {
      table.remove(key);
    }

    @Override
    public int size(LongLongHashMap table) {
      return table.size();
    }
  }

  /** Eclipse Collections. */
  final class Eclipse implements LongPeer<MutableLongLongMap> {
    @Override
    public MutableLongLongMap create() {
      return new org.eclipse.collections.impl.map.mutable.primitive.LongLongHashMap();
    }

    @Override
    public void put(MutableLongLongMap table, long key, long value) {
      table.put(key, value);
    }

    @Override
    public long get(MutableLongLongMap table, long key) {
      return table.getIfAbsent(key, -1);
    }

    @Override
    public void increment(MutableLongLongMap table, long key) {
      table.addToValue(key, 1);
    }

    @Override
    public void remove(MutableLongLongMap table, long key) {
      table.removeKey(key);
    }

    @Override
    public int size(MutableLongLongMap table) {
      return table.size();
    }
  }

  /** Agrona, with -1 as its missing value. */
  final class Agrona implements LongPeer<Long2LongHashMap> {
    @Override
    public Long2LongHashMap create() {
      return new Long2LongHashMap(-1);
    }

    @Override
    public void put(Long2LongHashMap table, long key, long value) {
      table.put(key, value);
    }

    @Override
    public long get(Long2LongHashMap table, long key) {
      return table.get(key);
    }

    @Override
    public void increment(Long2LongHashMap table, long key) {
      table.merge(key, 1, (org.agrona.collections.LongLongFunction) Long::sum);
    }

    @Override
    public void remove(Long2LongHashMap table, long key) {
      table.remove(key);
    }

    @Override
    public int size(Long2LongHashMap table) {
      return table.size();
    }
  }
}
