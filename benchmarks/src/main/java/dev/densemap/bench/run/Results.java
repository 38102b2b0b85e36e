package dev.densemap.bench.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.densemap.bench.Mix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measured cells, and the ratios of Densemap to its peers in them. */
public record Results(List<Row> rows) {
  private static final String OURS = "Densemap";
  private static final String SLOWEST = "its slowest fork";

  /** Stands for whichever peer has the lowest mean in each cell. */
  private static final String BEST = "the best peer";

  /**
   * One cell, named as in {@code Everyday.mapHit size=3}.
   *
   * @param tables for each table, its time in each fork, or its bytes
   */
  public record Row(String cell, String unit, Map<String, List<Double>> tables) {
    private Figure of(String table) {
      return new Figure(Objects.requireNonNull(tables.get(table), cell + " lacks " + table));
    }

    public String sentence(String peer) {
      String what = unit.equals("bytes") ? "of the memory" : "times the speed";
      return "%18s against %16s: %s %s".formatted(amount(OURS), amount(peer), against(peer), what);
    }

    String amount(String table) {
      return Figure.amount(of(table).mean(), unit);
    }

    /** For a time, above 1 is faster. For bytes, below 1 is smaller. */
    Figure against(String peer) {
      List<String> peers = peer.equals(BEST) ? peers() : List.of(peer);
      Figure theirs =
          peers.stream().map(this::of).min(Comparator.comparing(Figure::mean)).orElseThrow();
      return theirs.times(of(OURS).power(-1)).power(unit.equals("bytes") ? -1 : 1);
    }

    private double slowest() {
      return Collections.max(of(OURS).rounds());
    }

    private List<String> peers() {
      return tables.keySet().stream().filter(table -> !table.equals(OURS)).toList();
    }

    private boolean has(String peer) {
      return peer.equals(BEST) ? !unit.equals("bytes") : tables.containsKey(peer);
    }

    private String kind() {
      return cell.replaceAll(" (size|width)=\\w+", "");
    }
  }

  /** Reads JMH's JSON. A secondary result is a cell of its own, in nanoseconds. */
  public static Results of(String json) throws IOException {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (JsonNode result : new ObjectMapper().readTree(json)) {
      String cell = result.path("benchmark").asText().replaceFirst("^[a-z.]+", "");
      for (var param : result.path("params").properties()) {
        cell += " " + param.getKey() + "=" + param.getValue().asText();
      }
      cell = cell.replaceAll(" table=\\S+| file=(?!\\S)", "");
      add(rows, cell, result, result.path("primaryMetric"));
      for (var metric : result.path("secondaryMetrics").properties()) {
        add(rows, cell + " " + metric.getKey(), result, metric.getValue());
      }
    }
    return new Results(List.copyOf(rows.values()));
  }

  /** Tables that are joined by a plus sign had the iterations of each fork in turn. */
  private static void add(Map<String, Row> rows, String cell, JsonNode result, JsonNode metric) {
    String unit = metric.path("scoreUnit").asText().replace("#", "ns").replace("/op", "");
    Row row = rows.computeIfAbsent(cell, name -> new Row(name, unit, new LinkedHashMap<>()));
    String[] tables = result.at("/params/table").asText().split("\\+", -1);
    int warmUps = result.path("warmupIterations").asInt();
    for (JsonNode fork : metric.path("rawData")) {
      for (int first = 0; first < tables.length; first++) {
        IntStream turns = IntStream.iterate(first, i -> i < fork.size(), i -> i + tables.length);
        row.tables
            .computeIfAbsent(tables[(warmUps + first) % tables.length], t -> new ArrayList<>())
            .add(turns.mapToDouble(i -> fork.get(i).asDouble()).average().orElseThrow());
      }
    }
  }

  /** Keeps the cells whose name starts with a match that ends where a word does. */
  Results named(String regex) {
    Pattern pattern = Pattern.compile("(" + regex + ")\\b");
    List<Row> kept = rows.stream().filter(row -> pattern.matcher(row.cell).lookingAt()).toList();
    if (kept.isEmpty()) {
      throw new IllegalArgumentException("the results have no cell that matches " + regex);
    }
    return new Results(kept);
  }

  /** Returns the weighted geometric mean of the ratios to a peer. */
  Figure against(String peer) {
    return mean(row -> row.against(peer));
  }

  private Figure mean(Function<Row, Figure> figure) {
    double total = rows.stream().mapToDouble(this::weight).sum();
    Stream<Figure> shares = rows.stream().map(row -> figure.apply(row).power(weight(row) / total));
    return shares.reduce(Figure::times).orElseThrow();
  }

  /** Everyday cells count as programs use them. Others count as one if only their size differs. */
  private double weight(Row row) {
    String[] words = row.cell.split("[. =]", -1);
    return words[0].equals("Everyday") && rows.size() > 1
        ? Mix.weight(words[1], Integer.parseInt(words[3]))
        : 1.0 / rows.stream().filter(other -> other.kind().equals(row.kind())).count();
  }

  /** Returns what these cells have under a heading, or "" if they have nothing. */
  private String column(String heading) {
    Row first = rows.get(0);
    String peer = heading.replaceFirst(".*against ", "");
    if (heading.equals(SLOWEST) && first.has(OURS) && first.has(BEST)) {
      return Figure.amount(first.slowest(), first.unit);
    } else if (!rows.stream().allMatch(row -> row.has(OURS) && row.has(peer))) {
      return "";
    } else if (heading.equals(peer)) {
      return first.amount(peer);
    } else if (heading.startsWith("worst round")) {
      return ratio(Collections.min(against(peer).rounds()));
    } else if (heading.startsWith("slowest fork")) {
      return mean(row -> new Figure(List.of(row.of(peer).mean() / row.slowest()))).toString();
    }
    var range = rows.stream().mapToDouble(row -> row.against(peer).mean()).summaryStatistics();
    String cells = " (" + ratio(range.getMin()) + " to " + ratio(range.getMax()) + ")";
    return against(peer) + (ratio(range.getMin()).equals(ratio(range.getMax())) ? "" : cells);
  }

  static String ratio(double value) {
    return Figure.ratio(value, value);
  }

  /** Returns a table in Markdown, with a line for each cell. */
  public String table() {
    List<String> head = new ArrayList<>(List.of("cell", OURS, SLOWEST));
    rows.stream()
        .flatMap(row -> row.peers().stream())
        .distinct()
        .forEach(peer -> head.add("against " + peer));
    List<List<String>> lines = new ArrayList<>(List.of(head));
    rows.forEach(row -> lines.add(new Results(List.of(row)).line(row.cell, head)));
    return Report.markdown(lines);
  }

  List<String> line(String label, List<String> head) {
    return IntStream.range(0, head.size())
        .mapToObj(i -> i == 0 ? label : column(head.get(i)))
        .toList();
  }
}
