package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.*;

/** Jobs on 500,000 rows, whose tables outgrow the caches. They are too unlike to have a mean. */
@OperationsPerInvocation(Jobs.ROWS)
@Warmup(iterations = 3, time = 200, timeUnit = MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = MILLISECONDS)
@SuppressWarnings("NullAway.Init") // Set by prepare.
public class Jobs extends Workload {
  static final int ROWS = 500_000;

  @Param({"Densemap", "HashMap"})
  public String table;

  private Boxed peer;
  private Object[] rows;
  private Object[] joined;
  private Map<Object, Object> original;

  @Override
  void prepare(String method) {
    peer = Boxed.named(table);
    switch (method) {
      case "groupBy" -> rows = rows("string", ROWS / 20);
      case "deduplicate" -> rows = rows("string", ROWS / 2);
      case "hashJoin" -> {
        joined = Data.keys("Long", 0, ROWS / 5);
        rows = rows("Long", 2 * joined.length);
      }
      case "manySmallMaps" -> rows = Data.keys("string", 0, 1024);
      default -> original = peer.mapOf(Data.keys("string", 0, ROWS));
    }
  }

  /** Each row is an object of its own, as if it had just been parsed. */
  private static Object[] rows(String kind, int distinct) {
    return IntStream.of(Data.picks(ROWS, distinct)).mapToObj(i -> Data.key(kind, i)).toArray();
  }

  @Benchmark
  @SuppressWarnings("unchecked")
  public Object groupBy() {
    Map<Object, Object> groups = peer.maps().get();
    for (Object row : rows) {
      ((List<Object>) groups.computeIfAbsent(row, key -> new ArrayList<>())).add(row);
    }
    return groups;
  }

  @Benchmark
  public Object deduplicate() {
    return peer.setOf(rows);
  }

  @Benchmark
  public long hashJoin() {
    return found(peer.mapOf(joined), rows, 0, ROWS);
  }

  /** Keeps maps of 0 to 8 entries, then asks each for one key. */
  @Benchmark
  public long manySmallMaps() {
    List<Map<Object, Object>> maps = new ArrayList<>(ROWS);
    for (int i = 0; i < ROWS; i++) {
      Map<Object, Object> map = peer.maps().get();
      for (int entry = Math.floorMod(Data.randomInt(i), 9); entry > 0; entry--) {
        map.put(rows[(i + entry) & 1023], rows[entry]);
      }
      maps.add(map);
    }
    long found = 0;
    for (int i = 0; i < ROWS; i++) {
      found += maps.get(i).containsKey(rows[(i + 4) & 1023]) ? 1 : 0;
    }
    return found;
  }

  @Benchmark
  public Object copy() {
    return dense(table, "HashMap") ? new DenseHashMap<>(original) : new HashMap<>(original);
  }

  static long found(Map<?, ?> map, Object[] keys, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += map.get(keys[i]) == null ? 0 : 1;
    }
    return found;
  }
}
