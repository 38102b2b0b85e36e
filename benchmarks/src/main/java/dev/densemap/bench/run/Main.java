package dev.densemap.bench.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.densemap.bench.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and writes the report. Start it in the project's root folder. */
public final class Main {
  private static final String USAGE =
      "Usage: quick|full|report [--sections A,B] [--workloads A,B] [--tables A,B] [--jdk25 HOME]";
  private static final List<String> FLAGS =
      List.of("--sections", "--workloads", "--tables", "--jdk25");
  private static final Path OUTPUT = Path.of("benchmarks", "target", "report");

  private Main() {}

  /** Takes the arguments of {@link #USAGE}. */
  public static void main(String[] args) throws Exception {
    Map<String, List<String>> flags = new HashMap<>();
    List<Section> plan;
    try {
      plan = plan(args, flags);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + "\n" + USAGE);
      System.exit(2);
      return;
    }
    // Only whole sections of the full plan may stand in the manual.
    boolean whole =
        !args[0].equals("quick")
            && !flags.containsKey("--workloads")
            && !flags.containsKey("--tables");
    Path results = Files.createDirectories(OUTPUT.resolve(whole ? "full" : "partial"));
    for (Section section : Section.full()) {
      if (!whole) {
        Files.deleteIfExists(results.resolve(section.name() + ".json"));
      }
    }
    run(plan, results, flags.getOrDefault("--jdk25", List.of()));

    boolean complete =
        Section.full().stream().allMatch(s -> Files.exists(results.resolve(s.name() + ".json")));
    Report report = new Report(results, Section.full().stream().map(Section::name).toList());
    Path page = report.writeTo(whole && complete ? Path.of("docs") : results);
    if (whole && complete) {
      report.writeHeadlines(Path.of("README.md"));
    }
    System.out.println("The report is " + page);
  }

  static List<Section> plan(String[] args, Map<String, List<String>> flags) {
    for (int i = 1; i < args.length; i += 2) {
      if (!FLAGS.contains(args[i]) || i + 1 == args.length) {
        throw new IllegalArgumentException(args[i] + " is not an option followed by a value.");
      }
      flags.put(args[i], List.of(args[i + 1].split(",", -1)));
    }
    List<Section> all =
        switch (args.length == 0 ? "" : args[0]) {
          case "quick" -> Section.quick();
          case "full" -> Section.full();
          case "report" -> List.of();
          default -> throw new IllegalArgumentException("The mode must be quick, full or report.");
        };
    List<String> sections = wanted(flags, "--sections", all, section -> List.of(section.name()));
    List<String> workloads = wanted(flags, "--workloads", all, Section::workloads);
    List<String> tables = wanted(flags, "--tables", all, Section::tables);
    return all.stream()
        .filter(section -> sections.isEmpty() || sections.contains(section.name()))
        .map(section -> section.narrowed(workloads, tables))
        .filter(section -> !section.workloads().isEmpty() && !section.tables().isEmpty())
        .toList();
  }

  private static List<String> wanted(
      Map<String, List<String>> flags,
      String flag,
      List<Section> all,
      Function<Section, List<String>> names) {
    List<String> known = all.stream().map(names).flatMap(List::stream).distinct().toList();
    List<String> wanted = flags.getOrDefault(flag, List.of());
    if (!known.containsAll(wanted)) {
      throw new IllegalArgumentException(flag + " is " + wanted + "; it must be among " + known);
    }
    return wanted;
  }

  private static void run(List<Section> plan, Path results, List<String> jdk25)
      throws IOException, InterruptedException, RunnerException {
    Path scratch = Files.createDirectories(OUTPUT.resolve("scratch"));
    Path home = Path.of(System.getProperty("java.home"));
    int steps = plan.stream().mapToInt(section -> section.workloads().size()).sum();
    int step = 0;
    long start = System.nanoTime();
    for (Section section : plan) {
      Optional<Path> jdk = Optional.of(home);
      if (section.name().equals("jdk25")) {
        jdk = jdk25.isEmpty() ? jdk25Beside(home) : Optional.of(Path.of(jdk25.get(0)));
      }
      if (jdk.isEmpty()) {
        System.out.println("Skipping jdk25: none lies beside this JDK. Name one with --jdk25.");
        continue;
      }
      ArrayNode figures = Runs.JSON.createArrayNode();
      for (String workload : section.workloads()) {
        long seconds = (System.nanoTime() - start) / 1_000_000_000;
        step++;
        System.out.printf(
            "[%d/%d, %d:%02d] %s %s%n",
            step, steps, seconds / 60, seconds % 60, section.name(), workload);
        figures.addAll(Runs.run(section, workload, jdk.get().resolve("bin/java"), scratch));
      }
      Runs.JSON.writeValue(results.resolve(section.name() + ".json").toFile(), figures);
    }
  }

  private static Optional<Path> jdk25Beside(Path home) throws IOException {
    try (Stream<Path> siblings = Files.list(home.resolve(".."))) {
      for (Path sibling : siblings.toList()) {
        Path release = sibling.resolve("release");
        if (Files.exists(release) && Files.readString(release).contains("JAVA_VERSION=\"25")) {
          return Optional.of(sibling);
        }
      }
    }
    return Optional.empty();
  }
}
