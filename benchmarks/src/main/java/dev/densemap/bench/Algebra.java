package dev.densemap.bench;

import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * {@code Keys} against a copied {@code HashSet} and its bulk methods, on strings. In a lopsided
 * pair one set has a fiftieth of the other's size. Half of the smaller set is in the larger, or all
 * of it for {@code isSubset}.
 */
public final class Algebra implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product(
          "union,intersection,difference equal,smallFirst,largeFirst 200,20000",
          "isSubset equal,smallFirst 200,20000");

  private final boolean dense;

  public Algebra(String table) {
    dense = table.equals("Densemap");
  }

  @Override
  public Task prepare(Cell cell) {
    // Many pairs take turns, so that the branch predictor learns none.
    List<LongSupplier> pairs =
        IntStream.range(0, Math.max(2, 20_000 / cell.size())).mapToObj(i -> pair(cell, i)).toList();
    return Task.timed(pairs.size(), () -> pairs.stream().mapToLong(LongSupplier::getAsLong).sum());
  }

  private LongSupplier pair(Cell cell, int number) {
    int size = cell.size();
    int smallSize = cell.word(1).equals("equal") ? size : size / 50;
    Object[] pool = Data.keys("string", 2 * size * number, 2 * size);
    int start = size - (cell.word(0).equals("isSubset") ? smallSize : smallSize / 2);
    int[] order = IntStream.range(start, start + smallSize).toArray();
    Data.shuffle(order, new SplittableRandom(number));
    List<Object> small = IntStream.of(order).mapToObj(i -> pool[i]).toList();
    List<Object> large = Arrays.asList(pool).subList(0, size);
    boolean largeFirst = cell.word(1).equals("largeFirst");
    List<Object> first = largeFirst ? large : small;
    List<Object> second = largeFirst ? small : large;
    return dense
        ? keys(cell, KeySet.of(first.toArray()), KeySet.of(second.toArray()))
        : hashSets(cell, new HashSet<>(first), new HashSet<>(second));
  }

  private static LongSupplier keys(Cell cell, KeySet<Object> first, KeySet<Object> second) {
    return switch (cell.word(0)) {
      case "union" -> () -> Task.keep(Keys.union(first, second)).size();
      case "intersection" -> () -> Task.keep(Keys.intersection(first, second)).size();
      case "difference" -> () -> Task.keep(Keys.difference(first, second)).size();
      case "isSubset" -> () -> Keys.isSubset(first, second) ? 1 : 0;
      default -> throw cell.unknown();
    };
  }

  /** Where the order is free, the set that is cheaper to start from is the one copied. */
  private static LongSupplier hashSets(Cell cell, Set<Object> first, Set<Object> second) {
    Set<Object> small = first.size() <= second.size() ? first : second;
    Set<Object> large = small == first ? second : first;
    return switch (cell.word(0)) {
      case "union" -> onCopy(large, copy -> copy.addAll(small));
      case "intersection" -> onCopy(small, copy -> copy.retainAll(large));
      case "difference" -> onCopy(first, copy -> copy.removeAll(second));
      case "isSubset" -> () -> second.containsAll(first) ? 1 : 0;
      default -> throw cell.unknown();
    };
  }

  private static LongSupplier onCopy(Set<Object> original, Consumer<Set<Object>> change) {
    return () -> {
      Set<Object> copy = Task.keep(new HashSet<>(original));
      change.accept(copy);
      return copy.size();
    };
  }
}
