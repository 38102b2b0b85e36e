package dev.densemap.bench;

import java.util.List;

/**
 * What real programs do with their tables: the percentage of all operations, by the table's size at
 * the time. docs/benchmarks.md says how they were counted.
 */
public final class Mix {
  /** These stand for 0, 1 to 4, 5 to 8, 9 to 16, 17 to 64, 65 to 1,000, and more entries. */
  static final List<Integer> SIZES = List.of(0, 3, 6, 12, 40, 400, 20_000);

  private static final double[] HITS = {0, 8.3, 1.5, 2.0, 1.9, 2.9, 12.2};
  private static final double[] MISSES = {2.2, 8.8, 1.8, 1.4, 1.7, 0.9, 3.4};
  private static final double[] BUILDS = {0, 13.4, 1.9, 1.4, 0.6, 3.2, 4.5};
  private static final double[] STEPS = {1.1, 10.0, 3.1, 4.3, 0.7, 0.6, 3.2};

  private Mix() {}

  /** Returns the weight of a method of {@link Everyday}. Two hits in three use the stored key. */
  public static double weight(String method, int size) {
    int column = SIZES.indexOf(size);
    return switch (method.replaceFirst("map|set", "")) {
      case "Hit" -> HITS[column] * 2 / 3;
      case "HitEqual" -> HITS[column] / 3;
      case "Miss" -> MISSES[column];
      case "Build" -> BUILDS[column];
      default -> STEPS[column];
    };
  }
}
