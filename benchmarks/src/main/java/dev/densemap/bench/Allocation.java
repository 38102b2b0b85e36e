package dev.densemap.bench;

import com.sun.management.ThreadMXBean;
import dev.densemap.Lookup;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.util.DenseHashMap;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** The bytes that a compiled operation, or one step of a compiled loop, allocates. */
public final class Allocation implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product(
          "get,putAfterReserve,lookup,forEach,entrySet,dictKeys,dictValues,dictItems,intItems");

  public static final String UNIT = "bytes allocated";

  private static final int SIZE = 10_000;
  private static final int CALLS = 100;

  private final DenseHashMap<String, String> map = new DenseHashMap<>();
  private final Dict<String, String> dict = new Dict<>();
  private final IntIntMap ints = new IntIntMap();
  private final String[] keys = new String[SIZE];
  private final StringBuilder[] probes = new StringBuilder[SIZE];
  private long sum;

  public Allocation(String table) {
    map.reserve(SIZE);
    for (int i = 0; i < SIZE; i++) {
      keys[i] = Data.word(i);
      probes[i] = new StringBuilder(keys[i]);
      map.put(keys[i], keys[i]);
      dict.set(keys[i], keys[i]);
      ints.set(Data.randomInt(i), -1000 - i);
    }
  }

  @Override
  public Task prepare(Cell cell) {
    Runnable loop = loop(cell);
    LongSupplier work =
        () -> {
          loop.run();
          return sum;
        };
    return new Task(SIZE, work, () -> Map.of(UNIT, allocated(loop)));
  }

  private static double allocated(Runnable loop) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int call = 0; call < CALLS; call++) {
      loop.run();
    }
    return (threads.getCurrentThreadAllocatedBytes() - before) / ((double) CALLS * SIZE);
  }

  private Runnable loop(Cell cell) {
    return switch (cell.word(0)) {
      case "get" ->
          () -> {
            for (String key : keys) {
              sum += map.get(key) == key ? 1 : 0;
            }
          };
      case "putAfterReserve" ->
          () -> {
            map.clear();
            for (String key : keys) {
              map.put(key, key);
            }
          };
      case "lookup" ->
          () -> {
            for (StringBuilder probe : probes) {
              sum += map.get(probe, Lookup.chars()) == null ? 0 : 1;
            }
          };
      case "forEach" -> () -> map.forEach((key, value) -> sum += value.length());
      case "entrySet" ->
          () -> {
            for (Map.Entry<String, String> entry : map.entrySet()) {
              sum += entry.getKey().length() + entry.getValue().length();
            }
          };
      case "dictKeys" ->
          () -> {
            for (String key : dict) {
              sum += key.length();
            }
          };
      case "dictValues" ->
          () -> {
            for (String value : dict.values()) {
              sum += value.length();
            }
          };
      case "dictItems" ->
          () -> {
            for (var item : dict.items()) {
              sum += item.key().length() + item.value().length();
            }
          };
      case "intItems" ->
          () -> {
            for (var item : ints.items()) {
              sum += item.key() + item.value();
            }
          };
      default -> throw cell.unknown();
    };
  }
}
