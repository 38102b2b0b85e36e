package dev.densemap.bench;

import dev.densemap.bench.Program.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Libraries as published, and with the JDK's four hash tables renamed to Densemap's. */
public final class Programs implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product("Jackson,SnakeYAML,JGraphT,H2,Guava,Janino,ANTLR");

  static final String PACKAGE = "dev.densemap.bench.programs.";

  /** So many outcomes are held at once, to drown the noise in the heap's size. */
  private static final int HELD = 4;

  private final ClassLoader loader;

  public Programs(String table) {
    loader = new RenamingLoader(table.equals("Densemap") ? RenamingLoader.TO_DENSEMAP : Map.of());
  }

  @Override
  public Task prepare(Cell cell) throws ReflectiveOperationException {
    Program program = load(cell);
    return Task.timed(1, () -> release(run(program))).withBytes(() -> retainedBytes(program));
  }

  Program load(Cell cell) throws ReflectiveOperationException {
    String job =
        switch (cell.word(0)) {
          case "Jackson" -> "Orders";
          case "SnakeYAML" -> "Deployment";
          case "JGraphT" -> "Routes";
          case "H2" -> "Ledger";
          case "Guava" -> "SearchIndex";
          case "Janino" -> "Compilation";
          case "ANTLR" -> "Parsing";
          default -> throw cell.unknown();
        };
    return loader.loadClass(PACKAGE + job).asSubclass(Program.class).getConstructor().newInstance();
  }

  private static Outcome run(Program program) {
    try {
      return program.run();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static long release(Outcome outcome) {
    if (outcome.retained() instanceof AutoCloseable resource) {
      try {
        resource.close();
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }
    return outcome.digest();
  }

  private static long retainedBytes(Program program) {
    List<Outcome> held = new ArrayList<>();
    long bytes =
        Heap.retainedBy(
            () -> held.addAll(Stream.generate(() -> run(program)).limit(HELD).toList()));
    held.forEach(Programs::release);
    return bytes / HELD;
  }
}
