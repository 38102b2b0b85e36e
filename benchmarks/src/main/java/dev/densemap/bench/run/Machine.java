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
      String changes = git("status", "--porcelain", "--", "*.java", "*pom.xml");
      return git("rev-parse", "--short", "HEAD") + (changes.isEmpty() ? "" : " with changes");
    } catch (IOException e) {
      return "unknown";
    }
  }

  private static String git(String... arguments) throws IOException {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    Process git = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = String.join("\n", git.inputReader().lines().toList());
    if (git.onExit().join().exitValue() != 0) {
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
