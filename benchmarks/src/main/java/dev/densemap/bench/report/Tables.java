package dev.densemap.bench.report;

import dev.densemap.bench.Task;
import dev.densemap.bench.report.Results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A section's figures as Markdown tables, padded so that they also read well in a terminal. */
public final class Tables {
  private Tables() {}

  /** Returns every cell: times as Densemap's speed against each peer, and the rest as measured. */
  public static String of(Results results) {
    String ours = results.tables.get(0);
    List<List<String>> times = new ArrayList<>();
    for (Row row : results.times("").rows) {
      times.add(
          line(
              List.of(row.cell().toString(), row.of(ours).asAmount()),
              results.peers(),
              peer -> results.ratio(row, List.of(peer)).asRatio()));
    }
    List<List<String>> others = new ArrayList<>();
    for (Row row : results.where(row -> !row.unit().equals(Task.NANOS)).rows) {
      others.add(
          line(
              List.of(row.cell().toString(), row.unit()),
              results.tables,
              table -> row.of(table).asAmount()));
    }
    return markdown(
            line(List.of("cell", ours + ", ns"), results.peers(), peer -> "speed against " + peer),
            times)
        + markdown(line(List.of("cell", "unit"), results.tables, table -> table), others);
  }

  static <T> List<String> line(List<String> first, List<T> rest, Function<T, String> text) {
    return Stream.concat(first.stream(), rest.stream().map(text)).toList();
  }

  /** Returns a table after a blank line, or nothing if it has no lines. */
  static String markdown(List<String> header, List<List<String>> body) {
    if (body.isEmpty()) {
      return "";
    }
    List<List<String>> lines = new ArrayList<>(body);
    lines.add(0, header);
    List<Integer> widths =
        IntStream.range(0, header.size())
            .mapToObj(
                i -> lines.stream().mapToInt(line -> line.get(i).length()).reduce(3, Math::max))
            .toList();
    lines.add(1, widths.stream().map("-"::repeat).toList());
    StringBuilder text = new StringBuilder("\n");
    for (List<String> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        text.append("| ")
            .append(line.get(i))
            .append(" ".repeat(widths.get(i) - line.get(i).length() + 1));
      }
      text.append("|\n");
    }
    return text.toString();
  }
}
