package dev.densemap.bench;

import dev.densemap.bench.peers.ObjectPeer;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Single operations on maps and sets with object keys.
 *
 * <p>Small sizes use many tables with different keys, so that neither one lucky set of keys nor a
 * branch predictor that has learnt it decides the result.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // Each benchmark's set-up fills just the fields that it reads.
public class ObjectKeys {
  private static final int BATCH = 1 << 14;
  private static final int ENTRIES = 700_000;

  @Param("string")
  public String keys;

  /** Whether other classes of key have been through the table's code first. */
  @Param("false")
  public boolean mixed;

  @Param("1000")
  public int size;

  @Param("DenseHashMap")
  public String table;

  private ObjectPeer<Object> peer;
  private Object[][] keySets;
  private Object[] tables;

  /** For each table, the keys to ask for or, in pairs, to remove and insert. */
  private Object[][] scripts;

  private int turn;

  @Setup
  public void setUp(BenchmarkParams params, Blackhole sink) {
    peer = ObjectPeer.named(table);
    if (mixed) {
      mixKeyClasses(sink);
    }
    String workload = params.getBenchmark().replaceAll(".*\\.", "");
    boolean wholeTables = workload.equals("build") || workload.equals("iterate");
    int count = wholeTables ? Math.max(1, 65_536 / size) : size < 100 ? 16 : 1;
    keySets = new Object[count][];
    tables = new Object[count];
    scripts = new Object[count][];
    for (int i = 0; i < count; i++) {
      keySets[i] = Data.keys(keys, 2 * i * size, size, size);
    }
    for (int i = 0; i < count && !workload.equals("build"); i++) {
      tables[i] = fill(keySets[i]);
      scripts[i] = wholeTables ? keySets[i] : script(workload, i, Data.QUERIES / count);
    }
    System.gc();
  }

  private Object[] script(String workload, int index, int length) {
    int first = 2 * index * size;
    Object[] pool =
        switch (workload) {
          case "hitSame" -> keySets[index];
          case "hit" -> Data.keys(keys, first, size, size);
          default -> Data.keys(keys, first + size, size, size);
        };
    if (workload.equals("churn")) {
      return churnScript(keySets[index].clone(), pool, length);
    }
    Object[] script = new Object[length];
    int[] picks = Data.picks(length, size);
    for (int i = 0; i < length; i++) {
      script[i] = pool[picks[i]];
    }
    return script;
  }

  /**
   * Swaps random present keys for random absent ones, then undoes it all, so that it can repeat.
   */
  private static Object[] churnScript(Object[] present, Object[] absent, int length) {
    SplittableRandom random = new SplittableRandom(1);
    Object[] script = new Object[2 * length];
    for (int i = 0; i < length; i += 2) {
      int out = random.nextInt(present.length);
      int in = random.nextInt(absent.length);
      script[i] = present[out];
      script[i + 1] = absent[in];
      present[out] = script[i + 1];
      absent[in] = script[i];
      script[2 * length - 2 - i] = script[i + 1];
      script[2 * length - 1 - i] = script[i];
    }
    return script;
  }

  /** Runs the benchmark's own loops too, so that no call site in them knows the class of key. */
  private void mixKeyClasses(Blackhole sink) {
    List<Object[]> samples =
        List.of("string", "Long", "Integer", "record").stream()
            .flatMap(
                kind -> List.of(0, 0, 500).stream().map(from -> Data.keys(kind, from, 500, 500)))
            .toList();
    for (int round = 0; round < 60; round++) {
      for (int at = 0; at < samples.size(); at += 3) {
        Object other = fill(samples.get(at));
        sink.consume(lookUp(other, samples.get(at + 1), 0, 500));
        sink.consume(lookUp(other, samples.get(at + 2), 0, 500));
        replace(other, samples.get(at + 1), 0, 500);
      }
    }
  }

  private Object fill(Object[] entries) {
    Object filled = peer.create();
    for (Object key : entries) {
      peer.put(filled, key, key);
    }
    return filled;
  }

  private int lookUp(Object target, Object[] script, int from, int count) {
    int found = 0;
    for (int i = from; i < from + count; i++) {
      found += peer.finds(target, script[i]) ? 1 : 0;
    }
    return found;
  }

  private void replace(Object target, Object[] script, int from, int count) {
    for (int i = from; i < from + count; i += 2) {
      peer.remove(target, script[i]);
      peer.put(target, script[i + 1], script[i + 1]);
    }
  }

  private int nextLookups(int expected) {
    int index = turn % tables.length;
    int from = (turn++ / tables.length * BATCH) & (scripts[index].length - 1);
    int found = lookUp(tables[index], scripts[index], from, BATCH);
    if (found != expected) {
      throw new IllegalStateException(table + " found " + found + " keys, not " + expected);
    }
    return found;
  }

  @Benchmark
  @OperationsPerInvocation(ENTRIES)
  public void build(Blackhole sink) {
    for (int left = ENTRIES / size; left > 0; left--) {
      sink.consume(fill(keySets[left % keySets.length]));
    }
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public int hit() {
    return nextLookups(BATCH);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public int hitSame() {
    return nextLookups(BATCH);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public int miss() {
    return nextLookups(0);
  }

  @Benchmark
  @OperationsPerInvocation(ENTRIES)
  public void iterate(Blackhole sink) {
    for (int left = ENTRIES / size; left > 0; left--) {
      peer.iterate(tables[left % tables.length], sink);
    }
  }

  /**
   * One invocation spans a compaction even at the largest size, so each iteration pays its share.
   */
  @Benchmark
  @OperationsPerInvocation(Data.QUERIES)
  public void churn() {
    for (int index = 0; index < tables.length; index++) {
      for (int from = 0; from < scripts[index].length; from += BATCH) {
        replace(tables[index], scripts[index], from, BATCH);
      }
    }
  }
}
