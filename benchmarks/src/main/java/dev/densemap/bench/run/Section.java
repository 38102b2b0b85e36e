package dev.densemap.bench.run;

import dev.densemap.bench.Allocation;
import dev.densemap.bench.Flooding;
import dev.densemap.bench.IntWorkloads;
import dev.densemap.bench.Jobs;
import dev.densemap.bench.ObjectKeys;
import dev.densemap.bench.PrimitiveKeys;
import dev.densemap.bench.WordCounts;
import dev.densemap.bench.probes.Probe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Benchmarks whose figures are compared with one another, and so are run together.
 *
 * @param type the JMH class, or {@link Probe}
 * @param params the values of each parameter; the first table is the one that the rest are held to
 * @param heap the size of the heap
 */
record Section(
    String name,
    Class<?> type,
    List<String> workloads,
    Map<String, List<String>> params,
    String heap) {
  private static final String OPERATIONS = "build hit hitSame miss iterate churn";
  private static final String KEYS = "keys=string,key+i,Long,Integer,record";
  private static final String SIZES = "size=12,1000,70000,700000";
  private static final String FEW_CELLS = "keys=string,Long size=1000,700000";
  private static final String CHEAP_CELLS = "keys=string,Long size=1000,70000";
  private static final String PAIR = "table=DenseHashMap,HashMap";
  private static final String MAPS = PAIR + ",LinkedHashMap,fastutil,HPPC,Eclipse";
  private static final String SETS =
      "DenseHashSet,HashSet,LinkedHashSet,fastutil-set,HPPC-set,Eclipse-set";
  private static final String INTS = "table=Densemap,fastutil,HPPC,Eclipse,Agrona";
  private static final String ELEVEN =
      "ctorDtor ctorSingleEmplaceDtor clearAndInsertSeq insertRndClearAndReInsert"
          + " insertRndAndRemove insertAccessWithProbability10 insertAccessWithProbability50"
          + " searchExisting searchNonExisting clearAndInsertRnd clearAndInsertPrime";
  private static final String JOBS =
      "wordCount groupBy deduplicate hashJoin lruCache smallMaps copy";

  /** Everything, within an hour: only the first section can afford every key and size. */
  static List<Section> full() {
    return List.of(
        of("objects", ObjectKeys.class, OPERATIONS, "1g", KEYS, SIZES, PAIR + ",LinkedHashMap"),
        of("peers", ObjectKeys.class, OPERATIONS, "1g", FEW_CELLS, PAIR + ",fastutil,HPPC,Eclipse"),
        of("mixed", ObjectKeys.class, OPERATIONS, "1g", KEYS, "mixed=true size=1000,70000", PAIR),
        of("sets", ObjectKeys.class, "build hit miss", "1g", CHEAP_CELLS, "table=" + SETS),
        of("jdk25", ObjectKeys.class, OPERATIONS, "1g", CHEAP_CELLS, PAIR),
        of("parallel", ObjectKeys.class, OPERATIONS, "1g", CHEAP_CELLS, PAIR),
        of(
            "dict",
            ObjectKeys.class,
            "build hit iterate",
            "1g",
            CHEAP_CELLS,
            "table=Dict,DenseHashMap"),
        of("jobs", Jobs.class, JOBS, "2g", "table=Densemap,JDK"),
        of("counter", WordCounts.class, "strings", "1g", "table=Densemap,HashMap,fastutil"),
        of("lookup", WordCounts.class, "slices", "1g", "table=Densemap,HashMap"),
        of("flooding", Flooding.class, "putGetRemove", "1g", "keys=string,Long,UUID,record", PAIR),
        of(
            "allocation",
            Allocation.class,
            "get putAfterReserve forEach lookupHit lookupCursor"
                + " dictKeys dictValues dictItems intItems",
            "1g",
            "table=Densemap"),
        of("ints", IntWorkloads.class, ELEVEN, "1g", INTS + ",HashMap,DenseHashMap"),
        of("ints75", IntWorkloads.class, ELEVEN, "1g", "table=Densemap-0.75,fastutil"),
        of(
            "primitives",
            PrimitiveKeys.class,
            "build hit miss",
            "2g",
            "keys=int,long size=1000,70000,6000000",
            INTS),
        of("mapMemory", Probe.class, "objectBytes smallBytes", "2g", MAPS),
        of("setMemory", Probe.class, "objectBytes", "2g", "table=DenseHashSet,HashSet"),
        of(
            "intMemory",
            Probe.class,
            "intBytes",
            "2g",
            INTS + ",Densemap-0.75,HashMap,DenseHashMap"),
        of("latency", Probe.class, "growing steady", "2g", PAIR + ",LinkedHashMap,fastutil"),
        of("intScale", Probe.class, "intScale", "6g", "table=Densemap,fastutil"),
        of("objectScale", Probe.class, "objectScale", "6g", PAIR));
  }

  /** The headline comparisons on fewer cells. */
  static List<Section> quick() {
    return List.of(
        of("objects", ObjectKeys.class, OPERATIONS, "1g", FEW_CELLS, PAIR),
        of("jobs", Jobs.class, JOBS, "2g", "table=Densemap,JDK"),
        of("ints", IntWorkloads.class, ELEVEN, "1g", "table=Densemap,fastutil"),
        of("mapMemory", Probe.class, "objectBytes smallBytes", "2g", PAIR),
        of("latency", Probe.class, "growing steady", "2g", PAIR));
  }

  private static Section of(
      String name, Class<?> type, String workloads, String heap, String... settings) {
    Map<String, List<String>> params = new LinkedHashMap<>();
    for (String setting : String.join(" ", settings).split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      params.put(parts[0], List.of(parts[1].split(",", -1)));
    }
    return new Section(name, type, List.of(workloads.split(" ", -1)), params, heap);
  }

  List<String> tables() {
    return params.getOrDefault("table", List.of());
  }

  /** Keeps the workloads and tables that are named; an empty list keeps all. */
  Section narrowed(List<String> wantedWorkloads, List<String> wantedTables) {
    Map<String, List<String>> narrowed = new LinkedHashMap<>(params);
    narrowed.put("table", among(tables(), wantedTables));
    return new Section(name, type, among(workloads, wantedWorkloads), narrowed, heap);
  }

  private static List<String> among(List<String> names, List<String> wanted) {
    return names.stream().filter(name -> wanted.isEmpty() || wanted.contains(name)).toList();
  }

  /** The heap is touched up front, so that no table pays for the page faults of a new JVM. */
  List<String> jvmArguments() {
    List<String> arguments = new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap));
    arguments.add(name.equals("parallel") ? "-XX:+UseParallelGC" : "-XX:+UseG1GC");
    arguments.add("-XX:+AlwaysPreTouch");
    if (System.getProperty("os.name").equals("Linux")) {
      arguments.add("-XX:+UseTransparentHugePages");
    }
    return arguments;
  }
}
