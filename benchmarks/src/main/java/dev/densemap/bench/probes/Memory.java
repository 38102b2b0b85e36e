package dev.densemap.bench.probes;

import dev.densemap.bench.Data;
import dev.densemap.bench.peers.IntPeer;
import dev.densemap.bench.peers.ObjectPeer;
import dev.densemap.demo.Footprint;
import java.util.stream.IntStream;

/** Bytes that a table takes, by JOL, without its keys and values. */
final class Memory {
  /** Twenty sizes from 1,000 to 1,000,000, evenly spaced in ratio. */
  private static final int[] SIZES =
      IntStream.range(0, 20).map(i -> (int) Math.round(1000 * Math.pow(1000, i / 19.0))).toArray();

  private Memory() {}

  static void objectBytes(String table) {
    for (int size : SIZES) {
      Probe.print("objectBytes", "size", size, (double) bytes(table, size) / size, "B/entry");
    }
  }

  static void smallBytes(String table) {
    for (int size : new int[] {0, 1, 8, 12, 20, 100}) {
      Probe.print("smallBytes", "size", size, (double) bytes(table, size), "B");
    }
  }

  private static long bytes(String table, int size) {
    ObjectPeer<Object> peer = ObjectPeer.named(table);
    Object[] keys = Probe.longKeys(size);
    Object filled = peer.create();
    for (Object key : keys) {
      peer.put(filled, key, key);
    }
    return Footprint.of(filled, keys);
  }

  /** Boxes count here, since they are what a boxed map costs. */
  static void intBytes(String table) {
    IntPeer<Object> peer = IntPeer.named(table);
    Object filled = peer.create();
    for (int size : SIZES) {
      for (int i = peer.size(filled); i < size; i++) {
        peer.insert(filled, Data.randomInt(i), i);
      }
      double bytes = (double) Footprint.of(filled, new Object[0]);
      Probe.print("intBytes", "size", size, bytes / size, "B/entry");
    }
  }
}
