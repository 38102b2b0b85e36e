package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.openjdk.jmh.annotations.*;

/**
 * Libraries as published, and with the JDK's four hash tables renamed to Densemap's.
 *
 * <p>A fork is too long here for its neighbour to meet the same machine. So {@code
 * table=Densemap+HashMap} loads the library twice, and gives the iterations to each copy in turn.
 */
@OutputTimeUnit(MILLISECONDS)
@Warmup(iterations = 100, time = 100, timeUnit = MILLISECONDS)
@Measurement(iterations = 30, time = 100, timeUnit = MILLISECONDS)
public class Programs extends Workload {
  static final String PACKAGE = "dev.densemap.bench.programs.";

  @Param({"Densemap", "HashMap"})
  public String table;

  @Param({"Jackson", "SnakeYAML", "JGraphT", "H2", "Guava", "Janino", "ANTLR"})
  public String library;

  private final List<Program> copies = new ArrayList<>();

  @Override
  void prepare(String method) throws ReflectiveOperationException {
    for (String name : table.split("\\+", -1)) {
      copies.add(load(library, name));
    }
  }

  static Program load(String library, String table) throws ReflectiveOperationException {
    ClassLoader loader = new RenamingLoader(dense(table, "HashMap"));
    return (Program) loader.loadClass(PACKAGE + library).getConstructor().newInstance();
  }

  @TearDown(Level.Iteration)
  public void passTurn() {
    Collections.rotate(copies, -1);
  }

  @Benchmark
  public long run() throws Exception {
    return copies.get(0).run().release();
  }
}
