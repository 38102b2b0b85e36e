package dev.densemap.bench;

import dev.densemap.Lookup;
import dev.densemap.demo.Words;
import dev.densemap.dict.Counter;
import dev.densemap.util.DenseHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts the words in the JDK's class names, from ready strings and from slices of one text. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class WordCounts {
  @Param("Densemap")
  public String table;

  private String[] words;
  private String text;
  private char[] chars;
  private int[] ends;

  @Setup
  public void setUp() throws IOException {
    words = Words.ofJdkClassNames().toArray(String[]::new);
    text = String.join("", words);
    chars = text.toCharArray();
    ends = new int[words.length];
    for (int i = 0, end = 0; i < words.length; i++) {
      end += words[i].length();
      ends[i] = end;
    }
    System.gc();
  }

  @Benchmark
  public Object strings() {
    return switch (table) {
      case "Densemap" -> counterAdd();
      case "HashMap" -> hashMapMerge();
      case "fastutil" -> fastutilAddTo();
      default -> throw new IllegalArgumentException("unknown table: " + table);
    };
  }

  @Benchmark
  public Object slices() {
    return table.equals("Densemap") ? lookupOnSlices() : mergeOnSubstrings();
  }

  private Object counterAdd() {
    Counter<String> counts = new Counter<>();
    for (String word : words) {
      counts.add(word);
    }
    return counts;
  }

  private Object hashMapMerge() {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : words) {
      counts.merge(word, 1, Integer::sum);
    }
    return counts;
  }

  private Object fastutilAddTo() {
    Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
    for (String word : words) {
      counts.addTo(word, 1);
    }
    return counts;
  }

  private Object lookupOnSlices() {
    DenseHashMap<String, int[]> counts = new DenseHashMap<>();
    CharBuffer slice = CharBuffer.wrap(chars);
    int start = 0;
    for (int end : ends) {
      slice.limit(end).position(start);
      int[] count = counts.get(slice, Lookup.chars());
      if (count == null) {
        counts.put(slice.toString(), new int[] {1});
      } else {
        count[0]++;
      }
      start = end;
    }
    return counts;
  }

  private Object mergeOnSubstrings() {
    Map<String, Integer> counts = new HashMap<>();
    int start = 0;
    for (int end : ends) {
      counts.merge(text.substring(start, end), 1, Integer::sum);
      start = end;
    }
    return counts;
  }
}
