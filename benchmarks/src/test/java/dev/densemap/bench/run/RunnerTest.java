package dev.densemap.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.bench.Benchmark;
import dev.densemap.bench.Cell;
import dev.densemap.bench.Task;
import dev.densemap.bench.report.Results;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
  /** Its result differs from table to table. */
  public record Disagreeing(String table) implements Benchmark {
    @Override
    public Task prepare(Cell cell) {
      return Task.timed(1, table::length);
    }
  }

  @Test
  void tablesThatDisagreeStopTheRun() throws IOException {
    List<Cell> cells = Cell.product("x");
    List<String> tables = List.of("a", "bb");
    Section section =
        new Section(
            "s", Disagreeing.class, cells, tables, "G1", false, new Section.Pace(1, 0, 1, 1));
    Results results = new Results(new Results.Origin("", "", ""), tables);
    try (Fork fork = new Fork(section, Machine.JDK, List.of("-Xms32m", "-Xmx32m"))) {
      assertEquals(
          "The tables disagree on x: {a=1, bb=2}",
          assertThrows(IOException.class, () -> fork.measure(cells, results)).getMessage());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "full, true",
    "report, true",
    "full --sections cache, true",
    "quick, false",
    "trial, false",
    "full --forks 1, false",
    "full --cells hit, false",
    "full --flags -Xint, false"
  })
  void onlyAPlannedRunReachesTheManual(String line, boolean publishes) {
    assertEquals(publishes, Request.parse(line.split(" ", -1)).publishes());
  }

  @ParameterizedTest
  @CsvSource({
    "fast, The mode must be",
    "full --forks, --forks is not an option followed by a value",
    "full --forks 0, must be from 1 to 99",
    "full --sections nope, must be among [everyday",
    "full --tables nope, must be among [Densemap",
    "full --cells nope, which no cell matches",
    "full --jdk nope, has no bin/java",
    "report --forks 1, takes no options"
  })
  void aBadCommandIsExplained(String line, String reason) {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> Request.parse(line.split(" ", -1)).sections());
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  @Test
  void whatIsTimedHasAtLeastThreeForks() {
    for (List<Section> plan : List.of(Plan.FULL, Plan.QUICK)) {
      for (Section section : plan) {
        assertTrue(section.pace().turns() == 0 || section.pace().forks() >= 3, section.name());
      }
    }
  }
}
