package dev.densemap.bench;

import dev.densemap.Lookup;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.util.DenseHashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Operations that should allocate nothing. Run them with the GC profiler. */
@State(Scope.Thread)
@OperationsPerInvocation(Allocation.SIZE)
public class Allocation {
  static final int SIZE = 10_000;

  @Param("Densemap")
  public String table;

  private final DenseHashMap<String, String> map = new DenseHashMap<>();
  private final Dict<String, String> dict = new Dict<>();
  private final IntIntMap ints = new IntIntMap();
  private final String[] keys = new String[SIZE];
  private final StringBuilder[] probes = new StringBuilder[SIZE];

  @Setup
  public void setUp() {
    map.reserve(SIZE);
    for (int i = 0; i < SIZE; i++) {
      keys[i] = (String) Data.key("string", i, SIZE);
      probes[i] = new StringBuilder(keys[i]);
      map.put(keys[i], keys[i]);
      dict.set(keys[i], keys[i]);
      ints.set(Data.randomInt(i), -1000 - i);
    }
  }

  @Benchmark
  public void get(Blackhole sink) {
    for (String key : keys) {
      sink.consume(map.get(key));
    }
  }

  @Benchmark
  public void putAfterReserve() {
    map.clear();
    for (String key : keys) {
      map.put(key, key);
    }
  }

  @Benchmark
  public void forEach(Blackhole sink) {
    map.forEach((key, value) -> sink.consume(value));
  }

  @Benchmark
  public void lookupHit(Blackhole sink) {
    for (StringBuilder probe : probes) {
      sink.consume(map.get(probe, Lookup.chars()));
    }
  }

  /** The exception: this call's result is an object, which stays off the heap only if inlined. */
  @Benchmark
  public void lookupCursor(Blackhole sink) {
    for (StringBuilder probe : probes) {
      sink.consume(map.find(probe, Lookup.chars()).value());
    }
  }

  @Benchmark
  public void dictKeys(Blackhole sink) {
    for (String key : dict) {
      sink.consume(key);
    }
  }

  @Benchmark
  public void dictValues(Blackhole sink) {
    for (String value : dict.values()) {
      sink.consume(value);
    }
  }

  @Benchmark
  public void dictItems(Blackhole sink) {
    for (var item : dict.items()) {
      sink.consume(item.value());
    }
  }

  @Benchmark
  public void intItems(Blackhole sink) {
    for (var item : ints.items()) {
      sink.consume(item.key() + item.value());
    }
  }
}
