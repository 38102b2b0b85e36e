package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.densemap.bench.peers.IntPeer;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The eleven int-to-int workloads of ExcaliburHash's published suite. No table is presized. */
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

  private final int[] random = IntStream.range(0, MILLION).map(Data::randomInt).toArray();
  private IntPeer<Object> peer;
  private int[] script;
  private Object reused;
  private Object[] made;

  @Override
  void prepare(String method) {
    peer = IntPeer.named(table);
    reused = peer.create();
    // The JIT sees every operation first, on keys that are present and keys that are not.
    for (int from = 0; from < 100_000; from += 2000) {
      Object small = peer.create();
      insert(small, random, from, from + 1000);
      insert(small, random, from + 800, from + 1200);
      increment(small, random, from + 700, from + 1700);
      get(small, random, from + 1200, from + 2200);
      remove(small, from, from + 1000);
    }
    script =
        switch (method) {
          case "clearAndInsertSequential" -> IntStream.rangeClosed(1, SEQUENCE).toArray();
          case "countRepeats10" -> repeating(10);
          case "countRepeats50" -> repeating(50);
          case "searchPresent" -> queries(0);
          case "searchAbsent" -> queries(MILLION);
          case "insertFewKeysOften" -> {
            int[] keys = IntStream.range(0, FEW_KEYS).map(i -> random[i % 100]).toArray();
            Data.shuffle(keys, new SplittableRandom(1));
            yield keys;
          }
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
    return digest(map) + Slices.all(MILLION, (from, to) -> remove(map, from, to)) + digest(map);
  }

  @Benchmark
  public long countRepeats10() {
    return count();
  }

  @Benchmark
  public long countRepeats50() {
    return count();
  }

  @Benchmark
  @OperationsPerInvocation((1 + SEARCHES) * MILLION)
  public long searchPresent() {
    return search();
  }

  @Benchmark
  @OperationsPerInvocation((1 + SEARCHES) * MILLION)
  public long searchAbsent() {
    return search();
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

  private int[] repeating(int percent) {
    SplittableRandom dice = new SplittableRandom(percent);
    int[] keys = new int[MILLION];
    for (int i = 0, distinct = 0; i < MILLION; i++) {
      boolean repeat = distinct > 0 && dice.nextInt(100) < percent;
      keys[i] = random[repeat ? dice.nextInt(distinct) : distinct++];
    }
    return keys;
  }

  private static int[] queries(int offset) {
    return IntStream.of(Data.picks(MILLION, MILLION))
        .map(i -> Data.randomInt(i + offset))
        .toArray();
  }

  private long count() {
    Object map = peer.create();
    Slices.all(MILLION, (from, to) -> increment(map, script, from, to));
    return digest(map);
  }

  /** Fills a table, and searches it ten times as often. */
  private long search() {
    Object map = filled(random);
    long sum = 0;
    for (int pass = 0; pass < SEARCHES; pass++) {
      sum += Slices.all(MILLION, (from, to) -> get(map, script, from, to));
    }
    return sum;
  }

  private Object filled(int[] keys) {
    Object map = peer.create();
    Slices.all(keys.length, (from, to) -> insert(map, keys, from, to));
    return map;
  }

  private Object refilled(Object map) {
    peer.clear(map);
    Slices.all(script.length, (from, to) -> insert(map, script, from, to));
    return map;
  }

  private long make(boolean single, int from, int to) {
    made = new Object[to - from];
    long sizes = 0;
    for (int i = from; i < to; i++) {
      Object map = peer.create();
      if (single) {
        peer.insert(map, random[i], i);
      }
      sizes += peer.size(map);
      made[i - from] = map;
    }
    return sizes;
  }

  private long insert(Object map, int[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      peer.insert(map, keys[i], i);
    }
    return 0;
  }

  private long increment(Object map, int[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      peer.increment(map, keys[i]);
    }
    return 0;
  }

  private long remove(Object map, int from, int to) {
    for (int i = from; i < to; i++) {
      peer.remove(map, random[i]);
    }
    return 0;
  }

  private long get(Object map, int[] keys, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += peer.get(map, keys[i]);
    }
    return sum;
  }

  /** Digests the size and a few values. */
  private long digest(Object map) {
    return 31L * peer.size(map) + get(map, script, 0, 100);
  }
}
