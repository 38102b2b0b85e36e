package dev.densemap.bench.report;

import dev.densemap.bench.report.Results.Cell;
import dev.densemap.bench.report.Targets.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the benchmark page, its charts, and the page of every single figure. */
public final class Report {
  private static final String BEGIN = "<!-- The report writes from here -->\n";
  private static final String END = "<!-- to here. -->\n";
  private static final Map<String, String> SUMMARIES = new LinkedHashMap<>();

  static {
    SUMMARIES.put("objects", "Maps with object keys");
    SUMMARIES.put("peers", "Against other libraries, on random strings and longs");
    SUMMARIES.put("mixed", "After several key classes have been through the code");
    SUMMARIES.put("jdk25", "On JDK 25");
    SUMMARIES.put("parallel", "With the Parallel collector");
    SUMMARIES.put("sets", "Sets with object keys");
    SUMMARIES.put("jobs", "Whole jobs");
    SUMMARIES.put("ints", "The eleven int workloads");
    SUMMARIES.put("ints75", "The same with both at load 0.75");
    SUMMARIES.put("primitives", "Random int and long keys, at 1,000 to 6,000,000");
  }

  private final Map<String, Results> sections = new LinkedHashMap<>();
  private final boolean complete;

  /** Reads those of the named sections that have a JSON file in the folder. */
  public Report(Path folder, List<String> names) throws IOException {
    for (String name : names) {
      if (Files.exists(folder.resolve(name + ".json"))) {
        sections.put(name, Results.read(folder.resolve(name + ".json")));
      }
    }
    complete = sections.size() == names.size();
  }

