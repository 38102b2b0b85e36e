package dev.densemap.bench;

import dev.densemap.bench.peers.Boxed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.HdrHistogram.Histogram;

/**
 * The times of single operations on {@code Long} keys, with the collector's pauses and the clock.
 */
public final class Latency implements Benchmark {
  public static final List<Cell> CELLS = Cell.product("growing 4000000", "steady 1000000");

  /** The units of the readings. */
  private static final List<String> PERCENTILES =
      List.of("p50 ns", "p99 ns", "p99.9 ns", "p99.99 ns", "worst ns");

  private static final double[] RANKS = {50, 99, 99.9, 99.99, 100};

  private final Boxed peer;

  public Latency(String table) {
    peer = Boxed.named(table);
  }

  @Override
  public Task prepare(Cell cell) {
    IntFunction<Histogram> work = cell.word(0).equals("growing") ? this::grow : this::churn;
    for (int round = 0; round < 10; round++) {
      Task.keep(work.apply(20_000));
    }
    return Task.untimed(
        () -> {
          Histogram times = work.apply(cell.size());
          Map<String, Double> readings = new LinkedHashMap<>();
          for (int i = 0; i < RANKS.length; i++) {
            readings.put(PERCENTILES.get(i), (double) times.getValueAtPercentile(RANKS[i]));
          }
          return readings;
        });
  }

  /** Times each put into a new map. */
  private Histogram grow(int size) {
    Object[] keys = Data.keys("Long", 0, size);
    Map<Object, Object> map = peer.maps().get();
    Histogram times = start();
    for (Object key : keys) {
      long start = System.nanoTime();
      map.put(key, key);
      times.recordValue(System.nanoTime() - start);
    }
    return times;
  }

  /** Times each random removal and insert, while a full map turns over twice. */
  private Histogram churn(int size) {
    Object[] present = Data.keys("Long", 0, size);
    Object[] absent = Data.keys("Long", size, size);
    Map<Object, Object> map = peer.mapOf(present);
    SplittableRandom random = new SplittableRandom(1);
    Histogram times = start();
    for (int i = 0; i < 2 * size; i++) {
      int out = random.nextInt(size);
      int in = random.nextInt(size);
      Object leaving = present[out];
      Object coming = absent[in];
      present[out] = coming;
      absent[in] = leaving;
      long start = System.nanoTime();
      map.remove(leaving);
      long middle = System.nanoTime();
      map.put(coming, coming);
      times.recordValue(System.nanoTime() - middle);
      times.recordValue(middle - start);
    }
    return times;
  }

  /** Collects first, so that no pause is owed to the making of the keys. */
  private static Histogram start() {
    System.gc();
    return new Histogram(60_000_000_000L, 3);
  }
}
