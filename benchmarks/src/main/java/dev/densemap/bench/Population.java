package dev.densemap.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The keys of many tables of one size. The tables form equal blocks, each of one class of key. */
final class Population {
  final int size;
  final int blocks;
  final int tables;

  /** For each table: its keys, equal copies of them, and as many keys that it lacks. */
  final Object[][] stored;

  private final Object[][] equal;
  private final Object[][] absent;

  /** Makes about as many tables as hold these entries between them, and one in each block. */
  Population(List<String> kinds, int size, int entries) {
    this.size = size;
    blocks = kinds.size();
    tables = blocks * Math.max(1, entries / Math.max(size, 1) / blocks);
    stored = new Object[tables][];
    equal = new Object[tables][];
    absent = new Object[tables][];
    SplittableRandom random = new SplittableRandom(size);
    for (int table = 0; table < tables; table++) {
      String kind = kinds.get(table * blocks / tables);
      int[] ids = Data.shuffled(random.nextInt(1 << 20), size + Math.max(size, 4));
      stored[table] = keys(kind, ids, 0, size);
      equal[table] = kind.equals("identity") ? stored[table] : keys(kind, ids, 0, size);
      absent[table] = keys(kind, ids, size, ids.length);
    }
  }

  /** Returns random tables, in runs that go round the first so many blocks. */
  int[] picks(int count, int run, int blocksUsed) {
    int perBlock = tables / blocks;
    int[] picks = Data.picks(count, perBlock);
    Arrays.setAll(picks, i -> picks[i] + i / run % blocksUsed * perBlock);
    return picks;
  }

  /** Returns a random key for each of these tables, of the sort that the method asks for. */
  Object[] queries(String method, int[] picks) {
    Object[][] pools = method.endsWith("Hit") ? stored : method.endsWith("Miss") ? absent : equal;
    if (pools[0].length == 0) {
      throw new IllegalArgumentException("size is 0, but a hit needs a key");
    }
    SplittableRandom random = new SplittableRandom(-1);
    Object[] queries = new Object[picks.length];
    Arrays.setAll(queries, i -> pools[picks[i]][random.nextInt(pools[0].length)]);
    return queries;
  }

  private static Object[] keys(String kind, int[] ids, int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> Data.hashed(Data.key(kind, ids[i]))).toArray();
  }
}
