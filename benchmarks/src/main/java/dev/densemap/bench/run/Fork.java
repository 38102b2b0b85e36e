package dev.densemap.bench.run;

import dev.densemap.bench.Cell;
import dev.densemap.bench.Task;
import dev.densemap.bench.report.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A fresh JVM for each table, all alive at once. A table thus has its own heap and its own JIT
 * profile, and yet the tables take turns so short that a change in the machine's speed meets all.
 */
final class Fork implements AutoCloseable {
  private record Jvm(String table, Process process) {
    void send(String command) throws IOException {
      process.outputWriter().append(command).append('\n').flush();
    }

    String answer() throws IOException {
      StringBuilder chatter = new StringBuilder();
      for (String line; (line = process.inputReader().readLine()) != null; ) {
        if (line.startsWith(Worker.ANSWER)) {
          return line.substring(Worker.ANSWER.length());
        }
        chatter.append('\n').append(line);
      }
      throw new IOException("The JVM of " + table + " stopped:" + chatter);
    }

    String ask(String command) throws IOException {
      send(command);
      return answer();
    }
  }

  private static final int WARM_UP_TURN_MILLIS = 500;

  private final Section section;
  private final List<Jvm> jvms = new ArrayList<>();

  Fork(Section section, Path jdk, List<String> jvmFlags) throws IOException {
    this.section = section;
    for (String table : section.tables()) {
      List<String> command = new ArrayList<>(List.of(jdk.resolve("bin/java").toString()));
      command.addAll(section.jvmFlags());
      command.addAll(jvmFlags);
      command.addAll(List.of("-cp", System.getProperty("java.class.path")));
      command.addAll(List.of(Worker.class.getName(), section.type().getName(), table));
      jvms.add(new Jvm(table, new ProcessBuilder(command).redirectErrorStream(true).start()));
    }
  }

  /** Adds one sample of each cell and table to the results. */
  void measure(List<Cell> cells, Results results) throws IOException {
    Section.Pace pace = section.pace();
    // The JIT sees the cells before any is timed, so that their order does not shape the code.
    // Large ones would take long to show it the same paths.
    if (cells.size() > 1 && pace.turns() > 0) {
      for (Cell cell : cells.stream().filter(cell -> !cell.isLarge()).toList()) {
        prepare(cell);
        warmUp(pace.millis());
      }
    }
    for (Cell cell : cells) {
      prepare(cell);
      warmUp(pace.warmUpMillis());
      takeTurns(pace.turns())
          .forEach((table, nanos) -> results.add(cell, Task.NANOS, table, nanos));
      for (Jvm jvm : jvms) {
        for (String reading : jvm.ask("read").split(",", -1)) {
          String[] parts = reading.split("=", -1);
          if (parts.length == 2) {
            results.add(cell, parts[0], jvm.table, Double.parseDouble(parts[1]));
          }
        }
      }
    }
  }

  private void prepare(Cell cell) throws IOException {
    for (Jvm jvm : jvms) {
      jvm.send("prepare " + cell);
    }
    Map<String, String> results = new LinkedHashMap<>();
    for (Jvm jvm : jvms) {
      results.put(jvm.table, jvm.answer());
    }
    if (results.values().stream().distinct().count() > 1) {
      throw new IOException("The tables disagree on " + cell + ": " + results);
    }
  }

  /**
   * One at a time, which leaves a core to the JIT. A long warm-up goes in turns, or the JIT of the
   * first table would have had longer than the others when the timing starts.
   */
  private void warmUp(int millis) throws IOException {
    int rounds = Math.max(1, millis / WARM_UP_TURN_MILLIS);
    for (int round = 0; round < rounds; round++) {
      for (Jvm jvm : jvms) {
        jvm.ask((round == 0 ? "warm " : "time ") + millis * 1_000_000L / rounds);
      }
      Collections.rotate(jvms, 1);
    }
  }

  /** Returns each table's time for an operation. A different table starts each round. */
  private Map<String, Double> takeTurns(int rounds) throws IOException {
    Map<String, Double> nanos = new LinkedHashMap<>();
    Map<String, Double> operations = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Jvm jvm : jvms) {
        String[] answer = jvm.ask("time " + section.pace().millis() * 1_000_000L).split(" ", -1);
        nanos.merge(jvm.table, Double.parseDouble(answer[0]), Double::sum);
        operations.merge(jvm.table, Double.parseDouble(answer[1]), Double::sum);
      }
      Collections.rotate(jvms, 1);
    }
    operations.forEach(
        (table, count) -> nanos.compute(table, (t, sum) -> count == 0 ? null : sum / count));
    return nanos;
  }

  @Override
  public void close() {
    jvms.forEach(jvm -> jvm.process.destroyForcibly());
    jvms.forEach(jvm -> jvm.process.onExit().join());
  }
}
