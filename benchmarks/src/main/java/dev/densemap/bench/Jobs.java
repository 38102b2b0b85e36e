package dev.densemap.bench;

import dev.densemap.bench.peers.Boxed;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Jobs on tables that outgrow the caches. They are too unlike each other to have a mean. */
public final class Jobs implements Benchmark {
  public static final List<Cell> CELLS =
      Cell.product("groupBy,deduplicate,hashJoin,manySmallMaps,copy 500000");

  private final Boxed peer;

  public Jobs(String table) {
    peer = Boxed.named(table);
  }

  @Override
  public Task prepare(Cell cell) {
    int size = cell.size();
    return Task.timed(
        size,
        switch (cell.word(0)) {
          case "groupBy" -> {
            Object[] rows = rows("string", size, size / 20);
            yield () -> groupBy(rows);
          }
          case "deduplicate" -> {
            Object[] rows = rows("string", size, size / 2);
            yield () -> Task.keep(peer.setOf(rows)).size();
          }
          case "hashJoin" -> {
            Object[] built = Data.keys("Long", 0, size / 5);
            Object[] rows = rows("Long", size, 2 * built.length);
            yield () -> matches(peer.mapOf(built), rows);
          }
          case "manySmallMaps" -> {
            Object[] names = Data.keys("string", 0, 1024);
            yield () -> manySmallMaps(names, size);
          }
          case "copy" -> {
            Map<Object, Object> original = peer.mapOf(Data.keys("string", 0, size));
            boolean dense = original instanceof DenseHashMap;
            yield () ->
                Task.keep(dense ? new DenseHashMap<>(original) : new HashMap<>(original)).size();
          }
          default -> throw cell.unknown();
        });
  }

  /** Each row is an object of its own, as if it had just been parsed. */
  private static Object[] rows(String kind, int count, int distinct) {
    return IntStream.of(Data.picks(count, distinct)).mapToObj(i -> Data.key(kind, i)).toArray();
  }

  @SuppressWarnings("unchecked")
  private long groupBy(Object[] rows) {
    Map<Object, Object> groups = Task.keep(peer.maps().get());
    for (Object row : rows) {
      ((List<Object>) groups.computeIfAbsent(row, key -> new ArrayList<>())).add(row);
    }
    return groups.values().stream().mapToInt(group -> ((List<?>) group).size()).max().orElse(0);
  }

  private static long matches(Map<Object, Object> built, Object[] rows) {
    long matches = 0;
    for (Object row : rows) {
      matches += built.get(row) == null ? 0 : 1;
    }
    return matches;
  }

  /** Keeps maps of 0 to 8 entries, then asks each for one key. */
  private long manySmallMaps(Object[] names, int count) {
    List<Map<Object, Object>> maps = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Map<Object, Object> map = peer.maps().get();
      for (int entry = Math.floorMod(Data.randomInt(i), 9); entry > 0; entry--) {
        map.put(names[(i + entry) & 1023], names[entry]);
      }
      maps.add(map);
    }
    long found = 0;
    for (int i = 0; i < count; i++) {
      found += maps.get(i).containsKey(names[(i + 4) & 1023]) ? 1 : 0;
    }
    return found;
  }
}
