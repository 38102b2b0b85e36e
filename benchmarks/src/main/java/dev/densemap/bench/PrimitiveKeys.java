package dev.densemap.bench;

import dev.densemap.bench.peers.IntPeer;
import dev.densemap.bench.peers.LongPeer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Builds, hits and misses with random int and long keys, in and beyond the cache. */
@State(Scope.Thread)
public class PrimitiveKeys {
  private static final int ENTRIES = 6_000_000;

  @Param("int")
  public String keys;

  @Param("1000")
  public int size;

  @Param("Densemap")
  public String table;

  private IntPeer<Object> intPeer;
  private LongPeer<Object> longPeer;
  private boolean wide;
  private long[] pool;
  private long[] queries;
  private Object filled;

  @Setup
  public void setUp(BenchmarkParams params) {
    wide = keys.equals("long");
    intPeer = IntPeer.named(table);
    longPeer = LongPeer.named(table);
    pool = IntStream.range(0, Math.max(size, 210_000)).mapToLong(this::key).toArray();
    int offset = params.getBenchmark().endsWith("miss") ? size : 0;
    queries =
        IntStream.of(Data.picks(Data.QUERIES, size)).mapToLong(i -> key(i + offset)).toArray();
    filled = fill(0, params.getBenchmark().endsWith("build") ? 0 : size);
  }

  private long key(int i) {
    return wide ? Data.randomLong(i) : Data.randomInt(i);
  }

  private Object fill(int from, int count) {
    Object target = wide ? longPeer.create() : intPeer.create();
    for (int i = from; i < from + count; i++) {
      if (wide) {
        longPeer.put(target, pool[i], i);
      } else {
        intPeer.insert(target, (int) pool[i], i);
      }
    }
    return target;
  }

  private long sum(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += wide ? longPeer.get(filled, queries[i]) : intPeer.get(filled, (int) queries[i]);
    }
    return sum;
  }

  private long sumAll() {
    long sum = 0;
    for (int from = 0; from < queries.length; from += 4096) {
      sum += sum(from, from + 4096);
    }
    return sum;
  }

  /** The last table is cut short, so that every size inserts the same number of keys. */
  @Benchmark
  @OperationsPerInvocation(ENTRIES)
  public void build(Blackhole sink) {
    for (int done = 0; done < ENTRIES; done += size) {
      sink.consume(fill(done % pool.length, Math.min(size, ENTRIES - done)));
    }
  }

  @Benchmark
  @OperationsPerInvocation(Data.QUERIES)
  public long hit() {
    return sumAll();
  }

  @Benchmark
  @OperationsPerInvocation(Data.QUERIES)
  public long miss() {
    return sumAll();
  }
}
