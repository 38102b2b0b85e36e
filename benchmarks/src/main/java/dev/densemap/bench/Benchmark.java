package dev.densemap.bench;

/**
 * The work of a section, on one table. Each table has a JVM to itself, which makes the benchmark
 * with a public constructor that takes the table's name.
 */
public interface Benchmark {
  /** Sets up the work of a cell. None of this is timed. */
  Task prepare(Cell cell) throws Exception;
}
