package dev.densemap.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static String result(String job, String table, int millis) {
    return """
        {"benchmark": "Jobs.%s", "jdkVersion": "17", "params": {"table": "%s"},
         "primaryMetric": {"scoreUnit": "ms/op", "rawData": [[%d, %d]]}}"""
        .formatted(job, table, millis, millis);
  }

  @Test
  void theSummaryIsTimeOverTheFastest(@TempDir Path folder) throws IOException {
    List<String> results =
        List.of(
            result("copy", "Densemap", 1), result("copy", "JDK", 8),
            result("join", "Densemap", 6), result("join", "JDK", 3));
    Files.writeString(folder.resolve("jobs.json"), results.toString());
    String page = Files.readString(new Report(folder, List.of("jobs", "ints")).writeTo(folder));
    assertTrue(page.contains("| copy | 1.00 | 8.00 |\n| join | 2.00 | 1.00 |"), page);
    assertTrue(page.contains("| **all** | 1.00 | 2.00 |"), page);
  }

  @Test
  void errorsCarryThroughARatio() {
    Figure figure = Figure.ofSamples(List.of(9.0, 11.0));
    assertEquals("10 ± 1", figure.toString());
    assertEquals("2.00 ± 0.20", figure.over(new Figure(5, 0)).asRatio());
  }
}
