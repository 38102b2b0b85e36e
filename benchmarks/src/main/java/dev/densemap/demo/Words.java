package dev.densemap.demo;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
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
  private static final char REPLACEMENT = 0xFFFD;

  /** Windows' superset, which is what files that claim to be Latin-1 usually hold. */
  private static final Charset LATIN_1 = Charset.forName("windows-1252");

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

  /** Returns the words of a text file in UTF-8, UTF-16, UTF-32 or Latin-1. */
  static List<String> ofFile(Path file) throws IOException {
    String text = Normalizer.normalize(decode(Files.readAllBytes(file)), Normalizer.Form.NFC);
    return matches(WORD, text).toList();
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group().toLowerCase(Locale.ROOT));
  }

  /** A byte-order mark survives decoding, but is no letter and so joins no word. */
  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    // Without a mark, UTF-16 shows in the zero bytes of its spaces and Latin letters. Those keep to
    // one side of each pair, as padding does not.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    boolean wide = Math.abs(zeros[0] - zeros[1]) > 1 + bytes.length / 50 && bytes.length % 2 == 0;
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, UTF_16BE);
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return new String(bytes, UTF_16LE);
    }
    if (wide) {
      return new String(bytes, zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }
    // Latin-1 is seldom valid UTF-8 by chance, so a few bad bytes among good ones are just damage.
    String utf8 = new String(bytes, UTF_8);
    long bad = utf8.chars().filter(c -> c == REPLACEMENT).count();
    long good = utf8.chars().filter(c -> c > 0x7F).count() - bad;
    return good >= bad ? utf8 : new String(bytes, LATIN_1);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
