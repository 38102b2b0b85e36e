package dev.densemap.bench;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Repeatable keys and query orders. */
public final class Data {
  /** Far more queries than a branch predictor can learn. */
  static final int QUERIES = 1 << 20;

  private static final class Node {}

  private record Name(int id) {}

  private Data() {}

  /** Returns a number below the bound. As with words, the n-th has about 1/n of the odds. */
  public static int skewed(SplittableRandom random, int bound) {
    return (int) Math.pow(bound, random.nextDouble()) - 1;
  }

  /** Returns a different random-looking int for each argument. */
  public static int randomInt(int i) {
    int bits = (i + 1) * 0x2C1B3C6D;
    bits = (bits ^ (bits >>> 15)) * 0x297A2D39;
    bits = (bits ^ (bits >>> 13)) * 0x7FEB352D;
    return bits ^ (bits >>> 16);
  }

  /** Returns a different random-looking long for each argument. */
  public static long randomLong(int i) {
    return new SplittableRandom(i).nextLong();
  }

  /** Builds a new object for the i-th key of a kind, with its hash code cached if it caches one. */
  @SuppressWarnings({"removal", "BoxedPrimitiveConstructor"}) // An equal key must not be the same.
  static Object key(String kind, int i) {
    return switch (kind) {
      case "string" -> hashed(word(i));
      case "Long" -> new Long(randomLong(i));
      case "Integer" -> new Integer(i);
      case "identity" -> new Node();
      case "record" -> new Name(i);
      case "list" -> List.of(i);
      default -> throw Workload.unknown("keys", kind);
    };
  }

  /** Returns a different word of 6 to 16 letters for each argument below 26 to the sixth. */
  public static String word(int i) {
    SplittableRandom random = new SplittableRandom(randomLong(i));
    char[] letters = new char[random.nextInt(6, 17)];
    // The multiplier shares no factor with 26, so the first six letters differ for each argument.
    long digits = i * 190_921_007L;
    for (int at = 0; at < letters.length; at++, digits /= 26) {
      letters[at] = (char) ('a' + (at < 6 ? digits % 26 : random.nextInt(26)));
    }
    return new String(letters);
  }

  /** Returns a resource of this module. */
  public static String text(String name) {
    try (var in = new Scanner(Data.class.getResourceAsStream("/" + name), StandardCharsets.UTF_8)) {
      return in.useDelimiter("\\A").next();
    }
  }

  /** Has the key work out its hash code, which strings and plain objects then keep. */
  static Object hashed(Object key) {
    int unused = key.hashCode();
    return key;
  }

  /** Builds keys number {@code from} up to {@code from + count}. */
  static Object[] keys(String kind, int from, int count) {
    return IntStream.range(from, from + count).mapToObj(i -> key(kind, i)).toArray();
  }

  /** Returns random numbers below the bound. */
  static int[] picks(int count, int bound) {
    return new SplittableRandom(bound).ints(count, 0, bound).toArray();
  }

  /** Returns the numbers from {@code first} up to {@code first + count}, in a random order. */
  static int[] shuffled(int first, int count) {
    return IntArrays.shuffle(IntStream.range(first, first + count).toArray(), new Random(first));
  }
}
