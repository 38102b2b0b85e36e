package dev.densemap.bench.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.densemap.bench.Agreement;
import dev.densemap.bench.Allocation;
import dev.densemap.bench.IntWorkloads;
import dev.densemap.bench.probes.Probe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs one workload of a section, through JMH or as a probe, and returns JMH's form of JSON. */
final class Runs {
  static final ObjectMapper JSON = new ObjectMapper();

  private Runs() {}

  static ArrayNode run(Section section, String workload, Path java, Path scratch)
      throws IOException, InterruptedException, RunnerException {
    return section.type() == Probe.class
        ? probe(section, workload, java)
        : jmh(section, workload, java, scratch);
  }

  private static ArrayNode jmh(Section section, String workload, Path java, Path scratch)
      throws IOException, RunnerException {
    Path result = scratch.resolve("result.json");
    List<String> arguments = section.jvmArguments();
    arguments.add("-D" + Agreement.FOLDER + "=" + Files.createTempDirectory(scratch, "agreement"));
    // One call of a whole job may outlast an iteration, and those sections have few cells.
    boolean wholeJobs = section.type().isAnnotationPresent(OutputTimeUnit.class);
    boolean longest = section.type() == IntWorkloads.class;
    boolean longCalls = longest || workload.equals("build") || workload.equals("churn");
    TimeValue iteration = TimeValue.milliseconds(wholeJobs ? 250 : longCalls ? 150 : 100);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("^" + section.type().getName() + "." + workload + "$")
            .mode(Mode.AverageTime)
            .timeUnit(wholeJobs ? TimeUnit.MILLISECONDS : TimeUnit.NANOSECONDS)
            .forks(wholeJobs && !longest ? 2 : 1)
            .warmupIterations(longCalls ? 2 : 3)
            .warmupTime(iteration)
            .measurementIterations(longCalls ? 3 : 4)
            .measurementTime(iteration)
            .jvm(java.toString())
            .jvmArgs(arguments.toArray(String[]::new))
            .shouldFailOnError(true)
            .output(scratch.resolve("jmh.log").toString())
            .resultFormat(ResultFormatType.JSON)
            .result(result.toString());
    section.params().forEach((name, values) -> options.param(name, values.toArray(String[]::new)));
    if (section.type() == Allocation.class) {
      options.addProfiler(GCProfiler.class);
    }
    new Runner(options.build()).run();
    return (ArrayNode) JSON.readTree(result.toFile());
  }

  private static ArrayNode probe(Section section, String workload, Path java)
      throws IOException, InterruptedException {
    int repeats = workload.endsWith("Bytes") ? 1 : workload.endsWith("Scale") ? 2 : 3;
    Map<List<String>, ObjectNode> figures = new LinkedHashMap<>();
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (String table : section.tables()) {
        for (String line : fork(section, workload, table, java)) {
          String[] cell = line.split("\t", -1);
          figures
              .computeIfAbsent(List.of(cell[1], cell[3], table), key -> newFigure(cell, table))
              .withArray("/primaryMetric/rawData")
              .addArray()
              .add(Double.parseDouble(cell[4]));
        }
      }
    }
    return JSON.createArrayNode().addAll(figures.values());
  }

  private static ObjectNode newFigure(String[] cell, String table) {
    ObjectNode figure = JSON.createObjectNode();
    figure.put("benchmark", cell[1]).put("jdkVersion", System.getProperty("java.version"));
    figure.putObject("params").put(cell[2], cell[3]).put("table", table);
    figure.putObject("primaryMetric").put("scoreUnit", cell[5]);
    return figure;
  }

  private static List<String> fork(Section section, String workload, String table, Path java)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(java.toString()));
    command.addAll(section.jvmArguments());
    command.addAll(List.of("-Djdk.attach.allowAttachSelf", "-Djol.magicFieldOffset=true"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Probe.class.getName(), workload, table));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines = process.inputReader().lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException(workload + " failed on " + table + ":\n" + String.join("\n", lines));
    }
    return lines.stream().filter(line -> line.startsWith(Probe.MARK)).toList();
  }
}
