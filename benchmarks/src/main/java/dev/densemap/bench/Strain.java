package dev.densemap.bench;

import dev.densemap.bench.peers.Boxed;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** What is hard on an open-addressed map: endless removals, and keys that share hash codes. */
public final class Strain implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product(
          "churn string,Integer 12,1000,70000,700000",
          "hit,miss grid 1000,70000,700000",
          "flood string,Long,UUID,record 16384");

  private static final int BURST = 1024;

  private record Ticket(int number) implements Comparable<Ticket> {
    @Override
    public int compareTo(Ticket other) {
      return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Ticket ticket && ticket.number == number;
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private final Boxed peer;

  public Strain(String table) {
    peer = Boxed.named(table);
  }

  @Override
  public Task prepare(Cell cell) {
    return switch (cell.word(0)) {
      case "churn" -> churn(cell.word(1), cell.size());
      case "hit" -> findOnGrid(cell.size(), 0);
      case "miss" -> findOnGrid(cell.size(), cell.size());
      case "flood" -> flood(cell.word(1), cell.size());
      default -> throw cell.unknown();
    };
  }

  /** A random key leaves and another arrives. The table has turned over once before timing. */
  private Task churn(String kind, int size) {
    Object[] present = Data.keys(kind, 0, size);
    Object[] absent = Data.keys(kind, size, size);
    Map<Object, Object> map = peer.mapOf(present);
    int[] picks = Data.picks(Data.QUERIES + 1, size);
    Slices.Loop swap =
        (from, to) -> {
          int removed = 0;
          for (int i = from; i < to; i++) {
            Object leaving = present[picks[i]];
            Object coming = absent[picks[i + 1]];
            present[picks[i]] = coming;
            absent[picks[i + 1]] = leaving;
            removed += map.remove(leaving) == leaving ? 1 : 0;
            map.put(coming, coming);
          }
          return (long) removed + map.size();
        };
    LongSupplier work = Slices.rotating(Data.QUERIES, BURST, swap);
    for (int done = 0; done < size; done += BURST) {
      Task.keep(work.getAsLong());
    }
    return Task.timed(BURST, work);
  }

  /** The absent points continue the grid. At 700,000, some 27 points share each hash code. */
  private Task findOnGrid(int size, int first) {
    int side = (int) Math.ceil(Math.sqrt(size));
    Map<Object, Object> map =
        peer.mapOf(IntStream.range(0, size).mapToObj(i -> Data.point(i, side)).toArray());
    Object[] queries =
        IntStream.of(Data.picks(128 * BURST, size))
            .mapToObj(i -> Data.point(first + i, side))
            .toArray();
    return Task.timed(
        BURST, Slices.rotating(queries.length, BURST, (from, to) -> found(map, queries, from, to)));
  }

  private static long found(Map<Object, Object> map, Object[] keys, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += map.get(keys[i]) == null ? 0 : 1;
    }
    return found;
  }

  /** Puts, finds and removes keys that all have one hash code. */
  private Task flood(String kind, int size) {
    int[] order = IntStream.range(0, size).toArray();
    Data.shuffle(order, new SplittableRandom(1));
    Object[] stored = IntStream.of(order).mapToObj(i -> colliding(kind, i)).toArray();
    Object[] equal = IntStream.of(order).mapToObj(i -> colliding(kind, i)).toArray();
    return Task.timed(
        3 * size,
        () -> {
          Map<Object, Object> map = peer.mapOf(stored);
          long found = found(map, equal, 0, size);
          for (Object key : equal) {
            map.remove(key);
          }
          return found + map.size();
        });
  }

  private static Object colliding(String kind, int i) {
    return switch (kind) {
      case "string" ->
          Integer.toBinaryString(i | (1 << 16)).substring(1).replace("0", "Aa").replace("1", "BB");
      case "Long" -> Long.valueOf(((long) i << 32) | i);
      case "UUID" -> new UUID(i, i);
      default -> new Ticket(i);
    };
  }
}
