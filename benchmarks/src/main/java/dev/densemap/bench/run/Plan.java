package dev.densemap.bench.run;

import dev.densemap.bench.Algebra;
import dev.densemap.bench.Allocation;
import dev.densemap.bench.Benchmark;
import dev.densemap.bench.Cache;
import dev.densemap.bench.Cell;
import dev.densemap.bench.Everyday;
import dev.densemap.bench.IntWorkloads;
import dev.densemap.bench.Jobs;
import dev.densemap.bench.Latency;
import dev.densemap.bench.Memory;
import dev.densemap.bench.ObjectInts;
import dev.densemap.bench.Primitives;
import dev.densemap.bench.Programs;
import dev.densemap.bench.Strain;
import dev.densemap.bench.WordCounts;
import dev.densemap.bench.run.Section.Pace;
import java.util.List;

/** Every section, with its cells, its tables and the time that it gets. */
final class Plan {
  private static final String JDK = "Densemap,HashMap";
  private static final String ORDERED = JDK + ",LinkedHashMap,fastutil";
  private static final String UNBOXED = "Densemap,fastutil,HPPC,Eclipse,Agrona";
  private static final String INTS = UNBOXED + ",Densemap-0.75";

  private static final Pace BRIEF = new Pace(3, 10, 4, 10);
  private static final Pace STEADY = new Pace(3, 100, 5, 20);
  private static final Pace LONG = new Pace(3, 500, 10, 20);
  private static final Pace EXACT = new Pace(1, 0, 0, 0);

  private static final Section EVERYDAY =
      together("everyday", Everyday.class, Everyday.CELLS, ORDERED, BRIEF);

  /** On two cores, the JIT takes up to ten seconds to finish with a library. */
  private static final Section PROGRAMS =
      apart("programs", Programs.class, Programs.CELLS, JDK, new Pace(3, 10_000, 25, 100));

  private static final Section PRIMITIVES =
      apart("primitives", Primitives.class, Primitives.CELLS, UNBOXED, new Pace(3, 10, 2, 10));

  static final List<Section> FULL =
      List.of(
          EVERYDAY.at(BRIEF.withForks(4)),
          PROGRAMS,
          PRIMITIVES,
          // G1 would count a large array in whole regions.
          together("memory", Memory.class, Memory.OBJECT_CELLS, ORDERED, EXACT).under("Serial"),
          together("intMemory", Memory.class, Memory.INT_CELLS, INTS, EXACT),
          together("everydayJdk25", Everyday.class, Everyday.CELLS, ORDERED, BRIEF),
          together("everydayParallel", Everyday.class, Everyday.CELLS, JDK, BRIEF)
              .narrowed("map", List.of())
              .under("Parallel"),
          together("ints", IntWorkloads.class, IntWorkloads.CELLS, INTS, new Pace(3, 40, 2, 40)),
          together("strain", Strain.class, Strain.CELLS, JDK, new Pace(3, 300, 4, 25)),
          together("cache", Cache.class, Cache.CELLS, "Densemap,LinkedHashMap", STEADY),
          apart("words", WordCounts.class, WordCounts.CELLS, JDK, LONG),
          apart("wordsJdk25", WordCounts.class, Cell.product("merge"), JDK, LONG),
          together(
              "objectInts",
              ObjectInts.class,
              ObjectInts.CELLS,
              "Densemap,fastutil",
              new Pace(3, 30, 4, 10)),
          together(
              "algebra", Algebra.class, Algebra.CELLS, "Densemap,HashSet", new Pace(3, 50, 4, 10)),
          together("jobs", Jobs.class, Jobs.CELLS, JDK, new Pace(3, 200, 4, 50)),
          together("latency", Latency.class, Latency.CELLS, JDK, EXACT.withForks(3)),
          together(
              "allocation",
              Allocation.class,
              Allocation.CELLS,
              "Densemap",
              new Pace(3, 200, 1, 20)));

  /** The three headline sections, each in under two minutes. The libraries warm up soonest. */
  static final List<Section> QUICK =
      List.of(
          EVERYDAY.narrowed("map", List.of()),
          PROGRAMS.narrowed("Jackson,JGraphT,Guava", List.of()).at(new Pace(3, 4000, 10, 60)),
          PRIMITIVES.narrowed("long/random,packed,strided/build,hit,miss,count", List.of()));

  private Plan() {}

  private static Section together(
      String name, Class<? extends Benchmark> type, List<Cell> cells, String tables, Pace pace) {
    return new Section(name, type, cells, List.of(tables.split(",", -1)), "G1", false, pace);
  }

  private static Section apart(
      String name, Class<? extends Benchmark> type, List<Cell> cells, String tables, Pace pace) {
    return new Section(name, type, cells, List.of(tables.split(",", -1)), "G1", true, pace);
  }
}
