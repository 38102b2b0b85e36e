package dev.densemap.containers;

import static java.io.File.pathSeparator;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.suite.Support;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars on the JDK, 21 or later, whose home is in the property {@code otherJdk}. */
@Tag("slow")
@EnabledIfSystemProperty(named = "otherJdk", matches = ".+")
class NewerJdkTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final List<String> PRINTED =
      List.of("[{b=2, a=1}, b, [2, 1], [b=2, a=1], [b, a]]", "[b, a, z]", "{a=2, c=1} [c, a] true");

  @TempDir Path folder;

  private static String jars() {
    List<String> jars =
        Stream.of(CLASS_PATH.split(pathSeparator))
            .filter(entry -> entry.matches(".*densemap-(api|core|compat-javautil)-[^/]*\\.jar"))
            .toList();
    assertEquals(3, jars.size(), "only a jar has versions: run mvn verify, not mvn test");
    return String.join(pathSeparator, jars);
  }

  private static String run(String tool, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("otherJdk"), "bin", tool).toString());
    return Support.run(command, "");
  }

  private static String source(String name) throws Exception {
    return Support.resource("/sequenced/" + name + ".java").toString();
  }

  @Test
  void theScriptsShowNoDifference() throws Exception {
    String path = jars() + pathSeparator + CLASS_PATH;
    String printed = run("java", "-ea", "-cp", path, LinkedScriptsTest.class.getName());
    assertTrue(Integer.parseInt(printed.strip().replace("the same on ", "")) >= 21, printed);
  }

  @Test
  void theTypesAreSequencedOnTheClassPath() throws Exception {
    run(
        "javac",
        "--release",
        "21",
        "-Werror",
        "-cp",
        jars(),
        "-d",
        "" + folder,
        source("app/Main"));
    assertEquals(
        PRINTED, run("java", "-cp", jars() + pathSeparator + folder, "app.Main").lines().toList());
  }

  @Test
  void theTypesAreSequencedOnTheModulePath() throws Exception {
    run(
        "javac",
        "-Werror",
        "-p",
        jars(),
        "-d",
        "" + folder,
        source("module-info"),
        source("app/Main"));
    assertEquals(
        PRINTED,
        run("java", "-p", jars() + pathSeparator + folder, "-m", "app/app.Main").lines().toList());
  }
}
