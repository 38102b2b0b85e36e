package dev.densemap.bench;

import dev.densemap.bench.peers.IntPeer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The eleven int-to-int workloads of ExcaliburHash's published suite. No table is presized. */
public final class IntWorkloads implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product(
          "makeEmpty,makeSingle,clearAndInsertSequential,insertClearInsert,insertAndRemove,"
              + "countRepeats10,countRepeats50,searchPresent,searchAbsent,insertRandom,"
              + "insertFewKeysOften");

  private static final int MILLION = 1_000_000;
  private static final int TABLES = 1024;
  private static final int SEARCHES = 10;

  private final IntPeer<Object> peer;
  private final int[] random = IntStream.range(0, MILLION).map(Data::randomInt).toArray();

  public IntWorkloads(String table) {
    peer = IntPeer.named(table);
  }

  @Override
  public Task prepare(Cell cell) {
    return switch (cell.word(0)) {
      case "makeEmpty" -> Task.timed(TABLES, this::makeEmpty);
      case "makeSingle" ->
          Task.timed(TABLES, Slices.rotating(256 * TABLES, TABLES, this::makeSingle));
      case "clearAndInsertSequential" -> {
        int[] keys = IntStream.range(1, 600_000).toArray();
        Object table = peer.create();
        yield Task.timed(keys.length, () -> digest(insertAll(cleared(table), keys), keys));
      }
      case "insertClearInsert" ->
          Task.timed(2 * MILLION, () -> digest(insertAll(cleared(filled(random)), random), random));
      case "insertAndRemove" -> Task.timed(2 * MILLION, this::insertAndRemove);
      case "countRepeats10" -> count(10);
      case "countRepeats50" -> count(50);
      case "searchPresent" -> search(0);
      case "searchAbsent" -> search(MILLION);
      case "insertRandom" -> insert(random);
      case "insertFewKeysOften" -> {
        int[] keys = IntStream.range(0, 100 * 32_767).map(i -> random[i % 100]).toArray();
        Data.shuffle(keys, new SplittableRandom(1));
        yield insert(keys);
      }
      default -> throw cell.unknown();
    };
  }

  private long makeEmpty() {
    Object[] made = Task.keep(new Object[TABLES]);
    long sizes = 0;
    for (int i = 0; i < TABLES; i++) {
      Object table = peer.create();
      sizes += peer.size(table);
      made[i] = table;
    }
    return sizes;
  }

  private long makeSingle(int from, int to) {
    Object[] made = Task.keep(new Object[TABLES]);
    long sizes = 0;
    for (int i = from; i < to; i++) {
      Object table = peer.create();
      peer.insert(table, random[i], i);
      sizes += peer.size(table);
      made[i - from] = table;
    }
    return sizes;
  }

  private Task insert(int[] keys) {
    return Task.timed(keys.length, () -> digest(filled(keys), keys));
  }

  private long insertAndRemove() {
    Object table = filled(random);
    return digest(table, random)
        + Slices.all(MILLION, (from, to) -> remove(table, from, to))
        + digest(table, random);
  }

  private Task count(int percentRepeated) {
    SplittableRandom dice = new SplittableRandom(percentRepeated);
    int[] keys = new int[MILLION];
    for (int i = 0, distinct = 0; i < MILLION; i++) {
      boolean repeat = distinct > 0 && dice.nextInt(100) < percentRepeated;
      keys[i] = random[repeat ? dice.nextInt(distinct) : distinct++];
    }
    return Task.timed(
        MILLION,
        () -> {
          Object table = peer.create();
          Slices.all(MILLION, (from, to) -> increment(table, keys, from, to));
          return digest(table, keys);
        });
  }

  /** Fills a table, and searches it ten times as often. */
  private Task search(int offset) {
    int[] queries =
        IntStream.of(Data.picks(MILLION, MILLION)).map(i -> Data.randomInt(i + offset)).toArray();
    return Task.timed(
        (1 + SEARCHES) * MILLION,
        () -> {
          Object table = filled(random);
          long sum = 0;
          for (int pass = 0; pass < SEARCHES; pass++) {
            sum += Slices.all(MILLION, (from, to) -> get(table, queries, from, to));
          }
          return sum;
        });
  }

  private Object cleared(Object table) {
    peer.clear(table);
    return table;
  }

  private Object filled(int[] keys) {
    return insertAll(peer.create(), keys);
  }

  private Object insertAll(Object table, int[] keys) {
    Slices.all(keys.length, (from, to) -> insertSlice(table, keys, from, to));
    return table;
  }

  private long insertSlice(Object table, int[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      peer.insert(table, keys[i], i);
    }
    return 0;
  }

  private long increment(Object table, int[] keys, int from, int to) {
    for (int i = from; i < to; i++) {
      peer.increment(table, keys[i]);
    }
    return 0;
  }

  private long remove(Object table, int from, int to) {
    for (int i = from; i < to; i++) {
      peer.remove(table, random[i]);
    }
    return 0;
  }

  private long get(Object table, int[] keys, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += peer.get(table, keys[i]);
    }
    return sum;
  }

  /** Digests the size and a few values. */
  private long digest(Object table, int[] keys) {
    return 31L * peer.size(table) + get(table, keys, 0, 100);
  }
}
