package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import org.openjdk.jmh.annotations.*;

/**
 * The operations of {@link Mix}, on many maps and sets with different keys. {@link EverydayLoops}
 * has the code that is timed. An operation is one query, or one entry added or visited. With {@code
 * -p size=0} it is one query, or one empty table made or visited.
 */
@OperationsPerInvocation(Everyday.OPERATIONS)
@Warmup(iterations = 3, time = 80, timeUnit = MILLISECONDS)
public class Everyday extends Workload {
  /** More than a branch predictor can learn. */
  static final int OPERATIONS = 240_000;

  /** The last has no equal keys, so the benchmarks that ask with one leave it out. */
  private static final List<String> KINDS = List.of("string", "string", "Integer", "identity");

  @Param({"Densemap", "HashMap", "LinkedHashMap", "fastutil"})
  public String table;

  @Param({"3", "6", "12", "40", "400", "20000"})
  public int size;

  @Override
  void prepare(String method) {
    if (!method.matches(".*(Hit|Miss).*")) {
      requireDivisor(Math.max(1, size), OPERATIONS / KINDS.size());
    }
    EverydayLoops loops = new EverydayLoops(Boxed.named(table));
    loops.rehearse();
    // At most 512 tables are read, so that the small ones are in the cache, as a program's are.
    int entries = method.endsWith("Build") ? 1 << 16 : Math.min(512 * Math.max(1, size), 8192);
    next = loops.script(method, new Population(KINDS, size, entries), 1000, OPERATIONS);
  }

  /** Asks with the stored key object. */
  @Benchmark
  public long mapHit() {
    return next.getAsLong();
  }

  /** Asks with an equal copy of the key. */
  @Benchmark
  public long mapHitEqual() {
    return next.getAsLong();
  }

  @Benchmark
  public long mapMiss() {
    return next.getAsLong();
  }

  @Benchmark
  public long mapBuild() {
    return next.getAsLong();
  }

  /** One method holds both the loop over the maps and the loop over the entries. */
  @Benchmark
  public long mapIterate() {
    return next.getAsLong();
  }

  /** The loop over the entries is a method that the JIT inlines into its caller. */
  @Benchmark
  public long mapIterateInCaller() {
    return next.getAsLong();
  }

  /** The same, but it reads the value of only one entry in 65,536. */
  @Benchmark
  public long mapIterateRareValue() {
    return next.getAsLong();
  }

  /** The loop has seen three classes of map, so the JIT inlines none of its calls. */
  @Benchmark
  public long mapIterateShared() {
    return next.getAsLong();
  }

  @Benchmark
  public long setHit() {
    return next.getAsLong();
  }

  @Benchmark
  public long setHitEqual() {
    return next.getAsLong();
  }

  @Benchmark
  public long setMiss() {
    return next.getAsLong();
  }

  @Benchmark
  public long setBuild() {
    return next.getAsLong();
  }

  @Benchmark
  public long setIterate() {
    return next.getAsLong();
  }
}
