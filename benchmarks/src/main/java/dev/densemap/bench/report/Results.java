package dev.densemap.bench.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The figures of one section, in which lower is always better. */
record Results(String jdk, List<Cell> cells) {
  /** One workload at one setting, measured on each table. */
  record Cell(
      String workload, Map<String, String> params, String unit, Map<String, Figure> figures) {
    Figure of(String table) {
      return Objects.requireNonNull(figures.get(table), table);
    }

    String param(String name) {
      return params.getOrDefault(name, "");
    }

    String label() {
      return (workload + " " + String.join(" ", params.values())).trim();
    }

    Figure best(List<String> tables) {
      return tables.stream().map(this::of).min(Comparator.comparing(Figure::value)).orElseThrow();
    }
  }

  static Results read(Path file) throws IOException {
    Map<String, Cell> cells = new LinkedHashMap<>();
    String jdk = "";
    for (JsonNode result : new ObjectMapper().readTree(file.toFile())) {
      jdk = result.path("jdkVersion").asText();
      String workload = result.path("benchmark").asText().replaceAll(".*\\.", "");
      Map<String, String> params = new LinkedHashMap<>();
      result
          .path("params")
          .properties()
          .forEach(p -> params.put(p.getKey(), p.getValue().asText()));
      params.keySet().removeAll(List.of("table", "mixed"));
      JsonNode allocation = result.path("secondaryMetrics").path("gc.alloc.rate.norm");
      JsonNode metric = allocation.isMissingNode() ? result.path("primaryMetric") : allocation;
      List<Double> samples = new ArrayList<>();
      metric
          .path("rawData")
          .forEach(fork -> fork.forEach(sample -> samples.add(sample.asDouble())));
      String unit = metric.path("scoreUnit").asText();
      cells
          .computeIfAbsent(
              workload + params, key -> new Cell(workload, params, unit, new LinkedHashMap<>()))
          .figures()
          .put(result.path("params").path("table").asText(), Figure.ofSamples(samples));
    }
    return new Results(jdk, List.copyOf(cells.values()));
  }

  /** Returns the tables in the order that they ran, Densemap's first. */
  List<String> tables() {
    return List.copyOf(cells.get(0).figures().keySet());
  }

  List<String> workloads() {
    return cells.stream().map(Cell::workload).distinct().toList();
  }

  Results where(Predicate<Cell> test) {
    return new Results(jdk, cells.stream().filter(test).toList());
  }

  Results workload(String name) {
    return where(cell -> cell.workload().equals(name));
  }

  /** Returns, for each cell, how many times as fast the first table is as the best of these. */
  List<Figure> speedups(String... peers) {
    return cells.stream()
        .map(cell -> cell.best(List.of(peers)).over(cell.of(tables().get(0))))
        .toList();
  }

  Figure speedup(String... peers) {
    return Figure.geometricMean(speedups(peers));
  }

  /** Returns the geometric mean of one table's figures. */
  Figure typical(String table) {
    return Figure.geometricMean(cells.stream().map(cell -> cell.of(table)).toList());
  }

  /** Returns the arithmetic mean of one table's figures. */
  Figure average(String table) {
    return Figure.mean(cells.stream().map(cell -> cell.of(table)).toList());
  }

  /** Returns a table's geometric mean over that of the table with the lowest. */
  Figure slowdown(String table) {
    Figure best =
        tables().stream().map(this::typical).min(Comparator.comparing(Figure::value)).orElseThrow();
    return typical(table).over(best);
  }
}
