package dev.densemap.demo;

import dev.densemap.Keyed;
import dev.densemap.dict.Counter;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Counts words with {@code DenseHashMap}, {@code HashMap} and {@code Counter}, and compares them.
 */
public final class Demo {
  private static final int BAD_INPUT = 2;

  private Demo() {}

  /**
   * Takes {@code --text=FILE} and {@code --encoding=NAME}. With no file, it counts the words in the
   * JDK's class names.
   */
  public static void main(String[] args) {
    System.exit(run(List.of(args), Terminal.out(), System.err));
  }

  static int run(List<String> args, PrintStream out, PrintStream err) {
    if (!args.stream().allMatch(arg -> arg.matches("(?s)--(text|encoding)=.*"))) {
      err.println("Usage: [--text=FILE [--encoding=NAME]]");
      return BAD_INPUT;
    }
    String file = option(args, "--text=");
    String source = file.isEmpty() ? "the class names of this JDK" : file;
    try {
      List<String> words =
          file.isEmpty() ? Words.ofJdkClassNames() : read(file, option(args, "--encoding="), out);
      if (words.isEmpty()) {
        out.println("There are no words in " + source + ".");
        return 0;
      }
      return show(words.toArray(String[]::new), source, out, err);
    } catch (IOException | InvalidPathException e) {
      err.println("Cannot read " + source + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      err.println("Cannot read " + source + ": it is too large to hold in memory");
    }
    return BAD_INPUT;
  }

  private static String option(List<String> args, String prefix) {
    return args.stream()
        .filter(arg -> arg.startsWith(prefix))
        .reduce(prefix, (earlier, later) -> later)
        .substring(prefix.length());
  }

  private static List<String> read(String file, String encoding, PrintStream out)
      throws IOException {
    Path path = Path.of(file);
    if (!Files.isRegularFile(path)) {
      throw new IOException(Files.exists(path) ? "it is not a file" : "no such file");
    }
    if (!Files.isReadable(path)) {
      throw new IOException("permission denied");
    }
    byte[] bytes = Files.readAllBytes(path);
    Text text = encoding.isEmpty() ? Text.of(bytes) : Text.in(charset(encoding), bytes);
    if (!text.doubt().isEmpty()) {
      out.println(text.doubt());
    }
    return Words.of(text.chars());
  }

  private static Charset charset(String name) throws IOException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          name + " is not an encoding; try one such as UTF-8, windows-1251, GBK or Shift_JIS", e);
    }
  }

  private static int show(String[] words, String source, PrintStream out, PrintStream err) {
    // The race comes first, so that nothing else has shaped the code of either map.
    Race.Times times = Race.run(words);
    Map<String, Integer> dense = Race.countInDenseHashMap(words);
    Map<String, Integer> jdk = Race.countInHashMap(words);
    Counter<String> counter = Counter.from(List.of(words));
    Counter<String> expected = new Counter<>();
    expected.update(jdk);
    if (!dense.equals(jdk) || !jdk.equals(dense) || !counter.equals(expected)) {
      err.println("The counts disagree.");
      return 1;
    }

    out.printf(
        "%,d words, %,d distinct, in %s. All counts agree.%n", words.length, jdk.size(), source);
    out.printf("%nThe commonest, from a Counter:%n");
    counter.mostCommon(10).forEach(item -> out.printf("%,10d  %s%n", item.value(), item.key()));

    out.printf("%nOne algorithm, three kinds of container. Java keywords among the keys of%n");
    out.println("  the Counter:       " + keywordsIn(counter));
    out.println("  the DenseHashMap:  " + keywordsIn(Keyed.of(dense.keySet())));
    out.println("  the HashMap:       " + keywordsIn(Keyed.of(jdk.keySet())));

    long denseBytes = bytes(dense);
    long jdkBytes = bytes(jdk);
    out.printf("%n%-14s %21s %30s%n", "", "a word, warmed up", "memory, less keys and values");
    out.printf("%-14s %18.1f ns %,24d bytes%n", "DenseHashMap", times.dense(), denseBytes);
    out.printf("%-14s %18.1f ns %,24d bytes%n", "HashMap", times.jdk(), jdkBytes);
    out.printf(
        "%nDenseHashMap has %.2f times the speed of HashMap, in %.2f of the memory.%n",
        times.jdk() / times.dense(), (double) denseBytes / jdkBytes);
    return 0;
  }

  private static KeySet<String> keywordsIn(Keyed<String> words) {
    return Keys.intersection(KeySet.of("class", "for", "goto", "if", "new", "while"), words);
  }

  private static long bytes(Map<String, Integer> counts) {
    return Footprint.of(
        counts, Stream.concat(counts.keySet().stream(), counts.values().stream()).toArray());
  }
}
