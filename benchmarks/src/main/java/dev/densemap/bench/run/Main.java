package dev.densemap.bench.run;

import dev.densemap.bench.Cell;
import dev.densemap.bench.report.Report;
import dev.densemap.bench.report.Results;
import dev.densemap.bench.report.Summary;
import dev.densemap.bench.report.Tables;
import dev.densemap.bench.report.Targets;
import dev.densemap.demo.Terminal;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the benchmarks from the project's root folder, and writes their report. */
public final class Main {
  private static final Path PROJECT = Path.of("");

  /** Takes what a run may not publish. */
  private static final Path SCRATCH = Path.of("benchmarks", "target", "report");

  private final PrintStream out;
  private final Request request;
  private final String commit = Machine.commit();
  private final Map<String, Results> all = new LinkedHashMap<>();

  private Main(Request request, PrintStream out) {
    this.request = request;
    this.out = out;
  }

  /** Takes the arguments of {@link Request#USAGE}. */
  public static void main(String[] args) {
    System.exit(run(args, Terminal.out(), System.err));
  }

  static int run(String[] args, PrintStream out, PrintStream err) {
    Request request;
    List<Section> sections;
    try {
      request = Request.parse(args);
      sections = request.sections();
    } catch (IllegalArgumentException e) {
      err.println(e.getMessage() + "\n" + Request.USAGE);
      return 2;
    }
    if (!Files.isDirectory(Path.of("benchmarks"))) {
      err.println("Run this in the project's root folder.");
      return 2;
    }
    try {
      new Main(request, out).run(sections);
      return 0;
    } catch (IOException e) {
      err.println(
          e instanceof NoSuchFileException ? "No such file: " + e.getMessage() : e.getMessage());
      return 1;
    }
  }

  private void run(List<Section> sections) throws IOException {
    Path folder = request.publishes() ? PROJECT : SCRATCH;
    for (Section section : sections) {
      Optional<Path> jdk = request.jdkFor(section);
      if (jdk.isEmpty()) {
        out.printf("%n%s is left out: name a JDK 25 with --jdk25.%n", section.name());
        continue;
      }
      long start = System.nanoTime();
      Results results = measure(section, jdk.get());
      results.write(Report.rawFile(folder, section.name()));
      all.put(section.name(), results);
      out.printf("%n%s, in %d s%n", section.name(), (System.nanoTime() - start) / 1_000_000_000);
      out.print(Tables.of(results));
    }
    if (request.publishes() || request.isWholeTrial()) {
      for (Section section : Plan.FULL) {
        // A section that was not run keeps its published results.
        Results results = all.remove(section.name());
        all.put(
            section.name(),
            results != null ? results : Results.read(Report.rawFile(PROJECT, section.name())));
      }
      new Report(all).write(PROJECT, folder);
      out.printf("%nWrote README.md and docs/ in %s%n", folder.toAbsolutePath());
    }
    List<String> targets = new ArrayList<>();
    all.forEach((section, results) -> targets.addAll(Targets.of(section, results)));
    out.println();
    targets.forEach(out::println);
    if (request.option("--cells").isEmpty()) {
      out.print(new Summary(all).headline());
    }
    if (request.mode().equals("quick")) {
      out.printf("%nA quick run has fewer cells and less warm-up than the README's figures.%n");
    }
  }

  private Results measure(Section section, Path jdk) throws IOException {
    Results.Origin origin = new Results.Origin(commit, Machine.version(jdk), Machine.hardware());
    Results results = new Results(origin, section.tables());
    for (int i = 0; i < section.pace().forks(); i++) {
      for (List<Cell> cells : section.groups()) {
        try (Fork fork = new Fork(section, jdk, request.list("--flags"))) {
          fork.measure(cells, results);
        }
      }
    }
    return results;
  }
}
