package dev.densemap.bench.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
  private static final String RESULT =
      """
      {"benchmark": "dev.densemap.bench.%s", "warmupIterations": 1,
       "params": {"size": "3", "table": "%s"},
       "primaryMetric": {"scoreUnit": "ns/op", "rawData": %s}}""";

  @TempDir Path project;

  private static Results.Row row(String cell, String unit, double ours, double theirs) {
    return new Results.Row(cell, unit, Map.of("Densemap", List.of(ours), "Peer", List.of(theirs)));
  }

  @Test
  void aLineStandsForEveryCombination() {
    List<String> tables = List.of("X", "Y");
    assertEquals(
        List.of(
            new Cell("A.hit", Map.of("size", "3"), tables, 5),
            new Cell("A.hit", Map.of("size", "6"), tables, 5),
            new Cell("A.miss", Map.of("size", "3"), tables, 5),
            new Cell("A.miss", Map.of("size", "6"), tables, 5),
            new Cell("B.run", Map.of(), List.of("X"), 3)),
        Cell.parse(List.of("A.hit,miss size=3,6 table=X,Y forks=5", "B.run table=X")));
  }

  @Test
  void theSlowestForkStandsBesideTheMeanAndTheSpread() throws Exception {
    String ours = RESULT.formatted("Everyday.mapHit", "Densemap", "[[1, 3], [8, 8]]");
    String theirs = RESULT.formatted("Everyday.mapHit", "HashMap", "[[8, 8], [8, 8]]");
    Results results = Results.of("[" + ours + "," + theirs + "]");
    assertEquals(
        """
        | cell                   | Densemap | its slowest fork | against HashMap |
        | ---------------------- | -------- | ---------------- | --------------- |
        | Everyday.mapHit size=3 | 4 ns     | 8 ns             | 2.00 ± 1.96     |
        """,
        results.table());
    assertEquals(
        List.of("x", "1.00", "1.00"),
        results.line(
            "x", List.of("", "worst round against HashMap", "slowest fork against HashMap")));
  }

  /** The one warm-up iteration went to Densemap, so the peer has the first measured one. */
  @Test
  void tablesThatTookTurnsInAForkAreToldApart() throws Exception {
    String both = RESULT.formatted("Programs.run", "Densemap+HashMap", "[[6, 1, 6, 3]]");
    assertEquals("3.00", Results.of("[" + both + "]").against("HashMap").toString());
  }

  @Test
  void fewerBytesAreBelowOneAndLessTimeIsAbove() {
    assertEquals("0.25", row("Bytes.map", "bytes", 10, 40).against("Peer").toString());
    assertEquals("4.00", row("Jobs.copy", "ns", 10, 40).against("Peer").toString());
  }

  @Test
  void theBestPeerIsChosenInEachCell() {
    List<Double> fast = List.of(1.0);
    List<Double> slow = List.of(9.0);
    List<Results.Row> rows =
        List.of(
            new Results.Row("A.a", "ns", Map.of("Densemap", List.of(2.0), "X", fast, "Y", slow)),
            new Results.Row("A.b", "ns", Map.of("Densemap", List.of(2.0), "X", slow, "Y", fast)));
    assertEquals(0.5, new Results(rows).against("the best peer").mean(), 1e-9);
  }

  @Test
  void everydayCellsHaveTheWeightsOfTheMix() {
    Results.Row empty = row("Everyday.mapMiss size=0", "ns", 32, 1);
    Results.Row small = row("Everyday.mapMiss size=3", "ns", 1, 1);
    assertEquals(0.5, new Results(List.of(empty, small)).against("Peer").mean(), 1e-9);
    Results.Row unweighted = row("Everyday.mapMiss size=100", "ns", 1, 2);
    assertEquals(2, new Results(List.of(unweighted)).against("Peer").mean(), 1e-9);
  }

  @Test
  void otherCellsCountOnceWhateverTheirSizes() {
    List<Results.Row> rows =
        List.of(
            row("A.hit size=1", "ns", 1, 4),
            row("A.hit size=2", "ns", 1, 4),
            row("A.miss size=1", "ns", 1, 1));
    assertEquals(2, new Results(rows).against("Peer").mean(), 1e-9);
  }

  @Test
  void aTrialGoesThroughJmhAndJol() throws Exception {
    List<String> lines =
        List.of("Grid.hit size=1000 table=Densemap,HashMap", "Bytes.row table=HashMap");
    String json = Forks.run(Cell.parse(lines), true);
    List<Results.Row> rows = Results.of(json).rows();
    assertEquals(
        List.of("Grid.hit size=1000 ns 2", "Bytes.row bytes 1"),
        rows.stream()
            .map(row -> row.cell() + " " + row.unit() + " " + row.tables().size())
            .toList());
    assertFalse(json.contains(System.getProperty("java.home")), json);
  }

  @Test
  void aLineMayComeAsSeparateWordsAsMavenPassesIt() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Main.run(
        List.of("Bytes.row", "table=Densemap,HashMap"), project, new PrintStream(out, true, UTF_8));
    assertTrue(out.toString(UTF_8).contains("| Bytes.row | "), out.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "fast, The sections are bytes",
    "full nope, The sections are bytes",
    "Grid.hit, is not like",
    "report, bytes.json is missing"
  })
  void aBadCommandIsExplained(String command, String reason) {
    PrintStream out = new PrintStream(OutputStream.nullOutputStream());
    List<String> args = List.of(command.split(" ", -1));
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> Main.run(args, project, out));
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  /** Gives every cell of these sections a result in which Densemap takes half of each peer's. */
  private static Results halved(List<String> lines) {
    List<Results.Row> rows = new ArrayList<>();
    for (Cell cell : Cell.parse(lines)) {
      StringBuilder name = new StringBuilder(cell.benchmark());
      new TreeMap<>(cell.params()).forEach((key, value) -> name.append(" " + key + "=" + value));
      Map<String, List<Double>> tables = new LinkedHashMap<>();
      for (String table : String.join("+", cell.tables()).split("\\+", -1)) {
        tables.put(table, List.of(table.equals("Densemap") ? 1.0 : 2.0));
      }
      boolean latency = cell.benchmark().startsWith("Latency");
      String unit = cell.benchmark().startsWith("Bytes") ? "bytes" : "ns";
      for (String metric : latency ? List.of(" worst", " oneIn10000") : List.of("")) {
        rows.add(new Results.Row(name + metric, unit, tables));
      }
    }
    return new Results(rows);
  }

  @Test
  void theQuickRunFillsTheTableByJob() {
    List<List<String>> lines = Report.jobs(halved(Report.sections("plan.txt").get("quick")));
    assertTrue(lines.size() > 5);
    lines.stream().skip(1).forEach(line -> assertEquals("2.00", line.get(3), line.get(0)));
  }

  @Test
  void theFullPlanFillsEveryTableOfTheManualAndTheChart() throws Exception {
    Map<String, List<String>> plan = Report.sections("plan.txt");
    plan.remove("quick");
    Results results = halved(plan.values().stream().flatMap(List::stream).toList());
    Files.createDirectories(project.resolve("docs"));
    for (String page : List.of("README.md", "docs/benchmarks.md")) {
      Files.copy(Path.of("..", page), project.resolve(page));
    }
    Report.publish(results, "On a test machine.\n", project);
    String readme = Files.readString(project.resolve("README.md"));
    String pages = readme + Files.readString(project.resolve("docs/benchmarks.md"));
    for (List<String> table : Report.sections("report.txt").values()) {
      for (String line : table.stream().skip(1).filter(l -> l.contains(" ; ")).toList()) {
        String start = "| " + line.split(" ; ", 2)[0] + " ";
        assertTrue(
            pages
                .lines()
                .anyMatch(l -> l.startsWith(start) && l.matches(".*\\| (2\\.00|0\\.50) .*")),
            line);
      }
    }
    assertTrue(readme.contains("On a test machine."));
    assertFalse(readme.matches("(?s).*\\{.* against \\w+}.*"), "a sentence lacks its figure");
    assertFalse(pages.contains("\nnull\n"), "a page asks for a part that the report lacks");

    Report.publish(results, "On a test machine.\n", project);
    assertEquals(readme, Files.readString(project.resolve("README.md")));
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var chart = parser.parse(project.resolve("docs/charts/jobs.svg").toFile());
    String text = chart.getDocumentElement().getTextContent();
    assertTrue(text.contains("HashMap<Long, Integer>") && text.contains("0.50"), text);
  }
}
