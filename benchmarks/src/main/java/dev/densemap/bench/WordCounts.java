package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.densemap.Lookup;
import dev.densemap.demo.Words;
import dev.densemap.dict.Counter;
import dev.densemap.primitive.LongIntMap;
import dev.densemap.util.DenseHashMap;
import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The demo's races on real words. One operation counts the whole text, in a new table. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 125, timeUnit = MILLISECONDS)
@Measurement(iterations = 3, time = 100, timeUnit = MILLISECONDS)
public class WordCounts extends Workload {
  @Param({"Densemap", "HashMap"})
  public String table;

  /** A file of UTF-8 with a word on each line, or else the words in the JDK's class names. */
  @Param("")
  public String file;

  String[] words = {};
  private boolean dense;
  private int[] ids = {};
  private String text = "";
  private char[] chars = {};
  private int[] lengths = {};

  @Override
  void prepare(String method) throws IOException {
    dense = table.equals("Densemap");
    List<String> read =
        file.isEmpty() ? Words.ofJdkClassNames() : Files.readAllLines(Path.of(file));
    words = read.toArray(String[]::new);
    if (method.equals("pairs")) {
      Map<String, Integer> known = new TreeMap<>();
      ids =
          read.stream().mapToInt(word -> known.computeIfAbsent(word, w -> known.size())).toArray();
    } else if (method.equals("slices")) {
      text = String.join("", words);
      chars = text.toCharArray();
      lengths = read.stream().mapToInt(String::length).toArray();
    }
  }

  /** The same code on {@code DenseHashMap} and on {@code HashMap}. */
  @Benchmark
  public Object merge() {
    Map<String, Integer> counts = dense ? new DenseHashMap<>() : new HashMap<>();
    for (String word : words) {
      counts.merge(word, 1, Integer::sum);
    }
    return counts;
  }

  /** {@code Counter.add} against {@code HashMap.merge}. */
  @Benchmark
  public Object counter() {
    if (!dense) {
      return merge();
    }
    Counter<String> counts = new Counter<>();
    for (String word : words) {
      counts.add(word);
    }
    return counts;
  }

  /** Counts neighbouring words, with their two numbers packed into a {@code long}. */
  @Benchmark
  public Object pairs() {
    if (dense) {
      LongIntMap counts = new LongIntMap();
      for (int i = 1; i < ids.length; i++) {
        counts.addTo(((long) ids[i - 1] << 32) | ids[i], 1);
      }
      return counts;
    }
    Map<Long, Integer> counts = new HashMap<>();
    for (int i = 1; i < ids.length; i++) {
      counts.merge(((long) ids[i - 1] << 32) | ids[i], 1, Integer::sum);
    }
    return counts;
  }

  /** Counts slices of one text in {@code int[]}s: through a {@code Lookup}, or as substrings. */
  @Benchmark
  public int slices() {
    return dense ? lookUpSlices() : lookUpSubstrings();
  }

  private int lookUpSlices() {
    DenseHashMap<String, int[]> counts = new DenseHashMap<>();
    CharBuffer slice = CharBuffer.wrap(chars);
    int start = 0;
    for (int length : lengths) {
      slice.limit(start + length).position(start);
      int[] count = counts.get(slice, Lookup.chars());
      if (count == null) {
        counts.put(slice.toString(), new int[] {1});
      } else {
        count[0]++;
      }
      start += length;
    }
    return counts.size();
  }

  private int lookUpSubstrings() {
    Map<String, int[]> counts = new HashMap<>();
    int start = 0;
    for (int length : lengths) {
      String word = text.substring(start, start + length);
      int[] count = counts.get(word);
      if (count == null) {
        counts.put(word, new int[] {1});
      } else {
        count[0]++;
      }
      start += length;
    }
    return counts.size();
  }
}
