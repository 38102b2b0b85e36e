package dev.densemap.bench.report;

import dev.densemap.bench.report.Results.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The project's speed and memory targets, held against a full run. */
final class Targets {
  private static final String[] INT_PEERS = {"fastutil", "HPPC", "Eclipse", "Agrona", "HashMap"};

  private final Map<String, Results> sections;
  private final List<Target> targets = new ArrayList<>();

  /** One target. A headline also stands in the README. */
  record Target(String what, String goal, String measured, boolean met, boolean headline) {}

  private Targets(Map<String, Results> sections) {
    this.sections = sections;
  }

  static List<Target> of(Map<String, Results> sections) {
    Targets all = new Targets(sections);
    all.objectKeys();
    all.jobs();
    all.primitiveKeys();
    all.memory();
    all.latency();
    return all.targets;
  }

  private Results section(String name) {
    return Objects.requireNonNull(sections.get(name), name);
  }

  private void objectKeys() {
    Results objects = section("objects");
    atLeast(
        "*Object keys: speed against `HashMap`, all operations", 1.6, objects.speedup("HashMap"));
    atLeast(
        "*… leaving out iteration",
        1,
        objects.where(cell -> !cell.workload().equals("iterate")).speedup("HashMap"));
    atLeast("… with mixed key classes", 1.4, section("mixed").speedup("HashMap"));
    worst("… worst cell", 0.8, objects, "HashMap");
    atLeast("… build", 1.2, objects.workload("build").speedup("HashMap"));
    atLeast("… hit with an equal key", 1.2, objects.workload("hit").speedup("HashMap"));
    atLeast("… miss", 1.8, objects.workload("miss").speedup("HashMap"));
    atLeast("… iterate", 2, objects.workload("iterate").speedup("HashMap"));
    atLeast("… remove and insert", 1, objects.workload("churn").speedup("HashMap"));
    weakestOperation(objects, "LinkedHashMap");
    for (String peer : List.of("fastutil", "HPPC", "Eclipse")) {
      weakestOperation(section("peers"), peer);
    }
    for (String operation : section("dict").workloads()) {
      atLeast(
          "`Dict` against `DenseHashMap`: " + operation,
          0.95,
          section("dict").workload(operation).speedup("DenseHashMap"));
    }
    worst("Flooded keys against `HashMap`, worst", 0.5, section("flooding"), "HashMap");
  }

  private void weakestOperation(Results results, String peer) {
    String weakest =
        results.workloads().stream()
            .min(Comparator.comparing(name -> results.workload(name).speedup(peer).value()))
            .orElseThrow();
    atLeast(
        "Weakest operation against " + peer + " (" + weakest + ")",
        1,
        results.workload(weakest).speedup(peer));
  }

  private void jobs() {
    atLeast(
        "*Whole jobs: speed against the JDK's map for each", 1.4, section("jobs").speedup("JDK"));
    worst("… worst job", 1, section("jobs"), "JDK");
    atLeast("`Counter.add` against `HashMap.merge`", 1.5, section("counter").speedup("HashMap"));
    atLeast("… against fastutil's `addTo`", 1, section("counter").speedup("fastutil"));
    atLeast(
        "`Lookup` on slices against `substring` and `merge`",
        1.3,
        section("lookup").speedup("HashMap"));
    double most =
        section("allocation").cells().stream()
            .filter(cell -> !cell.workload().equals("lookupCursor"))
            .mapToDouble(cell -> cell.of("Densemap").value())
            .max()
            .orElseThrow();
    atMost(
        "Bytes allocated for a get, reserved put, `get` through a `Lookup`, or step of a loop",
        0.01,
        new Figure(most, 0));
  }

  private void primitiveKeys() {
    Results ints = section("ints");
    atLeast(
        "*Int keys: speed against the best peer in each of eleven workloads",
        1.3,
        ints.speedup(INT_PEERS));
    atLeast(
        "*… leaving out the making of empty tables",
        1,
        ints.where(cell -> !cell.workload().equals("ctorDtor")).speedup(INT_PEERS));
    long wins = ints.speedups(INT_PEERS).stream().filter(ratio -> ratio.value() > 1).count();
    add("… workloads in which it is fastest", "≥ 9", "" + wins, wins >= 9);
    worst("… worst workload", 0.8, ints, INT_PEERS);
    atLeast("… against `HashMap`", 3, ints.speedup("HashMap"));
  }

  private void memory() {
    Results maps = section("mapMemory").workload("objectBytes");
    Results sets = section("setMemory");
    atMost(
        "*Memory of a map over `HashMap`'s",
        0.75,
        maps.average("DenseHashMap").over(maps.average("HashMap")));
    atMost(
        "*Memory of a set over `HashSet`'s",
        0.6,
        sets.average("DenseHashSet").over(sets.average("HashSet")));
    for (int[] limit : new int[][] {{0, 64}, {1, 128}, {8, 224}}) {
      Figure bytes = cell("mapMemory", "smallBytes " + limit[0]).of("DenseHashMap");
      add(
          "Bytes of a map of size " + limit[0],
          "≤ " + limit[1],
          "" + bytes,
          bytes.value() <= limit[1]);
    }
  }

  private void latency() {
    Cell growing = cell("latency", "growing worst");
    Cell steady = cell("latency", "steady p99.9");
    atMost(
        "*Worst put while growing, over `HashMap`'s",
        0.5,
        growing.of("DenseHashMap").over(growing.of("HashMap")));
    atMost(
        "p99.9 at a steady size, over `HashMap`'s",
        1,
        steady.of("DenseHashMap").over(steady.of("HashMap")));
  }

  private Cell cell(String section, String label) {
    return section(section).where(cell -> cell.label().equals(label)).cells().get(0);
  }

  private void worst(String what, double goal, Results results, String... peers) {
    List<Figure> speedups = results.speedups(peers);
    Figure worst = speedups.stream().min(Comparator.comparing(Figure::value)).orElseThrow();
    atLeast(what + " (" + results.cells().get(speedups.indexOf(worst)).label() + ")", goal, worst);
  }

  private void atLeast(String what, double goal, Figure measured) {
    add(what, "≥ " + goal, measured.asRatio(), measured.value() >= goal);
  }

  private void atMost(String what, double goal, Figure measured) {
    add(what, "≤ " + goal, measured.asRatio(), measured.value() <= goal);
  }

  /** A leading asterisk marks a headline. */
  private void add(String what, String goal, String measured, boolean met) {
    boolean headline = what.startsWith("*");
    targets.add(new Target(headline ? what.substring(1) : what, goal, measured, met, headline));
  }
}
