package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.*;

/** Eleven int-to-int workloads after ExcaliburHash's suite. Some differ only in their script. */
@OperationsPerInvocation(IntWorkloads.MILLION)
@Warmup(iterations = 1, time = 200, timeUnit = MILLISECONDS)
@Measurement(iterations = 2, time = 120, timeUnit = MILLISECONDS)
@SuppressWarnings("NullAway.Init") // Set by prepare.
public class IntWorkloads extends Workload {
  static final int MILLION = 1_000_000;
  private static final int SEQUENCE = 599_999;
  private static final int FEW_KEYS = 100 * 32_767;
  private static final int SEARCHES = 10;

  @Param({"Densemap", "fastutil", "HPPC", "Eclipse", "Agrona"})
  public String table;

  private final long[] random = IntStream.range(0, MILLION).mapToLong(Data::randomInt).toArray();
  private Unboxed<Object> peer;
  private long[] script;
  private Object reused;
  private Object[] made;

  @Override
  void prepare(String method) {
    peer = Unboxed.named(table, "int");
    reused = peer.create().get();
    // The JIT sees every operation first, on keys that are present and keys that are not.
    for (int from = 0; from < 100_000; from += 2000) {
      Object small = peer.create().get();
      peer.putAll(peer.insert(), small, random, from, from + 1000);
      peer.putAll(peer.insert(), small, random, from + 800, from + 1200);
      peer.countAll(small, random, from + 700, from + 1700);
      peer.getAll(small, random, from + 1200, from + 2200);
      peer.removeAll(small, random, from, from + 1000);
    }
    script =
        switch (method) {
          case "clearAndInsertSequential" -> LongStream.rangeClosed(1, SEQUENCE).toArray();
          case "countRepeats10" -> repeating(10);
          case "countRepeats50" -> repeating(50);
          case "searchPresent" -> picked(MILLION, MILLION, 0);
          case "searchAbsent" -> picked(MILLION, MILLION, MILLION);
          case "insertFewKeysOften" -> picked(FEW_KEYS, 100, 0);
          default -> random;
        };
  }

  @Benchmark
  public long makeEmpty() {
    return Slices.all(MILLION, (from, to) -> make(false, from, to));
  }

  @Benchmark
  public long makeSingle() {
    return Slices.all(MILLION, (from, to) -> make(true, from, to));
  }

  @Benchmark
  @OperationsPerInvocation(SEQUENCE)
  public long clearAndInsertSequential() {
    return digest(refilled(reused));
  }

  @Benchmark
  @OperationsPerInvocation(2 * MILLION)
  public long insertClearInsert() {
    return digest(refilled(filled(script)));
  }

  @Benchmark
  @OperationsPerInvocation(2 * MILLION)
  public long insertAndRemove() {
    Object map = filled(random);
    Slices.all(MILLION, (from, to) -> peer.removeAll(map, random, from, to));
    return digest(map);
  }

  @Benchmark
  public long countRepeats10() {
    Object map = peer.create().get();
    Slices.all(MILLION, (from, to) -> peer.countAll(map, script, from, to));
    return digest(map);
  }

  @Benchmark
  public long countRepeats50() {
    return countRepeats10();
  }

  /** Fills a table, and searches it ten times as often. */
  @Benchmark
  @OperationsPerInvocation((1 + SEARCHES) * MILLION)
  public long searchPresent() {
    Object map = filled(random);
    return Slices.repeat(
        SEARCHES, () -> Slices.all(MILLION, (from, to) -> peer.getAll(map, script, from, to)));
  }

  @Benchmark
  @OperationsPerInvocation((1 + SEARCHES) * MILLION)
  public long searchAbsent() {
    return searchPresent();
  }

  @Benchmark
  public long insertRandom() {
    return digest(filled(script));
  }

  @Benchmark
  @OperationsPerInvocation(FEW_KEYS)
  public long insertFewKeysOften() {
    return digest(filled(script));
  }

  private long[] repeating(int percent) {
    SplittableRandom dice = new SplittableRandom(percent);
    long[] keys = new long[MILLION];
    for (int i = 0, distinct = 0; i < MILLION; i++) {
      boolean repeat = distinct > 0 && dice.nextInt(100) < percent;
      keys[i] = random[repeat ? dice.nextInt(distinct) : distinct++];
    }
    return keys;
  }

  private static long[] picked(int count, int keys, int first) {
    return IntStream.of(Data.picks(count, keys))
        .mapToLong(i -> Data.randomInt(first + i))
        .toArray();
  }

  private Object filled(long[] keys) {
    Object map = peer.create().get();
    Slices.all(keys.length, (from, to) -> peer.putAll(peer.insert(), map, keys, from, to));
    return map;
  }

  private Object refilled(Object map) {
    peer.clear().accept(map);
    Slices.all(script.length, (from, to) -> peer.putAll(peer.insert(), map, script, from, to));
    return map;
  }

  private long make(boolean single, int from, int to) {
    made = new Object[to - from];
    for (int i = from; i < to; i++) {
      made[i - from] = peer.create().get();
      if (single) {
        peer.insert().accept(made[i - from], random[i], i);
      }
    }
    return digest(made[0]);
  }

  /** Sums a few values, so that a test can compare the tables. */
  private long digest(Object map) {
    return peer.getAll(map, script, 0, 10);
  }
}
