package dev.densemap.bench;


import dev.densemap.primitive.ObjectIntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;

/** Maps from objects to {@code int}. Each key in a script is an object of its own, as if parsed. */
@OperationsPerInvocation(ObjectInts.BURST)
public class ObjectInts extends Workload {
  static final int BURST = 4096;

  /** How many keys one call counts, in one table or in several. */
  private static final int KEYS = 200_000;

  /** How often counting meets each key, on average. */
  private static final int REPEATS = 4;

  @Param({"Densemap", "fastutil"})
  public String table;

  @Param({"string", "Long"})
  public String keys;

  @Param({"100", "5000", "200000"})
  public int size;

  private LongSupplier next = () -> 0;

  @Override
  void prepare(String method) {
    if (method.equals("count")) {
      requireDivisor(size, KEYS);
      int draws = REPEATS * size;
      Object[] script = script(draws * Math.max(1, 32 * BURST / draws), 0);
      Slices.Loop tally =
          (start, end) -> {
            Object map = create();
            return Slices.all(draws, (from, to) -> add(map, script, start + from, start + to));
          };
      next = Slices.rotating(script.length, draws, tally);
    } else {
      Object map = filled(Data.keys(keys, 0, size));
      Object[] script = script(32 * BURST, method.equals("hit") ? 0 : size);
      next = Slices.rotating(script.length, BURST, (from, to) -> get(map, script, from, to));
    }
  }

  @Benchmark
  @OperationsPerInvocation(REPEATS * KEYS)
  public long count() {
    return Slices.all(KEYS / size, 1, (from, to) -> next.getAsLong());
  }

  @Benchmark
  public long hit() {
    return next.getAsLong();
  }

  @Benchmark
  public long miss() {
    return next.getAsLong();
  }

  private Object[] script(int length, int first) {
    return IntStream.of(Data.picks(length, size))
        .mapToObj(i -> Data.key(keys, first + i))
        .toArray();
  }

  private Object create() {
    return table.equals("Densemap") ? new ObjectIntMap<>() : new Object2IntOpenHashMap<>();
  }

  Object filled(Object[] stored) {
    Object map = create();
    add(map, stored, 0, stored.length);
    return map;
  }

  @SuppressWarnings("unchecked")
  private static long add(Object table, Object[] keys, int from, int to) {
    if (table instanceof ObjectIntMap<?> ours) {
      for (int i = from; i < to; i++) {
        ((ObjectIntMap<Object>) ours).addTo(keys[i], 1);
      }
      return ours.size();
    }
    Object2IntOpenHashMap<Object> theirs = (Object2IntOpenHashMap<Object>) table;
    for (int i = from; i < to; i++) {
      theirs.addTo(keys[i], 1);
    }
    return theirs.size();
  }

  private static long get(Object table, Object[] keys, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum +=
          table instanceof ObjectIntMap<?> ours
              ? ours.get(keys[i], 0)
              : ((Object2IntOpenHashMap<?>) table).getInt(keys[i]);
    }
    return sum;
  }
}
