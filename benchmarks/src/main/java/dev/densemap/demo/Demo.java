package dev.densemap.demo;

import dev.densemap.bench.run.Cell;
import dev.densemap.bench.run.Forks;
import dev.densemap.bench.run.Main;
import dev.densemap.bench.run.Results;
import dev.densemap.dict.Counter;
import dev.densemap.util.DenseHashMap;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts real words, then races Densemap against what a Java programmer would write without it. */
public final class Demo {
  private static final int BAD_INPUT = 2;

  /** More would not fit in the heap of a fork, or in a minute. */
  private static final int MOST_RACED = 1_000_000;

  /** Each line has a benchmark, its bytes, the peer and a title. */
  private static final String RACES =
      """
      WordCounts.merge merge HashMap Counting words with merge: DenseHashMap against HashMap
      WordCounts.counter counter HashMap Counting words: Counter.add against HashMap.merge
      WordCounts.pairs pairs HashMap Counting pairs of word ids: LongIntMap against HashMap
      Rows.readLanguages languages LinkedHashMap Reading 7,910 JSON rows: frozen against Jackson's
      """;

  private Demo() {}

  /**
   * Takes {@code --text=FILE} and {@code --encoding=NAME}. With no file, it counts the words in the
   * JDK's class names.
   */
  public static void main(String[] args) throws Exception {
    System.exit(run(List.of(args), false, Main.terminal(), System.err));
  }

  /** In a trial each race is run just once, in this JVM. */
  static int run(List<String> args, boolean trial, PrintStream out, PrintStream err)
      throws Exception {
    if (!args.stream().allMatch(arg -> arg.matches("(?s)--(text|encoding)=.*"))) {
      err.println("Usage: [--text=FILE [--encoding=NAME]]");
      return BAD_INPUT;
    }
    String file = option(args, "--text=");
    String source = file.isEmpty() ? "the class names of this JDK" : file;
    List<String> words;
    try {
      words =
          file.isEmpty() ? Words.ofJdkClassNames() : read(file, option(args, "--encoding="), out);
    } catch (IOException | InvalidPathException | OutOfMemoryError e) {
      String why = e instanceof Error ? "it is too large to hold in memory" : e.getMessage();
      err.println("Cannot read " + source + ": " + why);
      return BAD_INPUT;
    }
    if (words.isEmpty()) {
      out.println("There are no words in " + source + ".");
    } else {
      count(words, source, out);
      race(words.subList(0, Math.min(words.size(), MOST_RACED)), trial, out);
    }
    return 0;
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

  private static void count(List<String> words, String source, PrintStream out) {
    Map<String, Integer> dense = new DenseHashMap<>();
    Map<String, Integer> jdk = new HashMap<>();
    for (String word : words) {
      dense.merge(word, 1, Integer::sum);
      jdk.merge(word, 1, Integer::sum);
    }
    Counter<String> counter = Counter.from(words);
    Counter<String> expected = new Counter<>();
    expected.update(jdk);
    if (!dense.equals(jdk) || !jdk.equals(dense) || !counter.equals(expected)) {
      throw new IllegalStateException("the counts disagree");
    }
    out.printf(
        "%,d words, %,d distinct, in %s. All counts agree.%n", words.size(), jdk.size(), source);
    out.printf("%nThe commonest, from a Counter:%n");
    counter.mostCommon(10).forEach(item -> out.printf("%,10d  %s%n", item.value(), item.key()));
  }

  private static void race(List<String> words, boolean trial, PrintStream out) throws Exception {
    out.printf(
        "%nRaces on %,d words. JMH times each side in three JVMs, and ± is their spread.%n",
        words.size());
    Path file = Files.createTempFile("words", ".txt");
    file.toFile().deleteOnExit();
    Map<String, String> params = Map.of("file", Files.write(file, words).toString());
    for (String line : RACES.lines().toList()) {
      String[] race = line.split(" ", 4);
      out.printf("%n%s%n", race[3]);
      List<String> tables = List.of("Densemap", race[2]);
      Cell bytes = new Cell("Bytes." + race[1], params, tables, 1);
      String json = Forks.run(List.of(new Cell(race[0], params, tables, 3), bytes), trial);
      Results.of(json).rows().forEach(row -> out.println(row.sentence(race[2])));
    }
  }
}
