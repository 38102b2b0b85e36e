package dev.densemap.bench;

import dev.densemap.demo.Words;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Whole jobs, each against the JDK's own table for it. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Jobs {
  private static final int ROWS = 1_000_000;
  private static final int CACHE_SIZE = 10_000;

  @Param({"Densemap", "JDK"})
  public String table;

  private boolean dense;
  private Object[] rows;
  private Object[] others;
  private Map<Object, Object> original;
  private long result;

  @Setup
  public void setUp(BenchmarkParams params) throws IOException {
    dense = table.equals("Densemap");
    String job = params.getBenchmark().replaceAll(".*\\.", "");
    rows =
        switch (job) {
          case "wordCount" -> Words.ofJdkClassNames().toArray();
          case "groupBy" -> randomRows("string", 50_000);
          case "deduplicate" -> randomRows("string", 500_000);
          case "hashJoin" -> randomRows("Long", 400_000);
          case "lruCache" -> skewedRows();
          default -> Data.keys("string", 0, 100_000, 0);
        };
    others = Data.keys("Long", 0, job.equals("hashJoin") ? 200_000 : 0, 0);
    original = newMap();
    if (job.equals("copy")) {
      Arrays.stream(rows).forEach(key -> original.put(key, key));
    }
    System.gc();
  }

  /** Each row is an object of its own, as if it had just been parsed. */
  private static Object[] randomRows(String kind, int distinct) {
    return IntStream.of(Data.picks(ROWS, distinct)).mapToObj(i -> Data.key(kind, i, 0)).toArray();
  }

  /** A Zipf-like stream over a million keys. */
  private static Object[] skewedRows() {
    return new SplittableRandom(1)
        .doubles(ROWS)
        .mapToObj(uniform -> Data.key("Long", (int) Math.pow(ROWS, uniform), 0))
        .toArray();
  }

  @TearDown
  public void checkResult(BenchmarkParams params) throws IOException {
    Agreement.check(params, result);
  }

  private <V> Map<Object, V> newMap() {
    return dense ? new DenseHashMap<>() : new HashMap<>();
  }

  @Benchmark
  public Object wordCount() {
    Map<Object, Integer> counts = newMap();
    for (Object word : rows) {
      counts.merge(word, 1, Integer::sum);
    }
    result = counts.size();
    return counts;
  }

  @Benchmark
  public Object groupBy() {
    Map<Object, List<Object>> groups = newMap();
    for (Object row : rows) {
      groups.computeIfAbsent(row, key -> new ArrayList<>()).add(row);
    }
    result = groups.values().stream().mapToInt(List::size).max().orElse(0);
    return groups;
  }

  @Benchmark
  public Object deduplicate() {
    Set<Object> seen = dense ? new DenseHashSet<>() : new HashSet<>();
    for (Object row : rows) {
      seen.add(row);
    }
    result = seen.size();
    return seen;
  }

  /** Builds on 200,000 rows and probes with a million, half of which match. */
  @Benchmark
  public void hashJoin() {
    Map<Object, Object> built = newMap();
    for (Object row : others) {
      built.put(row, row);
    }
    long matches = 0;
    for (Object row : rows) {
      matches += built.get(row) == null ? 0 : 1;
    }
    result = matches;
  }

  @Benchmark
  public void lruCache() {
    result = dense ? denseCacheMisses() : linkedCacheMisses();
  }

  private long denseCacheMisses() {
    DenseHashMap<Object, Object> cache = new DenseHashMap<>();
    long misses = 0;
    for (Object key : rows) {
      if (cache.getAndMoveLast(key) == null) {
        misses++;
        cache.put(key, key);
        if (cache.size() > CACHE_SIZE) {
          cache.pollFirstEntry();
        }
      }
    }
    return misses;
  }

  private long linkedCacheMisses() {
    Map<Object, Object> cache =
        new LinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
            return size() > CACHE_SIZE;
          }
        };
    long misses = 0;
    for (Object key : rows) {
      if (cache.get(key) == null) {
        misses++;
        cache.put(key, key);
      }
    }
    return misses;
  }

  /** Keeps a million maps of 0 to 8 entries, then reads one key from each. */
  @Benchmark
  public void smallMaps() {
    List<Map<Object, Object>> maps = new ArrayList<>(ROWS);
    for (int i = 0; i < ROWS; i++) {
      Map<Object, Object> map = newMap();
      for (int entry = Math.floorMod(Data.randomInt(i), 9); entry > 0; entry--) {
        map.put(rows[(i + entry) & 1023], rows[entry]);
      }
      maps.add(map);
    }
    long found = 0;
    for (int i = 0; i < ROWS; i++) {
      found += maps.get(i).containsKey(rows[(i + 4) & 1023]) ? 1 : 0;
    }
    result = found;
  }

  @Benchmark
  public Object copy() {
    Map<Object, Object> copy = dense ? new DenseHashMap<>(original) : new HashMap<>(original);
    result = copy.size();
    return copy;
  }
}
