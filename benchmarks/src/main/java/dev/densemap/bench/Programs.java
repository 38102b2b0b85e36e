package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.densemap.bench.Program.Outcome;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** Libraries as published, and with the JDK's four hash tables renamed to Densemap's. */
@OutputTimeUnit(MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = MILLISECONDS)
@SuppressWarnings("NullAway.Init") // Set by prepare.
public class Programs extends Workload {
  static final String PACKAGE = "dev.densemap.bench.programs.";

  @Param({"Densemap", "HashMap"})
  public String table;

  @Param({"Jackson", "SnakeYAML", "JGraphT", "H2", "Guava", "Janino", "ANTLR"})
  public String library;

  Program program;

  @Override
  void prepare(String method) throws ReflectiveOperationException {
    String job =
        switch (library) {
          case "Jackson" -> "Orders";
          case "SnakeYAML" -> "Deployment";
          case "JGraphT" -> "Routes";
          case "H2" -> "Ledger";
          case "Guava" -> "SearchIndex";
          case "Janino" -> "Compilation";
          case "ANTLR" -> "Parsing";
          default -> throw unknown("library", library);
        };
    ClassLoader loader =
        new RenamingLoader(table.equals("Densemap") ? RenamingLoader.TO_DENSEMAP : Map.of());
    program = (Program) loader.loadClass(PACKAGE + job).getConstructor().newInstance();
  }

  @Benchmark
  public long run() throws Exception {
    Outcome outcome = program.run();
    if (outcome.retained() instanceof AutoCloseable resource) {
      resource.close();
    }
    return outcome.digest();
  }
}
