package dev.densemap.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes every measured figure of the README and the manual, from the results of all sections. */
public final class Report {
  private static final String END = "<!-- end of the report's text -->";

  private final Map<String, Results> sections;

  public Report(Map<String, Results> sections) {
    this.sections = sections;
  }

  /** Returns where a section's raw results are kept. */
  public static Path rawFile(Path project, String section) {
    return project.resolve("docs/benchmark-results/" + section + ".tsv");
  }

  /** Fills in the project's pages, and writes them and the charts to the same or another folder. */
  public void write(Path project, Path folder) throws IOException {
    Summary summary = new Summary(sections);
    Map<String, String> files = new LinkedHashMap<>();
    String readme = Files.readString(project.resolve("README.md"));
    readme = filled(readme, "headline", summary.headline() + "\n" + circumstances() + "\n");
    files.put("README.md", filled(readme, "losses", summary.lossesInShort()));
    String manual = Files.readString(project.resolve("docs/benchmarks.md"));
    manual = filled(manual, "everyday", summary.everyday());
    manual = filled(manual, "losses", summary.losses());
    files.put("docs/benchmarks.md", filled(manual, "others", summary.others()));
    files.put("docs/benchmark-figures.md", everyFigure());
    Charts.of(this::section).forEach((name, svg) -> files.put("docs/charts/" + name + ".svg", svg));
    Files.createDirectories(folder.resolve("docs/charts"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private Results section(String name) {
    return Objects.requireNonNull(sections.get(name), name);
  }

  /** Returns the page with new text between a block's two markers. */
  static String filled(String page, String block, String text) throws IOException {
    String marker = "<!-- the report writes: " + block + " -->";
    int start = page.indexOf(marker);
    int end = page.indexOf(END, start);
    if (start < 0 || end < 0) {
      throw new IOException("A page lacks " + marker + " or the " + END + " after it.");
    }
    return page.substring(0, start) + marker + "\n" + text + "\n" + page.substring(end);
  }

  private String circumstances() {
    return Stream.of("everyday", "programs", "primitives")
        .map(this::section)
        .map(results -> "JDK " + results.origin.jdk() + " and G1, on " + results.origin.hardware())
        .distinct()
        .collect(Collectors.joining("; ", "Measured with ", "."));
  }

  private String everyFigure() {
    StringBuilder page =
        new StringBuilder(
            """
            # Every benchmark figure

            The benchmark runner writes this page. [Benchmarks](benchmarks.md) explains the cells and the
            method. A time is for one operation. A speed above 1 means that Densemap is the faster.
            """);
    sections.forEach(
        (name, results) -> {
          int forks = results.rows.get(0).of(results.tables.get(0)).forks().size();
          page.append("\n## " + name + "\n\n")
              .append("Commit " + results.origin.commit() + ", JDK " + results.origin.jdk() + ", ")
              .append(
                  forks + (forks == 1 ? " fork" : " forks") + ", on " + results.origin.hardware())
              .append(". [Raw results](benchmark-results/" + name + ".tsv).\n")
              .append(Tables.of(results));
        });
    return page.toString();
  }
}
