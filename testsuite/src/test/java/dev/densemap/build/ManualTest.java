package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.suite.Support;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java snippet of the manual. A line of the form {@code call; // => text}
 * must give that text, and the words "=> throws" must name what it throws.
 */
class ManualTest {
  private static final Pattern SNIPPET = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
  private static final String CLAIM = "(?m)^(.*); +// => ";
  private static final String SOURCE =
      """
      import static org.junit.jupiter.api.Assertions.*;
      import dev.densemap.*; import dev.densemap.util.*;
      import dev.densemap.dict.*; import dev.densemap.primitive.*;
      import java.util.*; import java.util.stream.*;
      %s
      public class %s { public static void run() throws Exception { %s } }
      """;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("..", "docs"))) {
      return Stream.concat(Stream.of(Path.of("..", "README.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @Test
  void everySnippetCompilesAndDoesWhatItSays(@TempDir Path folder) throws Exception {
    List<String> names = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    for (Path page : pages()) {
      for (var snippet : SNIPPET.matcher(Files.readString(page)).results().toList()) {
        String name = page.getFileName().toString().replaceAll("\\W", "_") + snippet.start();
        names.add(name);
        sources.add(
            Files.writeString(folder.resolve(name + ".java"), wrap(name, snippet.group(1))));
      }
    }
    assertFalse(names.isEmpty());
    assertEquals("", Support.compile(folder, sources));
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      for (String name : names) {
        loader.loadClass(name).getMethod("run").invoke(null);
      }
    }
  }

  private static String wrap(String name, String snippet) {
    List<String> imports = IMPORT.matcher(snippet).results().map(line -> line.group()).toList();
    String body =
        IMPORT
            .matcher(snippet)
            .replaceAll("")
            .replaceAll(CLAIM + "throws (\\w+)$", "assertThrows($2.class, () -> $1);")
            .replaceAll(CLAIM + "(.*)$", "assertEquals(\"\"\"\n$2\n\"\"\".strip(), \"\" + ($1));");
    return SOURCE.formatted(String.join("\n", imports), name, body);
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
      for (var link : LINK.matcher(prose).results().toList()) {
        assertTrue(Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1));
      }
    }
  }
}
