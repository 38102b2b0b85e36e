package dev.densemap.bench;

import dev.densemap.bench.peers.Boxed;
import dev.densemap.bench.peers.IntPeer;
import dev.densemap.demo.Footprint;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The bytes of a table that grew by single puts, without the objects that it holds. */
public final class Memory implements Benchmark {
  /** Twenty sizes, evenly spaced in ratio, so that they fall all over each table's growth steps. */
  private static final String LARGE =
      IntStream.range(0, 20)
          .mapToObj(i -> Long.toString(Math.round(1000 * Math.pow(1000, i / 19.0))))
          .collect(Collectors.joining(","));

  public static final List<Cell> OBJECT_CELLS =
      Cell.product(
          "map,set 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,24,33,48,65,96,129,192,257,384,513,768,"
              + LARGE);

  public static final List<Cell> INT_CELLS = Cell.product("int " + LARGE);

  /** JOL takes some microseconds for each object, so larger tables are left to the collector. */
  private static final int WALKED = 10_000;

  private final String name;

  public Memory(String table) {
    name = table;
  }

  @Override
  public Task prepare(Cell cell) {
    double bytes =
        switch (cell.word(0)) {
          case "map" -> (double) objectBytes(Boxed.named(name)::mapOf, cell.size());
          case "set" -> (double) objectBytes(Boxed.named(name)::setOf, cell.size());
          case "int" -> (double) Footprint.of(ints(cell.size()), ints(0));
          default -> throw cell.unknown();
        };
    return Task.untimed(() -> Map.of(Task.BYTES, bytes));
  }

  /** A small table is weighed beside its twin, so that what all tables share does not count. */
  private static long objectBytes(Function<Object[], Object> build, int size) {
    Object[] keys = Data.keys("Long", 0, size);
    return size < WALKED
        ? Footprint.of(build.apply(keys), build.apply(keys))
        : weighed(build, keys);
  }

  private static long weighed(Function<Object[], Object> build, Object[] keys) {
    try {
      return Heap.retainedBy(() -> build.apply(keys));
    } finally {
      Reference.reachabilityFence(keys);
    }
  }

  private Object ints(int size) {
    IntPeer<Object> peer = IntPeer.named(name);
    Object table = peer.create();
    for (int i = 0; i < size; i++) {
      peer.insert(table, Data.randomInt(i), i);
    }
    return table;
  }
}