  /** Writes the pages and charts into a folder, and returns the main page. */
  public Path writeTo(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("charts"));
    StringBuilder page = new StringBuilder("\nMeasured on " + hardware() + ".\n");
    if (complete) {
      page.append("\n## Targets\n").append(header(List.of("what", "target", "measured", "met")));
      for (Target t : Targets.of(sections)) {
        page.append(row(List.of(t.what(), t.goal(), t.measured(), t.met() ? "yes" : "**no**")));
      }
    }
    for (Map.Entry<String, Results> section : sections.entrySet()) {
      page.append(summary(section.getKey(), section.getValue()));
      page.append(charts(folder, section.getKey(), section.getValue()));
    }
    Path main = folder.resolve("benchmarks.md");
    replaceBlock(main, page + "\n");
    Files.writeString(folder.resolve("benchmark-figures.md"), everyFigure());
    return main;
  }

  /** Rewrites the README's table of headline figures. */
  public void writeHeadlines(Path readme) throws IOException {
    StringBuilder table = new StringBuilder(header(List.of("what", "ratio")));
    for (Target target : Targets.of(sections)) {
      if (target.headline()) {
        table.append(row(List.of(target.what(), target.measured())));
      }
    }
    String jdk = sections.values().iterator().next().jdk();
    replaceBlock(
        readme, table + "\nMeasured with JDK " + jdk + " and G1 on " + hardware() + ".\n\n");
  }

  private String summary(String name, Results results) {
    if (!SUMMARIES.containsKey(name)) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n## " + SUMMARIES.get(name) + "\n");
    text.append("\nTime over the fastest table's, on JDK " + results.jdk() + ".\n");
    text.append(header(join("", results.tables().stream())));
    for (String workload : results.workloads()) {
      Results cells = results.workload(workload);
      text.append(
          row(join(workload, results.tables().stream().map(t -> cells.slowdown(t).asRatio()))));
    }
    text.append(
        row(join("**all**", results.tables().stream().map(t -> results.slowdown(t).asRatio()))));
    Results memory = sections.get("intMemory");
    if (name.startsWith("ints")
        && memory != null
        && memory.tables().containsAll(results.tables())) {
      Stream<String> bytes =
          results.tables().stream()
              .map(t -> String.format(Locale.ROOT, "%.1f", memory.average(t).value()));
      text.append(row(join("*bytes per entry*", bytes)));
    }
    return text.toString();
  }

  private static String charts(Path folder, String name, Results results) throws IOException {
    StringBuilder text = new StringBuilder();
    switch (name) {
      case "objects" -> {
        String title = "Object keys: geometric mean of all keys and sizes";
        Charts.summary(link(text, folder, "objects", title), title, results, results.tables());
        title = "Object keys: time against size, all operations";
        Charts.bySize(
            link(text, folder, "objects-by-size", title), title, "ns per operation", results);
      }
      case "peers" -> {
        String title = "Random strings and longs, at 1,000 and 700,000 entries";
        Charts.summary(link(text, folder, "peers", title), title, results, results.tables());
      }
      case "ints" -> {
        String title = "Int keys: the unboxed tables";
        List<String> unboxed =
            results.tables().stream().filter(t -> !t.endsWith("HashMap")).toList();
        Charts.summary(link(text, folder, "ints", title), title, results, unboxed);
      }
      case "mapMemory" -> {
        String title = "Object keys: bytes per entry, without keys and values";
        Results large = results.workload("objectBytes");
        if (!large.cells().isEmpty()) {
          Charts.bySize(
              link(text.append("\n## Memory\n"), folder, "memory", title),
              title,
              "bytes per entry",
              large);
        }
      }
      case "latency" -> {
        text.append("\n## Latency\n");
        for (String workload : results.workloads()) {
          String title =
              workload.equals("growing")
                  ? "Puts while growing to 4,000,000"
                  : "Removals and inserts at 1,000,000";
          Charts.percentiles(
              link(text, folder, "latency-" + workload, title), title, results.workload(workload));
        }
      }
      default -> {}
    }
    return text.toString();
  }

  /** Appends a chart's image to the text, and returns the file to draw it in. */
  private static Path link(StringBuilder text, Path folder, String name, String title) {
    text.append("\n![" + title + "](charts/" + name + ".svg)\n");
    return folder.resolve("charts").resolve(name + ".svg");
  }

  private String everyFigure() throws IOException {
    StringBuilder text = new StringBuilder("# Every benchmark figure\n\n");
    text.append("The report writes this page. [Benchmarks](benchmarks.md) has the method and the");
    text.append(" summaries. Lower is better.\nMeasured on " + hardware() + ".\n");
    sections.forEach(
        (name, results) -> {
          text.append("\n## " + name + " (JDK " + results.jdk() + ")\n");
          text.append(
              header(join("", Stream.concat(Stream.of("unit"), results.tables().stream()))));
          for (Cell cell : results.cells()) {
            Stream<String> figures = results.tables().stream().map(table -> "" + cell.of(table));
            text.append(row(join(cell.label(), Stream.concat(Stream.of(cell.unit()), figures))));
          }
        });
    return text.toString();
  }

  private static List<String> join(String first, Stream<String> rest) {
    List<String> cells = new ArrayList<>(List.of(first));
    rest.forEach(cells::add);
    return cells;
  }

  private static String header(List<String> names) {
    return "\n" + row(names) + row(Collections.nCopies(names.size(), "---"));
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static void replaceBlock(Path file, String block) throws IOException {
    String text = Files.exists(file) ? Files.readString(file) : "# Benchmarks\n\n" + BEGIN + END;
    int from = text.indexOf(BEGIN);
    int to = text.indexOf(END);
    if (from < 0 || to < from) {
      throw new IOException(file + " lacks the two comments between which the report writes");
    }
    Files.writeString(file, text.substring(0, from) + BEGIN + block + text.substring(to));
  }

  private static String hardware() throws IOException {
    Path cpuInfo = Path.of("/proc/cpuinfo");
    String cpu =
        (Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
            .stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.replaceFirst(".*: ", ""))
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    int cores = Runtime.getRuntime().availableProcessors();
    return cores + " cores of " + cpu + " under " + System.getProperty("os.name");
  }
}
