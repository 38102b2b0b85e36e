package dev.densemap.neighbours;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds jars on the tests' class path, and runs other JVMs. */
final class Jvm {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  /** Matches the four main jars. */
  static final String MAIN_JARS = "densemap-(api|core|compat-javautil|python-style)";

  private Jvm() {}

  /** Returns the jars of the artifacts that match. */
  static List<String> jars(String artifacts) {
    return Stream.of(CLASS_PATH.split(File.pathSeparator))
        .filter(jar -> new File(jar).getName().matches("(" + artifacts + ")-\\d.*\\.jar"))
        .toList();
  }

  static String path(String artifacts) {
    return String.join(File.pathSeparator, jars(artifacts));
  }

  /** Returns the output of a JVM that must succeed. */
  static String run(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
