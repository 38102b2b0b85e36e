package dev.densemap.bench;

import dev.densemap.demo.Footprint;
import dev.densemap.util.DenseHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** The usual LRU cache, with only its class renamed, on skewed requests for ten times its keys. */
public final class Cache implements Benchmark {
  public static final List<Cell> CELLS = Cell.product("string,Long 100,10000,100000");

  private static final int BURST = 1024;

  private final boolean dense;

  public Cache(String table) {
    dense = table.equals("Densemap");
  }

  @Override
  public Task prepare(Cell cell) {
    Object[] keys = Data.keys(cell.word(0), 0, 10 * cell.size());
    SplittableRandom random = new SplittableRandom(1);
    Object[] requests =
        Stream.generate(() -> keys[Data.skewed(random, keys.length)]).limit(Data.QUERIES).toArray();
    Map<Object, Object> cache = dense ? dense(cell.size()) : linked(cell.size());
    Slices.Loop serve =
        (from, to) -> {
          int misses = 0;
          for (int i = from; i < to; i++) {
            if (cache.get(requests[i]) == null) {
              cache.put(requests[i], requests[i]);
              misses++;
            }
          }
          return misses;
        };
    Task.keep(Slices.all(requests.length, serve));
    LongSupplier work = Slices.rotating(requests.length, BURST, serve);
    return Task.timed(BURST, work).withBytes(() -> Footprint.of(cache, cache.keySet().toArray()));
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
