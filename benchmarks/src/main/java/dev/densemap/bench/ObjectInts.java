package dev.densemap.bench;

import dev.densemap.primitive.ObjectIntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.*;

/** Maps from objects to {@code int}. Each key in a script is an object of its own, as if parsed. */
@OperationsPerInvocation(ObjectInts.SCRIPT)
public class ObjectInts extends Workload {
  static final int SCRIPT = 800_000;

  @Param({"Densemap", "fastutil"})
  public String table;

  @Param({"string", "Long"})
  public String keys;

  @Param({"100", "5000", "200000"})
  public int size;

  private Object[] script = {};
  private Object map = "";

  @Override
  void prepare(String method) {
    requireDivisor(size, SCRIPT / 4);
    int first = method.equals("miss") ? size : 0;
    script =
        IntStream.of(Data.picks(SCRIPT, size)).mapToObj(i -> Data.key(keys, first + i)).toArray();
    map = counted(table, Data.keys(keys, 0, size), 0, size);
  }

  /** Each table meets each of its keys four times, on average. */
  @Benchmark
  public long count() {
    return Slices.all(
        SCRIPT, 4 * size, (from, to) -> get(counted(table, script, from, to), from, from + 1));
  }

  @Benchmark
  public long hit() {
    return Slices.all(SCRIPT, (from, to) -> get(map, from, to));
  }

  @Benchmark
  public long miss() {
    return hit();
  }

  static Object counted(String table, Object[] keys, int from, int to) {
    if (dense(table, "fastutil")) {
      ObjectIntMap<Object> ours = new ObjectIntMap<>();
      for (int i = from; i < to; i++) {
        ours.addTo(keys[i], 1);
      }
      return ours;
    }
    Object2IntOpenHashMap<Object> theirs = new Object2IntOpenHashMap<>();
    for (int i = from; i < to; i++) {
      theirs.addTo(keys[i], 1);
    }
    return theirs;
  }

  private long get(Object counts, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum +=
          counts instanceof ObjectIntMap<?> ours
              ? ours.get(script[i], 0)
              : ((Object2IntOpenHashMap<?>) counts).getInt(script[i]);
    }
    return sum;
  }
}
