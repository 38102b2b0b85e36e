package dev.densemap.bench.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A benchmark method with a value for each parameter, and the tables that race in it. */
public record Cell(String benchmark, Map<String, String> params, List<String> tables, int forks) {
  /**
   * Returns every combination in each line, as in {@code Everyday.mapHit,mapMiss size=3,6
   * table=Densemap,HashMap}. A line may also set {@code forks} and {@code warmUps}.
   */
  static List<Cell> parse(List<String> lines) {
    List<Cell> cells = new ArrayList<>();
    for (String line : lines) {
      if (!line.matches("\\w+\\.[\\w,]+( +\\w+=\\S+)+") || !line.contains(" table=")) {
        throw new IllegalArgumentException(
            "\"" + line + "\" is not like \"Everyday.mapHit size=3,6 table=Densemap,HashMap\"");
      }
      List<String> words = List.of(line.split(" +", -1));
      String[] name = words.get(0).split("\\.", -1);
      for (String method : name[1].split(",", -1)) {
        expand(name[0] + "." + method, words.subList(1, words.size()), new TreeMap<>(), cells);
      }
    }
    return cells;
  }

  private static void expand(
      String benchmark, List<String> open, Map<String, String> chosen, List<Cell> cells) {
    if (open.isEmpty()) {
      Map<String, String> params = new TreeMap<>(chosen);
      List<String> tables = List.of(Objects.requireNonNull(params.remove("table")).split(",", -1));
      int forks = Integer.parseInt(Objects.requireNonNullElse(params.remove("forks"), "3"));
      cells.add(new Cell(benchmark, params, tables, forks));
      return;
    }
    String[] choice = open.get(0).split("=", 2);
    for (String value : choice[1].split(",", choice[0].equals("table") ? 1 : -1)) {
      chosen.put(choice[0], value);
      expand(benchmark, open.subList(1, open.size()), chosen, cells);
    }
  }
}
