package dev.densemap.bench;

import com.google.common.collect.Iterators;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.*;

/**
 * {@code Keys} against a copied {@code HashSet} and its bulk methods, on strings. In a lopsided
 * pair one set has a fiftieth of the other's size. Half of the smaller set is in the larger, or all
 * of it for {@code isSubset}. Where the order is free, the cheaper {@code HashSet} is copied.
 */
public class Algebra extends Workload {
  @Param({"Densemap", "HashSet"})
  public String table;

  @Param({"equal", "smallFirst", "largeFirst"})
  public String shape;

  @Param({"200", "20000"})
  public int size;

  private record Pair(
      KeySet<Object> left, KeySet<Object> right, Set<Object> first, Set<Object> second) {
    Set<Object> copy(boolean ofFirst, BiConsumer<Set<Object>, Set<Object>> change) {
      Set<Object> copy = new HashSet<>(ofFirst ? first : second);
      change.accept(copy, ofFirst ? second : first);
      return copy;
    }
  }

  /** Many pairs take turns, so that the branch predictor learns none. */
  private final List<Pair> pairs = new ArrayList<>();

  private final Iterator<Pair> turns = Iterators.cycle(pairs);
  private boolean dense;
  private boolean largeFirst;

  @Override
  void prepare(String method) {
    dense = dense(table, "HashSet");
    largeFirst = shape.equals("largeFirst");
    int smallSize = shape.equals("equal") ? size : size / 50;
    int start = size - (method.equals("isSubset") ? smallSize : smallSize / 2);
    for (int number = 0; number < Math.max(2, 20_000 / size); number++) {
      Object[] pool = Data.keys("string", 2 * size * number, 2 * size);
      int[] ids = Data.shuffled(2 * size * number + start, smallSize);
      List<Object> small = IntStream.of(ids).mapToObj(i -> pool[i % pool.length]).toList();
      List<Object> large = Arrays.asList(pool).subList(0, size);
      List<Object> first = largeFirst ? large : small;
      List<Object> second = largeFirst ? small : large;
      KeySet<Object> left = KeySet.from(first);
      pairs.add(new Pair(left, KeySet.from(second), new HashSet<>(first), new HashSet<>(second)));
    }
  }

  @Benchmark
  public Object union() {
    Pair pair = turns.next();
    return dense ? Keys.union(pair.left, pair.right).asSet() : pair.copy(largeFirst, Set::addAll);
  }

  @Benchmark
  public Object intersection() {
    Pair pair = turns.next();
    return dense
        ? Keys.intersection(pair.left, pair.right).asSet()
        : pair.copy(!largeFirst, Set::retainAll);
  }

  @Benchmark
  public Object difference() {
    Pair pair = turns.next();
    return dense ? Keys.difference(pair.left, pair.right).asSet() : pair.copy(true, Set::removeAll);
  }

  @Benchmark
  public boolean isSubset() {
    Pair pair = turns.next();
    return dense ? Keys.isSubset(pair.left, pair.right) : pair.second.containsAll(pair.first);
  }
}
