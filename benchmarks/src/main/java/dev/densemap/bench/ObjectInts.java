package dev.densemap.bench;

import dev.densemap.primitive.ObjectIntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Maps from objects to {@code int}. Every key in a script is an object of its own, as if parsed.
 */
public final class ObjectInts implements Benchmark {
  public static final List<Cell> CELLS = Cell.product("count,hit,miss string,Long 100,5000,200000");

  private static final int BURST = 4096;

  /** How often counting meets each key, on average. */
  private static final int REPEATS = 4;

  private final boolean dense;

  public ObjectInts(String table) {
    dense = table.equals("Densemap");
  }

  @Override
  public Task prepare(Cell cell) {
    int size = cell.size();
    IntFunction<Object> key = i -> Data.key(cell.word(1), i);
    if (cell.word(0).equals("count")) {
      int draws = REPEATS * size;
      int length = draws * Math.max(1, 32 * BURST / draws);
      Object[] script = IntStream.of(Data.picks(length, size)).mapToObj(key).toArray();
      Slices.Loop tally =
          (start, end) -> {
            Object table = Task.keep(create());
            return Slices.all(draws, (from, to) -> add(table, script, start + from, start + to));
          };
      return Task.timed(draws, Slices.rotating(length, draws, tally));
    }
    Object table = create();
    Task.keep(add(table, Data.keys(cell.word(1), 0, size), 0, size));
    int first = cell.word(0).equals("hit") ? 0 : size;
    Object[] script =
        IntStream.of(Data.picks(32 * BURST, size)).map(i -> first + i).mapToObj(key).toArray();
    return Task.timed(
        BURST, Slices.rotating(script.length, BURST, (from, to) -> get(table, script, from, to)));
  }

  private Object create() {
    return dense ? new ObjectIntMap<>() : new Object2IntOpenHashMap<>();
  }

  @SuppressWarnings("unchecked")
  private static long add(Object table, Object[] keys, int from, int to) {
    if (table instanceof ObjectIntMap<?> ours) {
      for (int i = from; i < to; i++) {
        ((ObjectIntMap<Object>) ours).addTo(keys[i], 1);
      }
      return ours.size();
    }
    Object2IntOpenHashMap<Object> theirs = (Object2IntOpenHashMap<Object>) table;
    for (int i = from; i < to; i++) {
      theirs.addTo(keys[i], 1);
    }
    return theirs.size();
  }

  private static long get(Object table, Object[] keys, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum +=
          table instanceof ObjectIntMap<?> ours
              ? ours.get(keys[i], 0)
              : ((Object2IntOpenHashMap<?>) table).getInt(keys[i]);
    }
    return sum;
  }
}
