package dev.densemap.bench.run;

import dev.densemap.bench.Data;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the tables and sentences that {@code report.txt} describes. */
final class Report {
  private static final Pattern MARKED =
      Pattern.compile("(?s)(<!-- the report writes: (\\w+) -->).*?(<!-- end of the report's text)");
  private static final Pattern FIGURE = Pattern.compile("\\{(.+?) against (\\w+)}");

  private Report() {}

  /** Returns the lines under each {@code [heading]} of a resource, without its comments. */
  static Map<String, List<String>> sections(String resource) {
    Map<String, List<String>> sections = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (String line : Data.text(resource).lines().toList()) {
      if (line.startsWith("[")) {
        lines = new ArrayList<>();
        sections.put(line.substring(1, line.length() - 1), lines);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        lines.add(line);
      }
    }
    return sections;
  }

  /** Rewrites the marked parts of the README and the manual, and the chart. */
  static void publish(Results results, String machine, Path project) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>(Map.of("machine", machine));
    sections("report.txt").forEach((name, lines) -> parts.put(name, part(lines, results)));
    for (Path page : List.of(project.resolve("README.md"), project.resolve("docs/benchmarks.md"))) {
      Matcher marked = MARKED.matcher(Files.readString(page));
      Files.writeString(page, marked.replaceAll(at -> "$1\n\n" + parts.get(at.group(2)) + "\n$3"));
    }
    Path charts = Files.createDirectories(project.resolve("docs/charts"));
    Files.writeString(charts.resolve("jobs.svg"), Chart.of(jobs(results)));
  }

  private static String part(List<String> lines, Results results) {
    if (lines.get(0).contains(" ; ")) {
      return markdown(fill(lines, results));
    }
    Matcher figures = FIGURE.matcher(String.join("\n", lines) + "\n");
    return figures.replaceAll(
        at -> Results.ratio(results.named(at.group(1)).against(at.group(2)).mean()));
  }

  /** Returns the lines of the table by job. */
  static List<List<String>> jobs(Results results) {
    return fill(sections("report.txt").getOrDefault("jobs", List.of()), results);
  }

  private static List<List<String>> fill(List<String> description, Results results) {
    List<String> head = List.of(description.get(0).split(" +; +", -1));
    List<List<String>> lines = new ArrayList<>(List.of(head));
    for (String text : description.subList(1, description.size())) {
      List<String> fields = List.of(text.split(" +; +", -1));
      if (head.contains("speed")) {
        int peer = head.indexOf("speed");
        List<String> line = new ArrayList<>(fields.subList(0, peer));
        for (String cells : fields.subList(peer + 1, fields.size())) {
          line.add(cells.equals("-") ? "" : results.named(cells).against(fields.get(peer)) + "");
        }
        lines.add(line);
      } else {
        lines.add(results.named(fields.get(1)).line(fields.get(0), head));
      }
    }
    return lines;
  }

  /** The columns are padded, so that the table also reads well in a terminal. */
  static String markdown(List<List<String>> lines) {
    StringBuilder text = new StringBuilder();
    for (int row = -1; row < lines.size(); row++) {
      for (int i = 0; i < lines.get(0).size(); i++) {
        int column = i;
        int width = lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow();
        String cell = row == 0 ? "-".repeat(width) : lines.get(Math.max(0, row)).get(i);
        text.append("| ").append(cell).append(" ".repeat(width - cell.length() + 1));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
