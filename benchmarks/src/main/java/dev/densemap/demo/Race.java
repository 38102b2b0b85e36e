package dev.densemap.demo;

import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Times the counting of words in both maps. Each has a loop of its own, as it would in a program: a
 * shared one would be compiled for both at once, and favour whichever the JIT inlined first.
 */
public final class Race {
  /** Nanoseconds for each word. */
  record Times(double dense, double jdk) {}

  private static final long NANOS = 3_000_000_000L;
  private static final int MIN_ROUNDS = 4;
  private static final int MAX_ROUNDS = 1000;

  /** A short text is counted many times in a turn, to outweigh the reading of the clock. */
  private static final int WORDS_IN_A_TURN = 10_000;

  private Race() {}

  public static Map<String, Integer> countInDenseHashMap(String[] words) {
    Map<String, Integer> dense = new DenseHashMap<>();
    for (String word : words) {
      dense.merge(word, 1, Integer::sum);
    }
    return dense;
  }

  public static Map<String, Integer> countInHashMap(String[] words) {
    Map<String, Integer> jdk = new HashMap<>();
    for (String word : words) {
      jdk.merge(word, 1, Integer::sum);
    }
    return jdk;
  }

  /** The maps take turns, and each starts every other round. */
  static Times run(String[] words) {
    List<Double> dense = new ArrayList<>();
    List<Double> jdk = new ArrayList<>();
    long start = System.nanoTime();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (round >= MIN_ROUNDS && System.nanoTime() - start > NANOS) {
        break;
      }
      for (boolean ours : List.of(round % 2 == 0, round % 2 != 0)) {
        (ours ? dense : jdk).add(turn(words, ours));
      }
    }
    return new Times(warmMedian(dense), warmMedian(jdk));
  }

  private static double turn(String[] words, boolean dense) {
    Object[] counts = new Object[Math.max(1, WORDS_IN_A_TURN / words.length)];
    long start = System.nanoTime();
    for (int i = 0; i < counts.length; i++) {
      counts[i] = dense ? countInDenseHashMap(words) : countInHashMap(words);
    }
    return (double) (System.nanoTime() - start) / counts.length / words.length;
  }

  /** The earlier half of the turns is the warm-up. */
  private static double warmMedian(List<Double> turns) {
    List<Double> warm = turns.stream().skip(turns.size() / 2).sorted().toList();
    return warm.get(warm.size() / 2);
  }
}
