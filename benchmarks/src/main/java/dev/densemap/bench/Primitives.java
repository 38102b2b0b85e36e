package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.*;

/** Unboxed maps on keys as programs have them. */
@OperationsPerInvocation(Primitives.BURST)
@Warmup(iterations = 2, time = 60, timeUnit = MILLISECONDS)
public class Primitives extends Workload {
  static final int BURST = 1000;

  /** How many keys one call builds or counts, in one table or in several. */
  private static final int KEYS = 900_000;

  /** How often counting meets each key, on average. */
  private static final int REPEATS = 4;

  /** More keys, and more queries, than a branch predictor can learn. */
  private static final int SCRIPT = 260_000;

  @Param({"Densemap", "fastutil", "HPPC", "Eclipse", "Agrona"})
  public String table;

  @Param({"long", "int"})
  public String width;

  @Param({"random", "sequential", "packed", "strided", "timestamps"})
  public String keys;

  @Param({"5000", "900000"})
  public int size;

  @Override
  void prepare(String method) {
    if (method.equals("build") || method.equals("count")) {
      requireDivisor(size, KEYS);
    } else if (method.equals("churn") && size % BURST != 0) {
      throw new IllegalArgumentException("size is " + size + ", but must be whole thousands");
    }
    // The JIT sees every operation first, or it would compile a lookup that cannot miss.
    for (String pattern : List.of("random", keys)) {
      Work small = work(pattern, 2000, 8000);
      for (String other : List.of("build", "halfHits", "count", "churn", "hit", "miss")) {
        Slices.repeat(4, small.script(other));
      }
    }
    next = work(keys, size, SCRIPT).script(method);
  }

  /** Each table is built from other keys than the last. */
  @Benchmark
  @OperationsPerInvocation(KEYS)
  public long build() {
    return Slices.repeat(KEYS / size, next);
  }

  /** Each table counts other keys than the last. */
  @Benchmark
  @OperationsPerInvocation(REPEATS * KEYS)
  @Warmup(iterations = 1, time = 150, timeUnit = MILLISECONDS)
  @Measurement(iterations = 2, time = 100, timeUnit = MILLISECONDS)
  public long count() {
    return Slices.repeat(KEYS / size, next);
  }

  @Benchmark
  public long hit() {
    return next.getAsLong();
  }

  @Benchmark
  public long miss() {
    return next.getAsLong();
  }

  @Benchmark
  public long halfHits() {
    return next.getAsLong();
  }

  /** The oldest key leaves as the next arrives. The table has turned over once before. */
  @Benchmark
  public long churn() {
    return next.getAsLong();
  }

  private Work work(String pattern, int entries, int length) {
    boolean wide = width.equals("long");
    int side = (int) Math.sqrt(entries);
    SplittableRandom random = new SplittableRandom(1);
    long[] clock = {wide ? 1_700_000_000_000L : 1_700_000_000L};
    IntToLongFunction key =
        switch (pattern) {
          case "random" -> i -> wide ? random.nextLong() : Data.randomInt(i);
          case "sequential" -> i -> i + 1L;
          case "packed" -> i -> ((long) (i / side) << (wide ? 32 : 16)) | (i % side);
          case "strided" -> i -> wide ? 0x7F00_0000_0000L + 4096L * i : 1024L * i;
          case "timestamps" -> i -> clock[0] += random.nextInt(1, wide ? 2000 : 100);
          default -> throw unknown("keys", pattern);
        };
    long[] pool = new long[entries * Math.max(2, length / entries)];
    Arrays.setAll(pool, key);
    return new Work(Unboxed.named(table, width), pool, entries, length);
  }

  /** Each run of {@code size} keys in the pool makes a table of the pattern. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Work(Unboxed<Object> peer, long[] pool, int size, int length) {
    LongSupplier script(String method) {
      return switch (method) {
        case "build" ->
            Slices.rotating(
                pool.length, size, (from, to) -> peer.getAll(filled(from), pool, from, from + 1));
        case "hit" -> find(0, size);
        case "miss" -> find(size, 2 * size);
        case "halfHits" -> find(0, 2 * size);
        case "count" -> count();
        case "churn" -> churn();
        default -> throw unknown("method", method);
      };
    }

    private LongSupplier find(int first, int end) {
      Object table = filled(0);
      SplittableRandom random = new SplittableRandom(size);
      long[] queries = new long[size < length ? length : REPEATS * length];
      Arrays.setAll(queries, i -> pool[random.nextInt(first, end)]);
      return Slices.rotating(
          queries.length, BURST, (from, to) -> peer.getAll(table, queries, from, to));
    }

    private LongSupplier count() {
      int draws = REPEATS * size;
      SplittableRandom random = new SplittableRandom(size);
      long[] script = new long[draws * Math.max(1, length / draws)];
      Arrays.setAll(script, i -> pool[i / draws * size + random.nextInt(size)]);
      Slices.Loop tally =
          (start, end) -> {
            Object table = peer.create().get();
            Slices.all(draws, (from, to) -> peer.countAll(table, script, start + from, start + to));
            return peer.get().apply(table, script[start]);
          };
      return Slices.rotating(script.length, draws, tally);
    }

    private LongSupplier churn() {
      Object table = filled(0);
      LongSupplier next = Slices.rotating(pool.length, BURST, (from, to) -> slide(table, from, to));
      Slices.repeat(size / BURST, next);
      return next;
    }

    private Object filled(int start) {
      Object table = peer.create().get();
      Slices.all(
          size, (from, to) -> peer.putAll(peer.put(), table, pool, start + from, start + to));
      return table;
    }

    private long slide(Object table, int from, int to) {
      int ahead = (from + size) % pool.length - from;
      for (int i = from; i < to; i++) {
        peer.remove().accept(table, pool[i]);
        peer.put().accept(table, pool[i + ahead], i);
      }
      return peer.get().apply(table, pool[from + ahead]);
    }
  }
}
