package dev.densemap.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.bench.Cell;
import dev.densemap.bench.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The arithmetic between the forks' readings and a printed figure. */
class ReportTest {
  private static final List<String> PEER = List.of("HashMap");

  private final Results results =
      new Results(new Results.Origin("abc", "17", "a machine"), List.of("Densemap", "HashMap"));

  private void fork(String cell, String unit, double ours, double theirs) {
    results.add(Cell.of(cell), unit, "Densemap", ours);
    results.add(Cell.of(cell), unit, "HashMap", theirs);
  }

  @Test
  void theSpreadIsThatOfEachForksRatio() {
    fork("slowMachine", Task.NANOS, 10, 20);
    fork("slowMachine", Task.NANOS, 30, 60);
    fork("slowMachine", Task.NANOS, 50, 100);
    for (int theirs : List.of(10, 20, 40)) {
      fork("uneven", Task.NANOS, 10, theirs);
    }
    assertEquals("2.00", results.times("slowMachine").mean(PEER).asRatio());
    assertEquals("2.00 ± 1.53", results.times("uneven").mean(PEER).asRatio());
  }

  @Test
  void speedsAreHeldFromBelowAndSizesFromAbove() {
    fork("Jackson", Task.NANOS, 10, 20);
    fork("H2", Task.NANOS, 10, 8);
    fork("H2", Task.BYTES, 90, 100);
    assertEquals(
        List.of(
            "met 1.26 (at least 1.1) programs against HashMap",
            "MISSED 0.80 (at least 0.97) programs against HashMap, worst cell (H2)",
            "MISSED 0.90 (at most 0.86) programs, heap against HashMap"),
        Targets.of("programs", results).stream().map(line -> line.replaceAll(" +", " ")).toList());
  }

  @Test
  void theEverydayMeanIsWeightedAndItsLossesAreNamed() {
    // Their weights are 8.8, 2.2 and, in the mean, none.
    fork("map miss 3", Task.NANOS, 1, 32);
    fork("map miss 0", Task.NANOS, 32, 1);
    fork("map iterateShared 3", Task.NANOS, 2, 1);
    Summary summary = new Summary(Map.of("everyday", results));
    assertTrue(summary.headline().matches("(?s).*Everyday work[^\n]* 8.00 × the speed.*"));
    assertEquals(
        """

        - **Slower on the whole.** Than `HashMap`: iteration.
        - **Slower in some cases.** Than `HashMap`: misses.
        """,
        summary.lossesInShort());
  }

  @Test
  void theHeadlineShowsWhenOneLibraryCarriesTheMean() {
    fork("Jackson", Task.NANOS, 20, 10);
    fork("Guava", Task.NANOS, 10, 80);
    String headline = new Summary(Map.of("programs", results)).headline();
    assertTrue(headline.matches("(?s).*Real libraries[^\n]* 2.00 × the speed.*"), headline);
    assertTrue(headline.matches("(?s).*leaving out the best[^\n]* 0.50 × the speed.*"), headline);
  }

  @Test
  void rawResultsReadBackAndDamagedOnesAreRefused(@TempDir Path folder) throws IOException {
    fork("map hit 3", Task.NANOS, 1.5, 2);
    fork("map hit 3", Task.NANOS, 2.5, 1e7);
    Path file = folder.resolve("raw.tsv");
    results.write(file);
    assertEquals(results.origin, Results.read(file).origin);
    assertEquals(results.rows, Results.read(file).rows);
    Files.write(file, Files.readAllLines(file).subList(0, 5));
    assertThrows(IOException.class, () -> Results.read(file));
  }

  @Test
  void aPageKeepsAllButItsBlock() throws IOException {
    String page = "a\n<!-- the report writes: x -->\n%s\n<!-- end of the report's text -->\nb";
    assertEquals(page.formatted("new"), Report.filled(page.formatted("old"), "x", "new"));
    assertThrows(IOException.class, () -> Report.filled(page, "y", "new"));
  }
}
