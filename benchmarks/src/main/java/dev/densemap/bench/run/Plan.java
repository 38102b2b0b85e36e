package dev.densemap.bench.run;

import dev.densemap.bench.Benchmark;
import dev.densemap.bench.Cell;
import dev.densemap.bench.Everyday;
import dev.densemap.bench.IntWorkloads;
import dev.densemap.bench.Primitives;
import dev.densemap.bench.run.Section.Pace;
import java.util.List;
import java.util.stream.Stream;

/** Every section, with its cells, its tables and the time that it gets. */
final class Plan {
  private static final String ORDERED = "Densemap,HashMap,LinkedHashMap,fastutil";
  private static final String UNBOXED = "fastutil,HPPC,Eclipse,Agrona";
  private static final Pace BRIEF = new Pace(3, 10, 4, 10);

  static final List<Section> FULL =
      List.of(
          together("everyday", Everyday.class, Everyday.CELLS, ORDERED, 1, BRIEF.withForks(5)),
          together("everydayJdk25", Everyday.class, Everyday.CELLS, ORDERED, 1, BRIEF),
          apart(
              "primitives",
              Primitives.class,
              Primitives.CELLS,
              "Densemap," + UNBOXED,
              1,
              new Pace(3, 10, 2, 10)),
          together(
              "ints",
              IntWorkloads.class,
              IntWorkloads.CELLS,
              "Densemap,Densemap-0.75," + UNBOXED,
              1,
              new Pace(3, 40, 2, 40)));

  static final List<Section> QUICK = List.of();

  private Plan() {}

  private static List<Cell> cells(String... products) {
    return Stream.of(products).flatMap(choices -> Cell.product(choices).stream()).toList();
  }

  private static Section together(
      String name,
      Class<? extends Benchmark> type,
      List<Cell> cells,
      String tables,
      int gigabytes,
      Pace pace) {
    return new Section(name, type, cells, List.of(tables.split(",", -1)), false, gigabytes, pace);
  }

  private static Section apart(
      String name,
      Class<? extends Benchmark> type,
      List<Cell> cells,
      String tables,
      int gigabytes,
      Pace pace) {
    return new Section(name, type, cells, List.of(tables.split(",", -1)), true, gigabytes, pace);
  }
}
