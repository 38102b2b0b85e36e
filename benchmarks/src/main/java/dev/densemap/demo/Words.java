package dev.densemap.demo;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Real words, in lower case, for the demo and the benchmarks. */
public final class Words {
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]*");
  private static final Pattern CAMEL_HUMP = Pattern.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+");

  /** Colours and links, which a terminal shows as nothing, and which may stand inside a word. */
  private static final Pattern STYLE =
      Pattern.compile("\\e(?:\\[[0-?]*[mK]|\\([A-Z0-9]|][^\\a\\e\\n]*(?:\\a|\\e\\\\))");

  /** A terminal's other commands, which move the cursor or clear the screen. */
  private static final Pattern COMMAND = Pattern.compile("\\e\\[[0-?]*[ -/]*[@-~]");

  private Words() {}

  /** Returns the words in the names of the running JDK's classes. */
  public static List<String> ofJdkClassNames() throws IOException {
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    try (Stream<Path> paths = Files.walk(modules)) {
      return paths
          .map(Path::toString)
          .filter(path -> path.endsWith(".class") && !path.endsWith("module-info.class"))
          .distinct()
          .sorted()
          .map(path -> path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.')))
          .flatMap(name -> matches(CAMEL_HUMP, name))
          .toList();
    }
  }

  /** Returns the words of a text, without the codes that were meant for a terminal. */
  static List<String> of(String text) {
    String shown = COMMAND.matcher(STYLE.matcher(text).replaceAll("")).replaceAll(" ");
    return matches(WORD, Normalizer.normalize(shown, Normalizer.Form.NFC)).toList();
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group().toLowerCase(Locale.ROOT));
  }
}
