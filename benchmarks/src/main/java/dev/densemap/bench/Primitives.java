package dev.densemap.bench;

import dev.densemap.bench.peers.IntPeer;
import dev.densemap.bench.peers.LongPeer;
import dev.densemap.bench.peers.Peer;
import dev.densemap.demo.Footprint;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;

/** Unboxed maps on keys as programs have them. A JVM sees one width of key, and every pattern. */
public final class Primitives implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product(
          "long,int random,sequential,packed,strided,timestamps"
              + " build,hit,miss,halfHits,count,churn 5000,900000");

  /** More keys, and more queries, than a branch predictor can learn. */
  private static final int SCRIPT = 1 << 18;

  private static final int BURST = 1 << 13;

  /** How often counting meets each key, on average. */
  private static final int REPEATS = 4;

  private final String name;

  public Primitives(String table) {
    name = table;
  }

  @Override
  public Task prepare(Cell cell) {
    boolean wide = cell.word(0).equals("long");
    int size = cell.size();
    // Each run of `size` keys in the pool makes a table of the pattern.
    long[] pool = new long[size * Math.max(2, SCRIPT / size)];
    Arrays.setAll(pool, pattern(cell, wide));
    Work work = new Work(wide ? LongPeer.named(name) : IntPeer.named(name), pool, size);
    return switch (cell.word(2)) {
      case "build" -> work.build();
      case "hit" -> work.find(0, size);
      case "miss" -> work.find(size, 2 * size);
      case "halfHits" -> work.find(0, 2 * size);
      case "count" -> work.count();
      case "churn" -> work.churn();
      default -> throw cell.unknown();
    };
  }

  /** Returns distinct keys, for arguments that come in order. */
  private static IntToLongFunction pattern(Cell cell, boolean wide) {
    int side = (int) Math.sqrt(cell.size());
    SplittableRandom random = new SplittableRandom(1);
    long[] clock = {wide ? 1_700_000_000_000L : 1_700_000_000L};
    return switch (cell.word(1)) {
      case "random" -> i -> wide ? random.nextLong() : Data.randomInt(i);
      case "sequential" -> i -> i + 1L;
      case "packed" -> i -> ((long) (i / side) << (wide ? 32 : 16)) | (i % side);
      case "strided" -> i -> wide ? 0x7F00_0000_0000L + 4096L * i : 1024L * i;
      case "timestamps" -> i -> clock[0] += random.nextInt(1, wide ? 2000 : 100);
      default -> throw cell.unknown();
    };
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Work(Peer<Object> peer, long[] pool, int size) {
    Task build() {
      LongSupplier work =
          Slices.rotating(pool.length, size, (from, to) -> peer.size(Task.keep(filled(from))));
      return Task.timed(size, work).withBytes(() -> Footprint.of(filled(0)));
    }

    Task find(int first, int end) {
      Object table = filled(0);
      SplittableRandom random = new SplittableRandom(size);
      long[] queries = new long[size < SCRIPT ? SCRIPT : Data.QUERIES];
      Arrays.setAll(queries, i -> pool[random.nextInt(first, end)]);
      return Task.timed(
          BURST,
          Slices.rotating(queries.length, BURST, (from, to) -> get(table, queries, from, to)));
    }

    /** Each call counts other keys, into a new table. */
    Task count() {
      int draws = REPEATS * size;
      SplittableRandom random = new SplittableRandom(size);
      long[] script = new long[draws * Math.max(1, SCRIPT / draws)];
      Arrays.setAll(script, i -> pool[i / draws * size + random.nextInt(size)]);
      Slices.Loop tally =
          (start, end) -> {
            Object table = Task.keep(peer.create());
            Slices.all(draws, (from, to) -> increment(table, script, start + from, start + to));
            return peer.size(table) + peer.get(table, script[start]);
          };
      return Task.timed(draws, Slices.rotating(script.length, draws, tally));
    }

    /** The oldest key leaves as the next arrives. The table has turned over once before timing. */
    Task churn() {
      Object table = filled(0);
      int burst = 1000;
      LongSupplier work = Slices.rotating(pool.length, burst, (from, to) -> slide(table, from, to));
      for (int done = 0; done < size; done += burst) {
        Task.keep(work.getAsLong());
      }
      return Task.timed(burst, work);
    }

    private Object filled(int start) {
      Object table = peer.create();
      Slices.all(size, (from, to) -> put(table, start + from, start + to));
      return table;
    }

    private long put(Object table, int from, int to) {
      for (int i = from; i < to; i++) {
        peer.put(table, pool[i], i);
      }
      return 0;
    }

    private long get(Object table, long[] keys, int from, int to) {
      long sum = 0;
      for (int i = from; i < to; i++) {
        sum += peer.get(table, keys[i]);
      }
      return sum;
    }

    private long increment(Object table, long[] keys, int from, int to) {
      for (int i = from; i < to; i++) {
        peer.increment(table, keys[i]);
      }
      return 0;
    }

    private long slide(Object table, int from, int to) {
      int ahead = (from + size) % pool.length - from;
      for (int i = from; i < to; i++) {
        peer.remove(table, pool[i]);
        peer.put(table, pool[i + ahead], i);
      }
      return peer.size(table) + peer.get(table, pool[from + ahead]);
    }
  }
}
