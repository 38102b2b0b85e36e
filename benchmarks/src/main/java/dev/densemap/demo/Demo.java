package dev.densemap.demo;

import dev.densemap.Keyed;
import dev.densemap.dict.Counter;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import dev.densemap.util.DenseHashMap;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Counts words with {@code DenseHashMap}, {@code HashMap} and {@code Counter}, and compares them.
 */
public final class Demo {
  private static final long TIMING_NANOS = 2_000_000_000L;
  private static final int MAX_ROUNDS = 2000;

  private Demo() {}

  /** Takes {@code --text=FILE}; with no file, it counts the words in the JDK's class names. */
  public static void main(String[] args) {
    String file = args.length == 0 ? "" : args[0].replaceFirst("^--text=", "");
    System.exit(run(file, System.out, System.err));
  }

  static int run(String file, PrintStream out, PrintStream err) {
    List<String> words;
    try {
      if (!file.isEmpty() && !Files.isRegularFile(Path.of(file))) {
        String reason = Files.exists(Path.of(file)) ? "it is not a file" : "no such file";
        err.println("Cannot read " + file + ": " + reason);
        return 2;
      }
      words = file.isEmpty() ? Words.ofJdkClassNames() : Words.ofFile(Path.of(file));
    } catch (IOException | InvalidPathException e) {
      err.println("Cannot read " + file + ": " + e);
      return 2;
    }

    Map<String, Integer> dense = count(words, DenseHashMap::new);
    Map<String, Integer> jdk = count(words, HashMap::new);
    Counter<String> counter = Counter.from(words);
    Counter<String> expected = new Counter<>();
    expected.update(jdk);
    if (!dense.equals(jdk) || !jdk.equals(dense) || !counter.equals(expected)) {
      err.println("The counts disagree.");
      return 1;
    }

    String source = file.isEmpty() ? "the class names of this JDK" : file;
    out.printf(
        "%,d words, %,d distinct, in %s. All counts agree.%n", words.size(), jdk.size(), source);
    out.printf("%nThe commonest, from a Counter:%n");
    counter.mostCommon(10).forEach(item -> out.printf("%,10d  %s%n", item.value(), item.key()));

    out.printf("%nOne algorithm, three kinds of container. Java keywords among the keys of%n");
    out.println("  the Counter:       " + keywordsIn(counter));
    out.println("  the DenseHashMap:  " + keywordsIn(Keyed.of(dense.keySet())));
    out.println("  the HashMap:       " + keywordsIn(Keyed.of(jdk.keySet())));

    double[] millis = medianMillis(words, List.of(DenseHashMap::new, HashMap::new));
    out.printf("%n%-14s %14s %30s%n", "", "warmed-up time", "memory, less keys and values");
    out.printf("%-14s %11.3f ms %,24d bytes%n", "DenseHashMap", millis[0], bytes(dense));
    out.printf("%-14s %11.3f ms %,24d bytes%n", "HashMap", millis[1], bytes(jdk));
    return 0;
  }

  private static KeySet<String> keywordsIn(Keyed<String> words) {
    return Keys.intersection(KeySet.of("class", "for", "goto", "if", "new", "while"), words);
  }

  private static Map<String, Integer> count(
      List<String> words, Supplier<Map<String, Integer>> newMap) {
    Map<String, Integer> counts = newMap.get();
    for (String word : words) {
      counts.merge(word, 1, Integer::sum);
    }
    return counts;
  }

  /** Times the maps in turn, and takes each one's median over the later half of the rounds. */
  private static double[] medianMillis(
      List<String> words, List<Supplier<Map<String, Integer>>> maps) {
    long[][] nanos = new long[maps.size()][MAX_ROUNDS];
    int rounds = 0;
    long deadline = System.nanoTime() + TIMING_NANOS;
    for (; rounds < MAX_ROUNDS && (rounds < 4 || System.nanoTime() < deadline); rounds++) {
      for (int map = 0; map < maps.size(); map++) {
        long start = System.nanoTime();
        if (count(words, maps.get(map)).size() > words.size()) {
          throw new AssertionError("more keys than words");
        }
        nanos[map][rounds] = System.nanoTime() - start;
      }
    }
    double[] millis = new double[maps.size()];
    for (int map = 0; map < maps.size(); map++) {
      Arrays.sort(nanos[map], rounds / 2, rounds);
      millis[map] = nanos[map][rounds * 3 / 4] / 1e6;
    }
    return millis;
  }

  private static long bytes(Map<String, Integer> counts) {
    return Footprint.of(
        counts, Stream.concat(counts.keySet().stream(), counts.values().stream()).toArray());
  }
}
