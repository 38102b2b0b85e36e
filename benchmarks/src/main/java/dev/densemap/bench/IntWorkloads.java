package dev.densemap.bench;

import dev.densemap.bench.peers.IntPeer;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** The eleven int-to-int workloads of ExcaliburHash's published suite. No table is presized. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class IntWorkloads {
  private static final int MILLION = 1_000_000;
  private static final int TABLES = 300_000;

  @Param("Densemap")
  public String table;

  private IntPeer<Object> peer;
  private int[] keys;
  private int[] queries;
  private long result;

  @Setup
  public void setUp(BenchmarkParams params) {
    peer = IntPeer.named(table);
    String workload = params.getBenchmark().replaceAll(".*\\.", "");
    keys =
        switch (workload) {
          case "clearAndInsertSeq" -> IntStream.rangeClosed(1, 599_999).toArray();
          case "insertAccessWithProbability10" -> withRepeats(10);
          case "insertAccessWithProbability50" -> withRepeats(50);
          case "clearAndInsertPrime" -> fewKeysOften();
          default -> IntStream.range(0, MILLION).map(Data::randomInt).toArray();
        };
    int offset = workload.equals("searchNonExisting") ? MILLION : 0;
    int count = workload.startsWith("search") ? 10 * MILLION : 0;
    queries =
        IntStream.of(Data.picks(count, MILLION)).map(i -> Data.randomInt(i + offset)).toArray();
  }

  private static int[] withRepeats(int percent) {
    SplittableRandom random = new SplittableRandom(percent);
    int[] keys = new int[MILLION];
    for (int i = 0, distinct = 0; i < MILLION; i++) {
      boolean repeat = distinct > 0 && random.nextInt(100) < percent;
      keys[i] = Data.randomInt(repeat ? random.nextInt(distinct) : distinct++);
    }
    return keys;
  }

  private static int[] fewKeysOften() {
    int[] keys = IntStream.range(0, 100 * 32_767).map(i -> Data.randomInt(i % 100)).toArray();
    Data.shuffle(keys);
    return keys;
  }

  @TearDown
  public void checkResult(BenchmarkParams params) throws IOException {
    Agreement.check(params, result);
  }

  private Object insertAll(Object target) {
    int[] keys = this.keys;
    for (int i = 0; i < keys.length; i++) {
      peer.insert(target, keys[i], i);
    }
    return target;
  }

  private void incrementAll(Object target) {
    for (int key : keys) {
      peer.increment(target, key);
    }
  }

  private void removeAll(Object target) {
    for (int key : keys) {
      peer.remove(target, key);
    }
  }

  private long sum(Object target, int[] wanted, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += peer.get(target, wanted[i]);
    }
    return sum;
  }

  /** Digests the size and a few values. */
  private long digest(Object target) {
    return 31L * peer.size(target) + sum(target, keys, 0, 100);
  }

  @Benchmark
  public void ctorDtor(Blackhole sink) {
    long sizes = 0;
    for (int i = 0; i < TABLES; i++) {
      Object empty = peer.create();
      sizes += peer.size(empty);
      sink.consume(empty);
    }
    result = sizes;
  }

  @Benchmark
  public void ctorSingleEmplaceDtor(Blackhole sink) {
    long sizes = 0;
    for (int i = 0; i < TABLES; i++) {
      Object single = peer.create();
      peer.insert(single, keys[i], i);
      sizes += peer.size(single);
      sink.consume(single);
    }
    result = sizes;
  }

  @Benchmark
  public void clearAndInsertSeq() {
    result = 0;
    Object target = peer.create();
    for (int round = 0; round < 25; round++) {
      peer.clear(target);
      result += digest(insertAll(target));
    }
  }

  @Benchmark
  public void insertRndClearAndReInsert() {
    result = 0;
    for (int round = 0; round < 10; round++) {
      Object target = insertAll(peer.create());
      peer.clear(target);
      result += digest(insertAll(target));
    }
  }

  @Benchmark
  public void insertRndAndRemove() {
    result = 0;
    for (int round = 0; round < 10; round++) {
      Object target = insertAll(peer.create());
      result += digest(target);
      removeAll(target);
      result += digest(target);
    }
  }

  @Benchmark
  public void insertAccessWithProbability10() {
    insertOrIncrement();
  }

  @Benchmark
  public void insertAccessWithProbability50() {
    insertOrIncrement();
  }

  private void insertOrIncrement() {
    result = 0;
    for (int round = 0; round < 8; round++) {
      Object target = peer.create();
      incrementAll(target);
      result += digest(target);
    }
  }

  @Benchmark
  public void searchExisting() {
    insertThenSearch();
  }

  @Benchmark
  public void searchNonExisting() {
    insertThenSearch();
  }

  private void insertThenSearch() {
    result = 0;
    Object target = insertAll(peer.create());
    for (int from = 0; from < queries.length; from += 100_000) {
      result += sum(target, queries, from, from + 100_000);
    }
  }

  @Benchmark
  public void clearAndInsertRnd() {
    fillNewTables(25);
  }

  @Benchmark
  public void clearAndInsertPrime() {
    fillNewTables(10);
  }

  private void fillNewTables(int rounds) {
    result = 0;
    for (int round = 0; round < rounds; round++) {
      result += digest(insertAll(peer.create()));
    }
  }
}
