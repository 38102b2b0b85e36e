package dev.densemap.bench.probes;

import dev.densemap.bench.Data;
import dev.densemap.bench.peers.IntPeer;
import dev.densemap.bench.peers.ObjectPeer;
import java.lang.ref.Reference;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Very large tables: every key goes in and must be found. The first size only warms up. */
final class Scale {
  private static final int WARM_UP = 500_000;

  private Scale() {}

  static void ints(String table) {
    IntPeer<Object> peer = IntPeer.named(table);
    for (int size : new int[] {WARM_UP, 1_000_000, 10_000_000, 100_000_000}) {
      Object target = peer.create();
      measure(
          "int",
          size,
          i -> peer.insert(target, Data.randomInt(i), i),
          i -> peer.get(target, Data.randomInt(i)) == i);
    }
  }

  static void objects(String table) {
    ObjectPeer<Object> peer = ObjectPeer.named(table);
    for (int size : new int[] {WARM_UP, 1_000_000, 10_000_000, 50_000_000}) {
      Object[] keys = Probe.longKeys(size);
      Object target = peer.create();
      // The prime stride visits every key once, and not in the order of insertion.
      measure(
          "object",
          size,
          i -> peer.put(target, keys[i], keys[i]),
          i -> peer.finds(target, Data.randomLong((int) (i * 7_368_787L % size))));
    }
  }

  private static void measure(String kind, int size, IntConsumer insert, IntPredicate find) {
    long heapBefore = liveHeap(insert);
    long start = System.nanoTime();
    for (int i = 0; i < size; i++) {
      insert.accept(i);
    }
    long built = System.nanoTime();
    for (int i = 0; i < size; i++) {
      if (!find.test(i)) {
        throw new IllegalStateException("key " + i + " of " + size + " was lost");
      }
    }
    long searched = System.nanoTime();
    double bytes = (double) (liveHeap(insert) - heapBefore);
    if (size != WARM_UP) {
      Probe.print(kind + "Build", "size", size, (double) (built - start) / size, "ns/op");
      Probe.print(kind + "Find", "size", size, (double) (searched - built) / size, "ns/op");
      Probe.print(kind + "Heap", "size", size, bytes / size, "B/entry");
    }
  }

  /** Returns the heap in use, with all that the holder refers to. */
  private static long liveHeap(Object holder) {
    try {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    } finally {
      Reference.reachabilityFence(holder);
    }
  }
}
