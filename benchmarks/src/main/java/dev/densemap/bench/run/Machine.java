package dev.densemap.bench.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run's results record of their circumstances, and where the JDKs are. */
final class Machine {
  static final Path JDK = Path.of(System.getProperty("java.home"));

  private Machine() {}

  static String hardware() throws IOException {
    String cpu =
        value(Path.of("/proc/cpuinfo"), "model name\\s*: (.*)")
            .orElse(System.getProperty("os.arch"));
    int cores = Runtime.getRuntime().availableProcessors();
    return cores + " cores of " + cpu + " under " + System.getProperty("os.name");
  }

  static String version(Path jdk) throws IOException {
    return value(jdk.resolve("release"), "JAVA_VERSION=\"(.*)\"").orElse("unknown");
  }

  static boolean isJdk(Path home) {
    return Files.exists(home.resolve("bin/java")) || Files.exists(home.resolve("bin/java.exe"));
  }

  /**
   * Keeps the calling thread on the last core, where the system allows it, or frees it again. The
   * cores of a shared machine can differ in speed, so the tables should meet on one. The JVM's own
   * threads stay free.
   */
  static void pinThread(boolean pinned) {
    try {
      String thread = Path.of("/proc/thread-self").toRealPath().getFileName().toString();
      Optional<String> cores = value(Path.of("/proc/self/status"), "Cpus_allowed_list:\\s*(.*)");
      if (cores.isPresent()) {
        output(
            "taskset", "-pc", pinned ? cores.get().replaceAll(".*\\D", "") : cores.get(), thread);
      }
    } catch (IOException e) {
      // Not Linux, or no taskset. The figures are then only noisier.
    }
  }

  /** Returns a JDK 25 that lies beside the one in use. */
  static Optional<Path> jdk25() throws IOException {
    try (Stream<Path> siblings = Files.list(JDK.resolve(".."))) {
      for (Path sibling : siblings.sorted().toList()) {
        if (version(sibling).startsWith("25")) {
          return Optional.of(sibling);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the commit in the working folder, with a note if its code has been changed. */
  static String commit() {
    try {
      String changes = output("git", "status", "--porcelain", "--", "*.java", "*pom.xml");
      return output("git", "rev-parse", "--short", "HEAD")
          + (changes.isEmpty() ? "" : " with changes");
    } catch (IOException e) {
      return "unknown";
    }
  }

  private static String output(String... command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = String.join("\n", process.inputReader().lines().toList());
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(output);
    }
    return output;
  }

  private static Optional<String> value(Path file, String pattern) throws IOException {
    return (Files.isRegularFile(file) ? Files.readAllLines(file) : List.<String>of())
        .stream()
            .filter(line -> line.matches(pattern))
            .findFirst()
            .map(line -> line.replaceFirst(pattern, "$1"));
  }
}
