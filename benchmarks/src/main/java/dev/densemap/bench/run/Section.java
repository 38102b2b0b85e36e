package dev.densemap.bench.run;

import dev.densemap.bench.Benchmark;
import dev.densemap.bench.Cell;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Cells that are measured on the same tables, in one run.
 *
 * @param tables Densemap's comes first
 * @param collector as in the JVM's flag, such as {@code G1}
 * @param apart whether cells that differ in their first word get JVMs of their own
 */
record Section(
    String name,
    Class<? extends Benchmark> type,
    List<Cell> cells,
    List<String> tables,
    String collector,
    boolean apart,
    Pace pace) {
  /** In each fork, each table warms up on a cell, and then has its timed turns. */
  record Pace(int forks, int warmUpMillis, int turns, int millis) {
    Pace withForks(int count) {
      return new Pace(count, warmUpMillis, turns, millis);
    }
  }

  /** Keeps the cells that match a filter, and the tables that are named, if any are. */
  Section narrowed(String filter, List<String> wanted) {
    return new Section(
        name,
        type,
        cells.stream().filter(cell -> cell.matches(filter)).toList(),
        tables.stream().filter(table -> wanted.isEmpty() || wanted.contains(table)).toList(),
        collector,
        apart,
        pace);
  }

  Section at(Pace other) {
    return new Section(name, type, cells, tables, collector, apart, other);
  }

  Section under(String other) {
    return new Section(name, type, cells, tables, other, apart, pace);
  }

  /** Returns the cells that share JVMs. */
  Collection<List<Cell>> groups() {
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell -> apart ? cell.word(0) : "", LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The heap is touched up front, so that no table pays for the page faults of a new JVM. */
  List<String> jvmFlags() {
    List<String> flags = new ArrayList<>(List.of("-Xms1g", "-Xmx1g"));
    flags.add("-XX:+Use" + collector + "GC");
    flags.add("-XX:+AlwaysPreTouch");
    // A full collection then leaves no garbage to be counted as retained.
    flags.add("-XX:MarkSweepDeadRatio=0");
    if (System.getProperty("os.name").equals("Linux")) {
      flags.add("-XX:+UseTransparentHugePages");
    }
    flags.addAll(
        List.of(
            "-Djdk.attach.allowAttachSelf",
            "-Djol.magicFieldOffset=true",
            "-Djol.skipHotspotSAAttach=true"));
    return flags;
  }
}
