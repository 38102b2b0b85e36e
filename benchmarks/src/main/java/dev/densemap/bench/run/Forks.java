package dev.densemap.bench.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.densemap.bench.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.*;

/**
 * Asks JMH for one fork at a time, so that the tables of a cell alternate. Left to itself JMH runs
 * all forks of one table together, and a slow spell of the machine would fall on that table alone.
 */
public final class Forks {
  private Forks() {}

  /**
   * Runs the cells in rounds, and returns JMH's JSON. Each round has one fork of every table, and
   * starts with another table than the last. Cells of {@link Bytes} are added in the same form.
   *
   * @param trial runs each benchmark just once, in this JVM, which tests it but measures nothing
   */
  public static String run(List<Cell> cells, boolean trial) throws Exception {
    Map<String, List<BenchmarkResult>> forks = new LinkedHashMap<>();
    ArrayNode weighed = new ObjectMapper().createArrayNode();
    int rounds = trial ? 1 : cells.stream().mapToInt(Cell::forks).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      for (Cell cell : cells) {
        List<String> tables = new ArrayList<>(round < cell.forks() ? cell.tables() : List.of());
        Collections.rotate(tables, -round);
        for (String table : tables) {
          if (!cell.benchmark().startsWith("Bytes.")) {
            for (BenchmarkResult fork : fork(cell, table, trial)) {
              forks.computeIfAbsent(fork.getParams().id(), id -> new ArrayList<>()).add(fork);
            }
          } else if (round == 0) {
            weigh(cell, table, weighed.addObject());
          }
        }
      }
    }
    return json(forks.values().stream().map(f -> new RunResult(f.get(0).getParams(), f)).toList())
        .addAll(weighed)
        .valueStream()
        .map(JsonNode::toString)
        .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
  }

  private static List<BenchmarkResult> fork(Cell cell, String table, boolean trial)
      throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder().include("\\.\\Q" + cell.benchmark() + "\\E$").param("table", table);
    options.forks(trial ? 0 : 1).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
    cell.params().forEach(options::param);
    if (trial) {
      options.warmupIterations(0).measurementIterations(table.contains("+") ? 2 : 1);
      options.measurementTime(TimeValue.milliseconds(1));
    } else if (cell.params().containsKey("warmUps")) {
      options.warmupIterations(Integer.parseInt(cell.params().get("warmUps")));
    }
    try {
      return new Runner(options.build())
          .run().stream().flatMap(result -> result.getBenchmarkResults().stream()).toList();
    } catch (NoBenchmarksException e) {
      throw new IllegalArgumentException("there is no benchmark " + cell.benchmark(), e);
    }
  }

  private static void weigh(Cell cell, String table, ObjectNode result) throws Exception {
    long bytes = Bytes.of(cell.benchmark().substring("Bytes.".length()), table, cell.params());
    ObjectNode params = result.put("benchmark", cell.benchmark()).putObject("params");
    cell.params().forEach(params::put);
    params.put("table", table);
    ObjectNode metric = result.putObject("primaryMetric").put("scoreUnit", "bytes");
    metric.putArray("rawData").addArray().add(bytes);
  }

  /** Leaves out this machine's paths, and what can be worked out from the rest. */
  private static ArrayNode json(List<RunResult> results) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, StandardCharsets.UTF_8);
    ResultFormatFactory.getInstance(ResultFormatType.JSON, out).writeOut(results);
    ArrayNode all = (ArrayNode) new ObjectMapper().readTree(bytes.toByteArray());
    for (JsonNode result : all) {
      ((ObjectNode) result).put("forks", result.at("/primaryMetric/rawData").size());
      ((ObjectNode) result).remove(List.of("jvm", "jvmArgs", "vmName", "vmVersion"));
      for (JsonNode metric : result.findParents("scorePercentiles")) {
        ((ObjectNode) metric).remove(List.of("scorePercentiles", "scoreConfidence"));
      }
    }
    return all;
  }
}
