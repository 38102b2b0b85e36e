package dev.densemap.bench;

import dev.densemap.Lookup;
import dev.densemap.demo.Race;
import dev.densemap.demo.Words;
import dev.densemap.dict.Counter;
import dev.densemap.util.DenseHashMap;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Counts the demo's words. {@code merge} is the demo's own loop, and {@code counter} sets {@code
 * Counter.add} against it. {@code slices} reads from one text: both maps count in an {@code int[]},
 * and differ only in a {@code Lookup} against a substring.
 */
public final class WordCounts implements Benchmark {
  public static final List<Cell> CELLS = Cell.product("merge,counter,slices");

  private final boolean dense;
  private final String[] words = Words.ofJdkClassNames().toArray(String[]::new);
  private final String text = String.join("", words);
  private final char[] chars = text.toCharArray();
  private final int[] lengths = Stream.of(words).mapToInt(String::length).toArray();

  public WordCounts(String table) throws IOException {
    dense = table.equals("Densemap");
  }

  @Override
  public Task prepare(Cell cell) {
    return Task.timed(
        words.length,
        switch (cell.word(0)) {
          case "merge" -> this::merge;
          case "counter" -> dense ? this::add : this::merge;
          case "slices" -> dense ? this::lookUpSlices : this::lookUpSubstrings;
          default -> throw cell.unknown();
        });
  }

  private long merge() {
    Map<String, Integer> counts =
        Task.keep(dense ? Race.countInDenseHashMap(words) : Race.countInHashMap(words));
    return (long) counts.size() + counts.getOrDefault("map", 0);
  }

  private long add() {
    Counter<String> counts = Task.keep(new Counter<>());
    for (String word : words) {
      counts.add(word);
    }
    return counts.size() + counts.count("map");
  }

  private long lookUpSlices() {
    DenseHashMap<String, int[]> counts = Task.keep(new DenseHashMap<>());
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

  private long lookUpSubstrings() {
    Map<String, int[]> counts = Task.keep(new HashMap<>());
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
