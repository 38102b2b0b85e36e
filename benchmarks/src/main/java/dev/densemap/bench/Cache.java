package dev.densemap.bench;

import dev.densemap.util.DenseHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.*;

/** The usual LRU cache, with only its class renamed, on skewed requests for ten times its keys. */
public class Cache extends Workload {
  private static final int BURST = 1024;

  @Param({"Densemap", "LinkedHashMap"})
  public String table;

  @Param({"string", "Long"})
  public String keys;

  @Param({"100", "10000", "100000"})
  public int size;

  private Map<Object, Object> cache = Map.of();

  @Override
  void prepare(String method) {
    Object[] pool = Data.keys(keys, 0, 10 * size);
    SplittableRandom random = new SplittableRandom(1);
    Object[] requests = new Object[Data.QUERIES];
    Arrays.setAll(requests, i -> pool[Data.skewed(random, pool.length)]);
    cache = create(table, size);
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

  /** Returns a cache that holds these keys, after twice as many others have passed through. */
  static Map<Object, Object> turnedOver(String table, Object[] keys) {
    Map<Object, Object> cache = create(table, keys.length);
    Stream.of(Data.keys("Integer", 0, 2 * keys.length), keys)
        .flatMap(Stream::of)
        .forEach(key -> cache.put(key, key));
    return cache;
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> create(String table, int limit) {
    if (dense(table, "LinkedHashMap")) {
      return new DenseHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
          return size() > limit;
        }
      };
    }
    return new LinkedHashMap<>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
        return size() > limit;
      }
    };
  }
}
