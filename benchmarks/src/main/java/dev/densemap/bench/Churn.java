package dev.densemap.bench;

import java.util.Map;
import org.openjdk.jmh.annotations.*;

/** A random key leaves and another arrives, without end. The map has turned over once before. */
@OperationsPerInvocation(Churn.BURST)
public class Churn extends Workload {
  static final int BURST = 1024;

  @Param({"Densemap", "HashMap"})
  public String table;

  @Param({"string", "Integer"})
  public String keys;

  @Param({"12", "1000", "70000", "700000"})
  public int size;

  @Override
  void prepare(String method) {
    Object[] present = Data.keys(keys, 0, size);
    Object[] absent = Data.keys(keys, size, size);
    Map<Object, Object> map = Boxed.named(table).mapOf(present);
    int[] picks = Data.picks(Data.QUERIES + 1, size);
    Slices.Loop swap =
        (from, to) -> {
          int removed = 0;
          for (int i = from; i < to; i++) {
            Object leaving = present[picks[i]];
            Object coming = absent[picks[i + 1]];
            present[picks[i]] = coming;
            absent[picks[i + 1]] = leaving;
            removed += map.remove(leaving) != null ? 1 : 0;
            map.put(coming, coming);
          }
          return (long) removed + map.size();
        };
    next = Slices.rotating(Data.QUERIES, BURST, swap);
    Slices.repeat(1 + size / BURST, next);
  }

  @Benchmark
  public long removeAndPut() {
    return next.getAsLong();
  }
}
