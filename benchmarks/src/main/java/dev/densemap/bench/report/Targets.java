package dev.densemap.bench.report;

import dev.densemap.bench.Allocation;
import dev.densemap.bench.Mix;
import dev.densemap.bench.Task;
import dev.densemap.bench.report.Results.Row;
import java.util.ArrayList;
import java.util.List;

/** The project's speed and memory targets. The runner prints them; the manual does not. */
public final class Targets {
  private static final List<String> HASH_MAP = List.of("HashMap");
  private static final List<String> LINKED = List.of("LinkedHashMap");
  private static final List<String> FASTUTIL = List.of("fastutil");

  private final List<String> lines = new ArrayList<>();

  private Targets() {}

  /** Returns a line for each target of a section that these results can be held against. */
  public static List<String> of(String section, Results results) {
    Targets targets = new Targets();
    if (!results.tables.get(0).startsWith("Densemap")) {
      return List.of();
    }
    Results times = results.times("");
    switch (section) {
      case "everyday" -> targets.everyday(times, true);
      case "everydayJdk25" -> targets.everyday(times, false);
      case "programs" -> {
        targets.mean("programs", times, HASH_MAP, 1.1);
        targets.worst("programs", times, HASH_MAP, 0.97);
        targets.mean("programs, heap", results.bytes(""), HASH_MAP, 0.86);
      }
      case "primitives" -> targets.primitives(times);
      case "ints" -> targets.ints(results);
      case "strain" -> {
        targets.worst("churn", times.times("churn"), HASH_MAP, 0.6);
        targets.worst("misses among shared hashes", times.times("miss"), HASH_MAP, 0.6);
      }
      case "memory" -> targets.memory(results);
      case "intMemory" ->
          targets.mean(
              "bytes at load 0.75", results.bytes("").ledBy("Densemap-0.75"), FASTUTIL, 1.1);
      case "allocation" ->
          results
              .where(row -> row.unit().equals(Allocation.UNIT))
              .rows
              .forEach(
                  row ->
                      targets.add(
                          "bytes allocated by " + row.cell(), row.of("Densemap"), 0.01, true));
      case "cache" -> {
        targets.worst("LRU cache", times, LINKED, 1);
        targets.worst("LRU cache, bytes", results.bytes(""), LINKED, 1);
      }
      case "words" -> {
        targets.mean("the demo's word count", times.times("merge"), HASH_MAP, 1.1);
        targets.mean("Counter.add", times.times("counter"), HASH_MAP, 1.5);
      }
      case "wordsJdk25" -> targets.mean("the demo's word count on JDK 25", times, HASH_MAP, 1);
      case "objectInts" -> {
        targets.mean("ObjectIntMap, counting", times.times("count"), FASTUTIL, 1.2);
        targets.mean("ObjectIntMap, lookups", times.without("count"), FASTUTIL, 1.2);
      }
      case "algebra" -> {
        targets.mean("Keys", times, List.of("HashSet"), 2);
        targets.worst("Keys", times, List.of("HashSet"), 1);
      }
      default -> {}
    }
    return targets.lines;
  }

  /** On another JDK than the one that it is tuned for, no mean may fall behind its peer. */
  private void everyday(Results times, boolean tuned) {
    Results mix = times.without("iterateShared");
    String jdk = tuned ? "" : " on JDK 25";
    weighted("everyday maps" + jdk, mix.times("map"), HASH_MAP, tuned ? 1.5 : 1);
    weighted("everyday sets" + jdk, mix.times("set"), HASH_MAP, tuned ? 1.5 : 1);
    weighted("everyday maps" + jdk, mix.times("map"), LINKED, tuned ? 1.2 : 1);
    weighted("everyday maps" + jdk, mix.times("map"), FASTUTIL, tuned ? 1.2 : 1);
    weighted("everyday hits" + jdk, mix.times("map/hit,hitEqual"), HASH_MAP, tuned ? 1.15 : 1);
    worst("everyday" + jdk, mix, HASH_MAP, 0.8);
  }

  private void primitives(Results times) {
    mean("primitives", times, times.peers(), 1.2);
    times.peers().forEach(peer -> mean("primitives", times, List.of(peer), 1.35));
    mean("counting", times.times("count"), times.peers(), 1.1);
    worst("primitives", times, times.peers(), 0.6);
  }

  private void ints(Results results) {
    Results filled = results.times("").without("makeEmpty");
    if (results.tables.get(0).equals("Densemap")) {
      mean("int workloads", filled, results.otherLibraries(), 1.1);
    }
    mean("int workloads at load 0.75", filled.ledBy("Densemap-0.75"), FASTUTIL, 1.15);
  }

  private void memory(Results results) {
    Results maps = results.bytes("map");
    worst("bytes of 1 to 16 entries", maps.sized(1, 16), HASH_MAP, 1);
    worst("bytes of more entries", maps.sized(17, Integer.MAX_VALUE), LINKED, 1);
    mean("bytes of large maps", maps.sized(1000, Integer.MAX_VALUE), HASH_MAP, 0.66);
    for (Row empty : maps.bytes("0").rows) {
      add("bytes of an empty map", empty.of(results.tables.get(0)), 64, true);
    }
  }

  private void weighted(String what, Results results, List<String> peers, double goal) {
    if (results.has(peers) && results.rows.stream().anyMatch(row -> Mix.weight(row.cell()) > 0)) {
      add(what + against(peers), results.mean(peers, Mix::weight), goal, false);
    }
  }

  private void mean(String what, Results results, List<String> peers, double goal) {
    if (results.has(peers)) {
      add(what + against(peers), results.mean(peers), goal, isSize(results));
    }
  }

  private void worst(String what, Results results, List<String> peers, double goal) {
    if (results.has(peers)) {
      Row row = results.worst(peers);
      add(
          what + against(peers) + ", worst cell (" + row.cell() + ")",
          results.ratio(row, peers),
          goal,
          isSize(results));
    }
  }

  private static boolean isSize(Results results) {
    return results.rows.get(0).unit().equals(Task.BYTES);
  }

  private static String against(List<String> peers) {
    return " against " + (peers.size() == 1 ? peers.get(0) : "the best peer");
  }

  private void add(String what, Figure measured, double goal, boolean atMost) {
    // A target is held against the figure as it is printed.
    double value = Math.round(measured.value() * 100) / 100.0;
    boolean met = atMost ? value <= goal : value >= goal;
    lines.add(
        "%-6s %-12s (%s %s)  %s"
            .formatted(
                met ? "met" : "MISSED",
                measured.asRatio(),
                atMost ? "at most" : "at least",
                goal,
                what));
  }
}
