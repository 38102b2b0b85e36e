package dev.densemap.bench.report;

import dev.densemap.bench.Cell;
import dev.densemap.bench.Mix;
import dev.densemap.bench.report.Chart.Bar;
import dev.densemap.bench.report.Chart.Panel;
import dev.densemap.bench.report.Results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What each chart of the manual shows. */
final class Charts {
  private static final List<String> HASH_MAP = List.of("HashMap");

  private Charts() {}

  /** Returns each chart by its name. */
  static Map<String, String> of(Function<String, Results> sections) {
    Results everyday = sections.apply("everyday").times("");
    Results programs = sections.apply("programs");
    Results primitives = sections.apply("primitives");
    return Map.of(
        "headline", headline(everyday.without("iterateShared"), programs, primitives),
        "everyday", everyday(everyday.times("map")),
        "programs", programs(programs),
        "primitives", primitives(primitives),
        "memory", memory(sections.apply("memory")),
        "latency", latency(sections.apply("latency")));
  }

  private static String headline(Results everyday, Results programs, Results primitives) {
    return Chart.of(
        "Speed. Longer is faster, and the thin line is 1",
        List.of(
            speeds("Everyday maps, against HashMap", everyday.times("map"), "HashMap", Mix::weight),
            speeds("Everyday sets, against HashSet", everyday.times("set"), "HashMap", Mix::weight),
            cells("Libraries on Densemap, against themselves as published", programs.times(""), 0),
            speeds(
                "int and long keys, against fastutil", primitives.times(""), "fastutil", c -> 1)));
  }

  private static String everyday(Results maps) {
    return Chart.of(
        "DenseHashMap's speed against HashMap, by the number of entries. Longer is faster",
        List.of(
            cells("Hit with the stored key", maps.times("hit"), 2),
            cells("Hit with an equal key", maps.times("hitEqual"), 2),
            cells("Miss", maps.times("miss"), 2),
            cells("Build", maps.times("build"), 2),
            cells("Iterate", maps.times("iterate"), 2),
            cells(
                "Iterate, in a loop that has seen three classes of map",
                maps.times("iterateShared"),
                2)));
  }

  private static String programs(Results programs) {
    return Chart.of(
        "Libraries on Densemap, against themselves as published",
        List.of(
            cells("Speed: longer is faster", programs.times(""), 0),
            cells("Retained heap: shorter is smaller", programs.bytes(""), 0)));
  }

  private static String primitives(Results primitives) {
    List<Panel> panels = new ArrayList<>();
    for (String operation : primitives.words(2)) {
      panels.add(speeds(operation, primitives.times(operation), "fastutil", cell -> 1));
    }
    for (String width : primitives.words(0)) {
      panels.add(bytes("Bytes an entry, from " + width + " to " + width, primitives.bytes(width)));
    }
    return Chart.of(
        "Unboxed maps: speed against fastutil, where longer is faster, and bytes", panels);
  }

  private static String memory(Results memory) {
    List<Panel> panels = new ArrayList<>();
    for (int[] band : new int[][] {{0, 0}, {1, 16}, {17, 999}, {1000, 1_000_000}}) {
      for (String kind : memory.words(0)) {
        String title =
            band[1] == 0
                ? "An empty " + kind
                : String.format(
                    Locale.ROOT, "For each entry of a %s of %,d to %,d", kind, band[0], band[1]);
        panels.add(bytes(title, memory.bytes(kind).sized(band[0], band[1])));
      }
    }
    return Chart.of("Bytes, without the keys and values. Shorter is smaller", panels);
  }

  private static String latency(Results latency) {
    List<Panel> panels = new ArrayList<>();
    for (String unit : List.of("p99.9 ns", "worst ns")) {
      boolean worst = unit.startsWith("worst");
      for (Row row : latency.where(row -> row.unit().equals(unit)).rows) {
        String title =
            (row.cell().word(0).equals("growing") ? "Puts while growing" : "Removals and puts")
                + (worst ? ": the worst, in ms" : ": the 99.9th percentile, in ns");
        panels.add(tables(title, false, latency, table -> row.of(table).per(worst ? 1e6 : 1)));
      }
    }
    return Chart.of("The time of a single operation. Shorter is faster", panels);
  }

  /** Densemap against {@code HashMap} in each cell, which is named by one of its words. */
  private static Panel cells(String title, Results results, int word) {
    return new Panel(
        title,
        true,
        results.rows.stream()
            .map(row -> new Bar(row.cell().word(word), "Densemap", results.ratio(row, HASH_MAP)))
            .toList());
  }

  private static Panel speeds(
      String title, Results times, String standard, ToDoubleFunction<Cell> weight) {
    return tables(
        title,
        true,
        times,
        table -> times.mean(row -> row.of(standard).over(row.of(table)), weight));
  }

  private static Panel bytes(String title, Results sizes) {
    return tables(
        title,
        false,
        sizes,
        table -> sizes.mean(row -> row.of(table).per(Math.max(1, row.cell().size())), cell -> 1));
  }

  private static Panel tables(
      String title, boolean ratios, Results results, Function<String, Figure> figure) {
    boolean sets = results.words(0).equals(List.of("set"));
    return new Panel(
        title,
        ratios,
        results.tables.stream()
            .map(
                table ->
                    new Bar(
                        sets ? table.replace("HashMap", "HashSet") : table,
                        table,
                        figure.apply(table)))
            .toList());
  }
}
