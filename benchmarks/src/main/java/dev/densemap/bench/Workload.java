package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * The settings that all benchmarks share. Each has a parameter named {@code table}, and returns a
 * result that is the same for every table.
 *
 * <p>Iterations are short, because forks differ far more than the iterations of one fork do. The
 * heap is touched up front, so that no table pays for the page faults of a new JVM.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(NANOSECONDS)
@Warmup(iterations = 3, time = 60, timeUnit = MILLISECONDS)
@Measurement(iterations = 3, time = 50, timeUnit = MILLISECONDS)
@Fork(
    value = 3,
    jvmArgsPrepend = {
      "-Xms1g",
      "-Xmx1g",
      "-XX:+AlwaysPreTouch",
      "-XX:+IgnoreUnrecognizedVMOptions", // Only Linux knows the next one.
      "-XX:+UseTransparentHugePages"
    })
public abstract class Workload {
  /** The next burst of work, for the benchmarks that follow a script. */
  LongSupplier next = () -> 0;

  /** The collection leaves the input where a program's long-lived data would be. */
  @Setup
  public void setUp(BenchmarkParams params) throws Exception {
    prepare(params.getBenchmark().replaceFirst(".*\\.", ""));
    System.gc();
  }

  /** Makes the input of one benchmark method, and spends no time on that of the others. */
  abstract void prepare(String method) throws Exception;

  /** JMH divides each time by a constant, so a call must hold a whole number of tables. */
  static void requireDivisor(int size, int operations) {
    if (size <= 0 || operations % size != 0) {
      throw new IllegalArgumentException("size is " + size + ", but must divide " + operations);
    }
  }

  /** For a benchmark that has one peer, so that another's name is not taken for it. */
  static boolean dense(String table, String peer) {
    if (!table.equals("Densemap") && !table.equals(peer)) {
      throw new IllegalArgumentException("table is " + table + ", but must be Densemap or " + peer);
    }
    return !table.equals(peer);
  }

  static IllegalArgumentException unknown(String parameter, String value) {
    return new IllegalArgumentException("unknown " + parameter + ": " + value);
  }
}
