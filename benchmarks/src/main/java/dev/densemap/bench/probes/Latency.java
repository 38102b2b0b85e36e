package dev.densemap.bench.probes;

import dev.densemap.bench.peers.ObjectPeer;
import java.util.SplittableRandom;
import org.HdrHistogram.Histogram;

/** The time of single operations on random {@code Long} keys, GC pauses and the clock included. */
final class Latency {
  private Latency() {}

  /** Times each put while a table grows to four million entries. */
  static void growing(String table) {
    ObjectPeer<Object> peer = ObjectPeer.named(table);
    Object[] keys = Probe.longKeys(4_000_000);
    for (int round = 0; round < 20; round++) {
      grow(peer, keys, 100_000);
    }
    System.gc();
    print("growing", grow(peer, keys, keys.length));
  }

  private static Histogram grow(ObjectPeer<Object> peer, Object[] keys, int count) {
    Histogram times = newHistogram();
    Object target = peer.create();
    for (int i = 0; i < count; i++) {
      Object key = keys[i];
      long start = System.nanoTime();
      peer.put(target, key, key);
      times.recordValue(System.nanoTime() - start);
    }
    return times;
  }

  /** Times each of eight million random removals and inserts at a million entries. */
  static void steady(String table) {
    ObjectPeer<Object> peer = ObjectPeer.named(table);
    for (int round = 0; round < 10; round++) {
      churn(peer, Probe.longKeys(20_000), 100_000);
    }
    print("steady", churn(peer, Probe.longKeys(2_000_000), 4_000_000));
  }

  /** The first half of the keys is in the table, and the second half is not. */
  private static Histogram churn(ObjectPeer<Object> peer, Object[] keys, int swaps) {
    int half = keys.length / 2;
    Object target = peer.create();
    for (int i = 0; i < half; i++) {
      peer.put(target, keys[i], keys[i]);
    }
    System.gc();
    Histogram times = newHistogram();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < swaps; i++) {
      int out = random.nextInt(half);
      int in = half + random.nextInt(half);
      Object leaving = keys[out];
      Object coming = keys[in];
      keys[out] = coming;
      keys[in] = leaving;
      long start = System.nanoTime();
      peer.remove(target, leaving);
      long middle = System.nanoTime();
      peer.put(target, coming, coming);
      times.recordValue(System.nanoTime() - middle);
      times.recordValue(middle - start);
    }
    return times;
  }

  private static Histogram newHistogram() {
    return new Histogram(60_000_000_000L, 3);
  }

  private static void print(String workload, Histogram times) {
    for (String percentile : new String[] {"50", "99", "99.9", "99.99"}) {
      double nanos = (double) times.getValueAtPercentile(Double.parseDouble(percentile));
      Probe.print(workload, "percentile", "p" + percentile, nanos, "ns");
    }
    Probe.print(workload, "percentile", "worst", (double) times.getMaxValue(), "ns");
  }
}
