package dev.densemap.bench.probes;

import dev.densemap.bench.Data;
import java.util.stream.IntStream;

/** The entry point of a probe's JVM, which prints one tab-separated line for each figure. */
public final class Probe {
  /** Starts each line that holds a figure. */
  public static final String MARK = "figure";

  private Probe() {}

  /** Takes a workload and the name of a table. */
  public static void main(String[] args) {
    String table = args[1];
    switch (args[0]) {
      case "objectBytes" -> Memory.objectBytes(table);
      case "smallBytes" -> Memory.smallBytes(table);
      case "intBytes" -> Memory.intBytes(table);
      case "growing" -> Latency.growing(table);
      case "steady" -> Latency.steady(table);
      case "intScale" -> Scale.ints(table);
      case "objectScale" -> Scale.objects(table);
      default -> throw new IllegalArgumentException("unknown workload: " + args[0]);
    }
  }

  static void print(String workload, String param, Object setting, double value, String unit) {
    System.out.println(String.join("\t", MARK, workload, param, "" + setting, "" + value, unit));
  }

  static Object[] longKeys(int count) {
    return IntStream.range(0, count).mapToObj(Data::randomLong).toArray();
  }
}
