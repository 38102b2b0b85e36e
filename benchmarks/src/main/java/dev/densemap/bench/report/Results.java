package dev.densemap.bench.report;

import dev.densemap.bench.Cell;
import dev.densemap.bench.Task;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each fork of a section measured, or a selection of it. */
public final class Results {
  /** Where the results come from. */
  public record Origin(String commit, String jdk, String hardware) {}

  /** One cell in one unit: each table's value in each fork. */
  record Row(Cell cell, String unit, Map<String, List<Double>> samples) {
    Figure of(String table) {
      return new Figure(Objects.requireNonNull(samples.get(table), table));
    }

    /** Chooses by the mean, since the least of each fork would collect the peers' luck. */
    Figure best(List<String> tables) {
      return tables.stream().map(this::of).min(Comparator.comparing(Figure::value)).orElseThrow();
    }
  }

  final Origin origin;

  /** Densemap's table comes first. */
  final List<String> tables;

  final List<Row> rows = new ArrayList<>();

  public Results(Origin origin, List<String> tables) {
    this.origin = origin;
    this.tables = tables;
  }

  /** Adds what the next fork measured. */
  public void add(Cell cell, String unit, String table, double value) {
    Predicate<Row> wanted = row -> row.cell.equals(cell) && row.unit.equals(unit);
    if (rows.stream().noneMatch(wanted)) {
      rows.add(new Row(cell, unit, new LinkedHashMap<>()));
    }
    Row row = rows.stream().filter(wanted).findFirst().orElseThrow();
    row.samples.computeIfAbsent(table, key -> new ArrayList<>()).add(value);
  }

  /**
   * Writes the origin, and then a line for each cell, unit and table with a column for each fork.
   */
  public void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("commit\t" + origin.commit);
    lines.add("jdk\t" + origin.jdk);
    lines.add("hardware\t" + origin.hardware);
    lines.add("tables\t" + String.join("\t", tables));
    for (Row row : rows) {
      for (String table : tables) {
        String forks =
            row.of(table).forks().stream().map(Results::digits).collect(Collectors.joining("\t"));
        lines.add(String.join("\t", row.cell.toString(), row.unit, table, forks));
      }
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.write(file, lines);
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /** Reads what {@link #write} wrote. */
  public static Results read(Path file) throws IOException {
    try {
      return parse(file);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IOException(file + " is damaged; run its section again.", e);
    }
  }

  private static Results parse(Path file) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(file).stream().map(line -> List.of(line.split("\t", -1))).toList();
    Origin origin = new Origin(lines.get(0).get(1), lines.get(1).get(1), lines.get(2).get(1));
    Results results = new Results(origin, lines.get(3).stream().skip(1).toList());
    for (List<String> line : lines.subList(4, lines.size())) {
      for (String value : line.subList(3, line.size())) {
        results.add(Cell.of(line.get(0)), line.get(1), line.get(2), Double.parseDouble(value));
      }
    }
    int forks = lines.get(4).size();
    if (lines.size() != 4 + results.rows.size() * results.tables.size()
        || lines.stream().skip(4).anyMatch(line -> line.size() != forks)) {
      throw new IllegalArgumentException("a table or a fork is missing");
    }
    return results;
  }

  Results where(Predicate<Row> test) {
    Results selection = new Results(origin, tables);
    rows.stream().filter(test).forEach(selection.rows::add);
    return selection;
  }

  /** Returns the times of the cells that match a filter. */
  Results times(String filter) {
    return where(row -> row.unit.equals(Task.NANOS) && row.cell.matches(filter));
  }

  Results bytes(String filter) {
    return where(row -> row.unit.equals(Task.BYTES) && row.cell.matches(filter));
  }

  Results sized(int least, int most) {
    return where(row -> row.cell.size() >= least && row.cell.size() <= most);
  }

  Results without(String filter) {
    return where(row -> !row.cell.matches(filter));
  }

  /** Leaves out the row in which Densemap compares best, to show whether it carries a mean. */
  Results withoutBest() {
    Row best = rows.stream().max(Comparator.comparing(row -> merit(row, peers()))).orElse(null);
    return where(row -> !row.equals(best));
  }

  /** Returns these results with another table in Densemap's place. */
  Results ledBy(String table) {
    Results selection =
        new Results(
            origin,
            Stream.concat(Stream.of(table), peers().stream().filter(peer -> !peer.equals(table)))
                .toList());
    selection.rows.addAll(tables.contains(table) ? rows : List.of());
    return selection;
  }

  List<String> peers() {
    return tables.subList(1, tables.size());
  }

  List<String> otherLibraries() {
    return tables.stream().filter(table -> !table.startsWith("Densemap")).toList();
  }

  /** Returns the words that stand at this place in the cells' names. */
  List<String> words(int index) {
    return rows.stream().map(row -> row.cell.word(index)).distinct().toList();
  }

  /** Returns whether there is anything to compare with all these tables. */
  boolean has(List<String> peers) {
    return !rows.isEmpty() && !peers.isEmpty() && tables.containsAll(peers);
  }

  /**
   * Compares Densemap with the best of these peers. A time gives its speed as a multiple of theirs,
   * where higher is better; a size gives its share of their bytes, where lower is.
   */
  Figure ratio(Row row, List<String> peers) {
    Figure ours = row.of(tables.get(0));
    return row.unit.equals(Task.BYTES) ? ours.over(row.best(peers)) : row.best(peers).over(ours);
  }

  /** Returns the weighted geometric mean of the ratios. */
  Figure mean(List<String> peers, ToDoubleFunction<Cell> weight) {
    return mean(row -> ratio(row, peers), weight);
  }

  Figure mean(Function<Row, Figure> figure, ToDoubleFunction<Cell> weight) {
    return Figure.geometricMean(
        rows.stream().map(figure).toList(),
        rows.stream().map(row -> weight.applyAsDouble(row.cell)).toList());
  }

  Figure mean(List<String> peers) {
    return mean(peers, cell -> 1);
  }

  /** Returns how Densemap compares in a row, with higher as better for times and sizes alike. */
  double merit(Row row, List<String> peers) {
    return row.best(peers).over(row.of(tables.get(0))).value();
  }

  /** Returns the least and the greatest ratio. */
  DoubleSummaryStatistics range(List<String> peers) {
    return rows.stream().mapToDouble(row -> ratio(row, peers).value()).summaryStatistics();
  }

  /** Returns the row in which Densemap compares worst. */
  Row worst(List<String> peers) {
    return rows.stream().min(Comparator.comparing(row -> merit(row, peers))).orElseThrow();
  }
}
