package dev.densemap.bench;


import dev.densemap.util.DenseHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** The usual LRU cache, with only its class renamed, on skewed requests for ten times its keys. */
public class Cache extends Workload {
  private static final int BURST = 1024;

  @Param({"Densemap", "LinkedHashMap"})
  public String table;

  @Param({"string", "Long"})
  public String keys;

  @Param({"100", "10000", "100000"})
  public int size;

  Map<Object, Object> cache = Map.of();
  private LongSupplier next = () -> 0;

  @Override
  void prepare(String method) {
    Object[] pool = Data.keys(keys, 0, 10 * size);
    SplittableRandom random = new SplittableRandom(1);
    Object[] requests = new Object[Data.QUERIES];
    Arrays.setAll(requests, i -> pool[Data.skewed(random, pool.length)]);
    cache = table.equals("Densemap") ? dense(size) : linked(size);
    Slices.all(requests.length, (from, to) -> serve(requests, from, to));
    next = Slices.rotating(requests.length, BURST, (from, to) -> serve(requests, from, to));
  }

  @Benchmark
  @OperationsPerInvocation(BURST)
  public long request() {
    return next.getAsLong();
  }

  private long serve(Object[] requests, int from, int to) {
    int misses = 0;
    for (int i = from; i < to; i++) {
      if (cache.get(requests[i]) == null) {
        cache.put(requests[i], requests[i]);
        misses++;
      }
    }
    return misses;
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> dense(int limit) {
    return new DenseHashMap<>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
        return size() > limit;
      }
    };
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> linked(int limit) {
    return new LinkedHashMap<>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
        return size() > limit;
      }
    };
  }
}
