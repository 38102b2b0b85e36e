package dev.densemap.bench;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.HdrHistogram.Histogram;
import org.openjdk.jmh.annotations.*;

/**
 * The slowest single operations on {@code Long} keys, with the collector's pauses. JMH's sampling
 * would miss them, so each operation is clocked, and the results are JMH's secondary ones.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class Latency extends Workload {
  /** Nanoseconds. JMH adds these up over forks and iterations, so the default is one of each. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Slowest {
    private final Histogram times = new Histogram(60_000_000_000L, 3);

    public long worst() {
      return times.getMaxValue();
    }

    public long oneIn10000() {
      return times.getValueAtPercentile(99.99);
    }
  }

  @Param({"Densemap", "HashMap"})
  public String table;

  private Object[] keys = {};
  private Map<Object, Object> map = Map.of();

  @Override
  void prepare(String method) {
    for (int round = 0; round < 10; round++) {
      fill(20_000, 0);
      growing(new Slowest());
      fill(40_000, 20_000);
      steady(new Slowest());
    }
    boolean grows = method.equals("growing");
    fill(grows ? 4_000_000 : 2_000_000, grows ? 0 : 1_000_000);
  }

  private void fill(int count, int present) {
    keys = Data.keys("Long", 0, count);
    map = Boxed.named(table).mapOf(Arrays.copyOf(keys, present));
  }

  /** A new map grows to 4,000,000 entries. */
  @Benchmark
  public int growing(Slowest slowest) {
    for (Object key : keys) {
      long start = System.nanoTime();
      map.put(key, key);
      slowest.times.recordValue(System.nanoTime() - start);
    }
    return map.size();
  }

  /** A map of 1,000,000 entries turns over twice, by random removals and puts. */
  @Benchmark
  public int steady(Slowest slowest) {
    int size = map.size();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2 * size; i++) {
      int out = random.nextInt(size);
      int in = size + random.nextInt(size);
      Object leaving = keys[out];
      Object coming = keys[in];
      keys[out] = coming;
      keys[in] = leaving;
      long start = System.nanoTime();
      map.remove(leaving);
      long middle = System.nanoTime();
      map.put(coming, coming);
      slowest.times.recordValue(System.nanoTime() - middle);
      slowest.times.recordValue(middle - start);
    }
    return map.size();
  }
}
