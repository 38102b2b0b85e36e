package dev.densemap.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Checks that every table gets the same result from a workload, across the forks of one run. */
public final class Agreement {
  /** The system property that names the folder in which the forks compare notes. */
  public static final String FOLDER = "densemap.results";

  private Agreement() {}

  static void check(BenchmarkParams params, long result) throws IOException {
    String folder = System.getProperty(FOLDER);
    if (folder == null) {
      return;
    }
    Path file = Path.of(folder, params.getBenchmark());
    if (!Files.exists(file)) {
      Files.writeString(file, Long.toString(result));
    }
    String agreed = Files.readString(file);
    if (Long.parseLong(agreed) != result) {
      throw new IllegalStateException(
          "%s got %s where other tables got %s"
              .formatted(params.getParam("table"), result, agreed));
    }
  }
}
