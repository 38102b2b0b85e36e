package dev.densemap.bench.run;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs sections of {@code plan.txt}, or the cells that it is given, and reports on them. */
public final class Main {
  private static final String USAGE =
      "give quick, full [SECTION...], trial [SECTION...], report, or a line such as"
          + " \"Everyday.mapHit size=3,6 table=Densemap,HashMap\". The sections are ";

  private Main() {}

  public static void main(String[] args) throws Exception {
    try {
      run(List.of(args), Path.of(""), terminal());
    } catch (IllegalArgumentException e) {
      System.err.println("Cannot run the benchmarks: " + e.getMessage());
      System.exit(2);
    }
  }

  /** Returns standard output. With no locale set, that would turn all but ASCII into "?". */
  public static PrintStream terminal() {
    boolean ascii = System.getProperty("native.encoding", "").matches("ANSI_X3.4-1968|US-ASCII");
    return ascii ? new PrintStream(System.out, true, StandardCharsets.UTF_8) : System.out;
  }

  /** A full run's results and its report go under {@code docs} in the project's folder. */
  static void run(List<String> args, Path project, PrintStream out) throws Exception {
    Map<String, List<String>> plan = Report.sections("plan.txt");
    List<String> quick = Objects.requireNonNull(plan.remove("quick"));
    String mode = args.isEmpty() ? "" : args.get(0);
    List<String> sections =
        List.copyOf(args.size() > 1 ? args.subList(1, args.size()) : plan.keySet());
    Path scratch = project.resolve("benchmarks/target/results");
    Path stored = project.resolve("docs/benchmark-results");
    if (mode.contains(".")) {
      out.print(Results.of(Forks.run(Cell.parse(List.of(String.join(" ", args))), false)).table());
    } else if (args.equals(List.of("quick"))) {
      out.println(
          "\n" + Report.markdown(Report.jobs(measure("quick", quick, false, scratch, out))));
      out.println("These come from fewer cells than the README's. Above 1 is faster, or larger.");
    } else if (mode.matches("full|trial") && plan.keySet().containsAll(sections)) {
      boolean trial = mode.equals("trial");
      for (String name : sections) {
        measure(name, plan.getOrDefault(name, List.of()), trial, trial ? scratch : stored, out);
      }
    } else if (args.equals(List.of("report"))) {
      List<Results.Row> rows = new ArrayList<>();
      for (String name : sections) {
        Path file = stored.resolve(name + ".json");
        if (!Files.exists(file)) {
          throw new IllegalArgumentException(file + " is missing; run \"full " + name + "\" first");
        }
        rows.addAll(Results.of(Files.readString(file)).rows());
      }
      Report.publish(new Results(rows), Files.readString(stored.resolve("machine.txt")), project);
      out.println("Rewrote the figures in README.md and docs/benchmarks.md, and the chart.");
    } else {
      throw new IllegalArgumentException(USAGE + String.join(", ", plan.keySet()));
    }
  }

  private static Results measure(
      String name, List<String> lines, boolean trial, Path folder, PrintStream out)
      throws Exception {
    out.printf("%nRunning the %s section, from %tT.%n", name, System.currentTimeMillis());
    String json = Forks.run(Cell.parse(lines), trial);
    Files.writeString(Files.createDirectories(folder).resolve(name + ".json"), json);
    Files.writeString(folder.resolve("machine.txt"), machine());
    Results results = Results.of(json);
    out.print("\n" + results.table());
    return results;
  }

  private static String machine() throws IOException {
    Path linux = Path.of("/proc/cpuinfo");
    String info = Files.isReadable(linux) ? Files.readString(linux) : "";
    String[] model = info.split("model name\\s*: ", 2);
    return "Measured with JDK %s on %d cores of %s under %s.\n"
        .formatted(
            System.getProperty("java.version"),
            Runtime.getRuntime().availableProcessors(),
            model.length > 1 ? model[1].split("\n", 2)[0] : System.getProperty("os.arch"),
            System.getProperty("os.name"));
  }
}
