package dev.densemap.bench.run;

import dev.densemap.bench.Cell;
import dev.densemap.bench.report.Results;
import dev.densemap.bench.report.Tables;
import dev.densemap.bench.report.Targets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

public final class Main {
  public static void main(String[] args) throws IOException {
    Request request = Request.parse(args);
    for (Section section : request.sections()) {
      Path jdk =
          section.name().endsWith("Jdk25")
              ? Machine.jdk25().get()
              : request.option("--jdk").isEmpty() ? Machine.JDK : Path.of(request.option("--jdk"));
      long start = System.nanoTime();
      Results results =
          new Results(
              new Results.Origin(Machine.commit(), Machine.version(jdk), Machine.hardware()),
              section.tables());
      for (int i = 0; i < section.pace().forks(); i++) {
        for (List<Cell> cells : section.groups()) {
          try (Fork fork = new Fork(section, jdk, request.list("--flags"))) {
            fork.measure(cells, results);
          }
        }
      }
      System.out.println(Tables.of(section.name(), results));
      Targets.of(section.name(), results).forEach(System.out::println);
      System.out.println(
          section.name() + " took " + (System.nanoTime() - start) / 1_000_000_000 + " s");
    }
  }
}
