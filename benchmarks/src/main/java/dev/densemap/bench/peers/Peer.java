package dev.densemap.bench.peers;

/**
 * A kind of map between unboxed numbers, driven by its own best idiom. A map of ints narrows what
 * it is given. Values are never negative.
 *
 * @param <T> the table
 */
public interface Peer<T> {
  T create();

  void put(T table, long key, long value);

  /** Adds 1 to the key's value, from 0 if it is absent. */
  void increment(T table, long key);

  /** Returns the key's value, or -1. */
  long get(T table, long key);

  void remove(T table, long key);

  int size(T table);
}
