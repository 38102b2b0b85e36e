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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.*;

/** The demo's races on real words. One operation counts the whole text, in a new table. */
@OutputTimeUnit(MILLISECONDS)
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
  private long distinct;
  private String text = "";
  private char[] chars = {};
  private int[] ends = {};

  @Override
  void prepare(String method) throws IOException {
    dense = dense(table, "HashMap");
    List<String> read =
        file.isEmpty() ? Words.ofJdkClassNames() : Files.readAllLines(Path.of(file));
    words = read.toArray(String[]::new);
    if (method.equals("pairs")) {
      Map<String, Integer> known = new TreeMap<>();
      ids =
          read.stream().mapToInt(word -> known.computeIfAbsent(word, w -> known.size())).toArray();
      distinct = known.size();
    } else if (method.equals("slices")) {
      text = String.join("", words);
      chars = text.toCharArray();
      ends = new int[words.length + 1];
      Arrays.setAll(ends, i -> i == 0 ? 0 : ends[i - 1] + words[i - 1].length());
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

  /** Counts neighbouring words, under a {@code long} made so that {@code Long} hashes it well. */
  @Benchmark
  public Object pairs() {
    if (dense) {
      LongIntMap counts = new LongIntMap();
      for (int i = 1; i < ids.length; i++) {
        counts.addTo(ids[i - 1] * distinct + ids[i], 1);
      }
      return counts;
    }
    Map<Long, Integer> counts = new HashMap<>();
    for (int i = 1; i < ids.length; i++) {
      counts.merge(ids[i - 1] * distinct + ids[i], 1, Integer::sum);
    }
    return counts;
  }

  /** Counts slices of one text in {@code int[]}s: through a {@code Lookup}, or as substrings. */
  @Benchmark
  public Object slices() {
    Map<String, int[]> counts = dense ? new DenseHashMap<>() : new HashMap<>();
    CharBuffer slice = CharBuffer.wrap(chars);
    for (int i = 1; i < ends.length; i++) {
      String word = dense ? "" : text.substring(ends[i - 1], ends[i]);
      int[] count =
          counts instanceof DenseHashMap<String, int[]> ours
              ? ours.get(slice.limit(ends[i]).position(ends[i - 1]), Lookup.chars())
              : counts.get(word);
      if (count == null) {
        counts.put(dense ? slice.toString() : word, new int[] {1});
      } else {
        count[0]++;
      }
    }
    return counts;
  }
}
