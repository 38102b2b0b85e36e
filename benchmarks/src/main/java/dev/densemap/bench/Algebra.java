package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/**
 * {@code Keys} against a copied {@code HashSet} and its bulk methods, on strings. In a lopsided
 * pair one set has a fiftieth of the other's size. Half of the smaller set is in the larger, or all
 * of it for {@code isSubset}. Where the order is free, the cheaper {@code HashSet} is copied.
 */
@Warmup(iterations = 3, time = 120, timeUnit = MILLISECONDS)
public class Algebra extends Workload {
  @Param({"Densemap", "HashSet"})
  public String table;

  @Param({"equal", "smallFirst", "largeFirst"})
  public String shape;

  @Param({"200", "20000"})
  public int size;

  private record Pair(
      KeySet<Object> left, KeySet<Object> right, Set<Object> first, Set<Object> second) {}

  /** Many pairs take turns, so that the branch predictor learns none. */
  private final List<Pair> pairs = new ArrayList<>();

  private int turn;
  private boolean dense;
  private boolean largeFirst;

  @Override
  void prepare(String method) {
    dense = table.equals("Densemap");
    largeFirst = shape.equals("largeFirst");
    int smallSize = shape.equals("equal") ? size : size / 50;
    int start = size - (method.equals("isSubset") ? smallSize : smallSize / 2);
    for (int number = 0; number < Math.max(2, 20_000 / size); number++) {
      Object[] pool = Data.keys("string", 2 * size * number, 2 * size);
      int[] order = IntStream.range(start, start + smallSize).toArray();
      Data.shuffle(order, new SplittableRandom(number));
      List<Object> small = IntStream.of(order).mapToObj(i -> pool[i]).toList();
      List<Object> large = Arrays.asList(pool).subList(0, size);
      List<Object> first = largeFirst ? large : small;
      List<Object> second = largeFirst ? small : large;
      pairs.add(
          new Pair(
              KeySet.of(first.toArray()),
              KeySet.of(second.toArray()),
              new HashSet<>(first),
              new HashSet<>(second)));
    }
  }

  @Benchmark
  public Object union() {
    Pair pair = next();
    if (dense) {
      return Keys.union(pair.left, pair.right).asSet();
    }
    Set<Object> copy = new HashSet<>(largeFirst ? pair.first : pair.second);
    copy.addAll(largeFirst ? pair.second : pair.first);
    return copy;
  }

  @Benchmark
  public Object intersection() {
    Pair pair = next();
    if (dense) {
      return Keys.intersection(pair.left, pair.right).asSet();
    }
    Set<Object> copy = new HashSet<>(largeFirst ? pair.second : pair.first);
    copy.retainAll(largeFirst ? pair.first : pair.second);
    return copy;
  }

  @Benchmark
  public Object difference() {
    Pair pair = next();
    if (dense) {
      return Keys.difference(pair.left, pair.right).asSet();
    }
    Set<Object> copy = new HashSet<>(pair.first);
    copy.removeAll(pair.second);
    return copy;
  }

  @Benchmark
  public boolean isSubset() {
    Pair pair = next();
    return dense ? Keys.isSubset(pair.left, pair.right) : pair.second.containsAll(pair.first);
  }

  private Pair next() {
    turn = turn + 1 == pairs.size() ? 0 : turn + 1;
    return pairs.get(turn);
  }
}
