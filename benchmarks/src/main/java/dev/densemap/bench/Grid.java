package dev.densemap.bench;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.*;

/** Finds the points of a grid. At 700,000, some 27 of them share each hash code. */
@OperationsPerInvocation(Grid.BURST)
public class Grid extends Workload {
  static final int BURST = 1024;

  /** A key with the generated {@code hashCode}. */
  private record Point(int x, int y) {}

  @Param({"Densemap", "HashMap"})
  public String table;

  @Param({"1000", "70000", "700000"})
  public int size;

  @Override
  void prepare(String method) {
    int side = (int) Math.ceil(Math.sqrt(size));
    IntFunction<Object> point = i -> new Point(i / side, i % side);
    Map<?, ?> map = Boxed.named(table).mapOf(IntStream.range(0, size).mapToObj(point).toArray());
    int first = method.equals("hit") ? 0 : size;
    Object[] queries =
        IntStream.of(Data.picks(128 * BURST, size)).map(i -> first + i).mapToObj(point).toArray();
    next = Slices.rotating(queries.length, BURST, (from, to) -> Jobs.found(map, queries, from, to));
  }

  @Benchmark
  public long hit() {
    return next.getAsLong();
  }

  /** The absent points continue the grid. */
  @Benchmark
  public long miss() {
    return next.getAsLong();
  }
}
