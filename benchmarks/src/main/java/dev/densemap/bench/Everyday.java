package dev.densemap.bench;

import static dev.densemap.bench.Population.Kind.IDENTITY;
import static dev.densemap.bench.Population.Kind.INTEGER;
import static dev.densemap.bench.Population.Kind.STRING;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.densemap.bench.Population.Kind;
import dev.densemap.bench.peers.Boxed;
import java.util.List;
import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The operations of {@link Mix}, on many maps and sets with different keys. {@link EverydayLoops}
 * has the code that is timed. An operation is one query, or one entry added or visited. With {@code
 * -p size=0} it is one query, or one empty table made or visited.
 */
@OperationsPerInvocation(Everyday.OPERATIONS)
@Warmup(iterations = 3, time = 100, timeUnit = MILLISECONDS)
public class Everyday extends Workload {
  /** More than a branch predictor can learn. */
  static final int OPERATIONS = 240_000;

  /** The last has no equal keys, so the benchmarks that ask with one leave it out. */
  private static final List<Kind> KINDS = List.of(STRING, STRING, INTEGER, IDENTITY);

  @Param({"Densemap", "HashMap", "LinkedHashMap", "fastutil"})
  public String table;

  @Param({"3", "6", "12", "40", "400", "20000"})
  public int size;

  private LongSupplier script = () -> 0;

  @Override
  void prepare(String method) {
    if (!method.matches(".*(Hit|Miss).*")) {
      requireDivisor(Math.max(1, size), OPERATIONS / KINDS.size());
    }
    EverydayLoops loops = new EverydayLoops(Boxed.named(table));
    loops.rehearse();
    // At most 512 tables are read, so that the small ones are in the cache, as a program's are.
    int entries = method.endsWith("Build") ? 1 << 16 : Math.min(512 * Math.max(1, size), 8192);
    script = loops.script(method, new Population(KINDS, size, entries), 1000, OPERATIONS);
  }

  /** Asks with the stored key object. */
  @Benchmark
  public long mapHit() {
    return script.getAsLong();
  }

  /** Asks with an equal copy of the key. */
  @Benchmark
  public long mapHitEqual() {
    return script.getAsLong();
  }

  @Benchmark
  public long mapMiss() {
    return script.getAsLong();
  }

  @Benchmark
  public long mapBuild() {
    return script.getAsLong();
  }

  /** One method holds both the loop over the maps and the loop over the entries. */
  @Benchmark
  public long mapIterate() {
    return script.getAsLong();
  }

  /** The loop over the entries is a method that the JIT inlines into its caller. */
  @Benchmark
  public long mapIterateInCaller() {
    return script.getAsLong();
  }

  /** The same, but it reads the value of only one entry in 65,536. */
  @Benchmark
  public long mapIterateRareValue() {
    return script.getAsLong();
  }

  /** The loop has seen three classes of map, so the JIT inlines none of its calls. */
  @Benchmark
  public long mapIterateShared() {
    return script.getAsLong();
  }

  @Benchmark
  public long setHit() {
    return script.getAsLong();
  }

  @Benchmark
  public long setHitEqual() {
    return script.getAsLong();
  }

  @Benchmark
  public long setMiss() {
    return script.getAsLong();
  }

  @Benchmark
  public long setBuild() {
    return script.getAsLong();
  }

  @Benchmark
  public long setIterate() {
    return script.getAsLong();
  }
}
