package dev.densemap.bench;

import static dev.densemap.bench.Population.Kind.IDENTITY;
import static dev.densemap.bench.Population.Kind.INTEGER;
import static dev.densemap.bench.Population.Kind.LIST;
import static dev.densemap.bench.Population.Kind.LONG;
import static dev.densemap.bench.Population.Kind.RECORD;
import static dev.densemap.bench.Population.Kind.STRING;

import dev.densemap.bench.Population.Kind;
import dev.densemap.bench.peers.Boxed;
import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * The operations of {@link Mix}, on many maps and sets with different keys.
 *
 * <p>Maps and sets have loops of their own, so that each call site sees one class of table, as most
 * do in a program. No call site knows the class of its keys.
 */
public final class Everyday implements Benchmark {
  /** {@code hit} asks with the stored key. {@code iterateShared} is outside the weighted mean. */
  public static final List<Cell> CELLS =
      Cell.product(
          "map hit,hitEqual 3,6,12,40,400,20000",
          "map miss,build,iterate,iterateShared 0,3,6,12,40,400,20000",
          "set hit,hitEqual 3,6,12,40,400,20000",
          "set miss,build,iterate 0,3,6,12,40,400,20000");

  /** The last has no equal keys, so {@code hitEqual} leaves it out. */
  private static final List<Kind> TIMED = List.of(STRING, STRING, INTEGER, IDENTITY);

  private static final List<Kind> REHEARSED =
      List.of(STRING, INTEGER, STRING, LONG, STRING, RECORD, LIST, IDENTITY);

  /** More queries, and more keys to build from, than a branch predictor can learn. */
  private static final int SCRIPT = 1 << 17;

  private static final Object VALUE = new Object();

  private final Supplier<Map<Object, Object>> newMap;
  private final Supplier<Set<Object>> newSet;
  private final boolean fastutil;

  public Everyday(String table) {
    fastutil = table.equals("fastutil");
    newMap = Boxed.named(table).maps();
    newSet = Boxed.named(table).sets();
    rehearse();
  }

  /**
   * Gives the JIT a program's profile, whichever cells are then timed: short bursts of every cell,
   * each as often as the mix has it, with six classes of key.
   */
  private void rehearse() {
    List<Task> tasks = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    for (int size : Mix.SIZES) {
      Population keys = new Population(REHEARSED, size, Math.min(64 * size, 2048));
      for (Cell cell : CELLS) {
        if (cell.size() == size) {
          Task task = task(cell, keys, 64, 1024);
          tasks.add(task);
          chances.add(4 * Mix.weight(cell) / task.operations());
        }
      }
    }
    IdentityHashMap<Object, Object> byIdentity = new IdentityHashMap<>();
    byIdentity.put(1, 2);
    byIdentity.put(3, 4);
    List<Map<Object, Object>> strangers = List.of(Map.of(1, 2, 3, 4), byIdentity);
    SplittableRandom random = new SplittableRandom(1);
    long sum = 0;
    for (int round = 0; round < 4000; round++) {
      for (int i = 0; i < tasks.size(); i++) {
        sum += random.nextDouble() < chances.get(i) ? tasks.get(i).work().getAsLong() : 0;
        sum += i % 8 == 0 ? visitShared(strangers.get(i / 8 % 2)) : 0;
      }
    }
    Task.keep(sum);
  }

  @Override
  public Task prepare(Cell cell) {
    int size = cell.size();
    // At most 512 tables are read, so that the small ones are in the cache, as a program's are.
    int entries = cell.word(1).equals("build") ? SCRIPT / 2 : Math.min(512 * size, 8192);
    return task(cell, new Population(TIMED, size, size == 0 ? 512 : entries), 1024, SCRIPT);
  }

  /** One call makes about {@code burst} operations with each class of key in turn. */
  private Task task(Cell cell, Population keys, int burst, int length) {
    boolean maps = cell.word(0).equals("map");
    String operation = cell.word(1);
    if (operation.equals("build")) {
      return Task.timed(
          keys.tables * Math.max(1, cell.size()), () -> buildAll(keys.stored, maps, burst));
    }
    Object[] tables = new Object[keys.tables];
    for (int i = 0; i < tables.length; i++) {
      tables[i] = maps ? buildMap(keys.stored[i]) : buildSet(keys.stored[i]);
    }
    boolean iterates = operation.startsWith("iterate");
    int steps = iterates ? cell.size() + 1 : 1;
    int run = Math.max(1, burst / steps);
    int blocks = operation.equals("hitEqual") ? keys.blocks - 1 : keys.blocks;
    Object[][] pools =
        operation.equals("hit")
            ? keys.stored
            : operation.equals("hitEqual") ? keys.equal : keys.absent;
    int calls = Math.max(1, length / blocks / run);
    Object[] targets =
        maps ? new Map<?, ?>[calls * blocks * run] : new Set<?>[calls * blocks * run];
    Object[] queries = new Object[targets.length];
    SplittableRandom random = new SplittableRandom(cell.size());
    for (int i = 0; i < targets.length; i++) {
      int table = keys.pick(i / run % blocks, random);
      targets[i] = tables[table];
      queries[i] = pools[table][random.nextInt(pools[table].length)];
    }
    Slices.Loop loop =
        switch (cell.word(0) + " " + (iterates ? operation : "find")) {
          case "map find" -> (from, to) -> get((Map<?, ?>[]) targets, queries, from, to);
          case "set find" -> (from, to) -> contains((Set<?>[]) targets, queries, from, to);
          case "map iterate" -> (from, to) -> iterate((Map<?, ?>[]) targets, from, to);
          case "set iterate" -> (from, to) -> iterate((Set<?>[]) targets, from, to);
          case "map iterateShared" -> (from, to) -> iterateShared((Map<?, ?>[]) targets, from, to);
          default -> throw cell.unknown();
        };
    return Task.timed(blocks * run * steps, Slices.rotating(targets.length, blocks * run, loop));
  }

  private long buildAll(Object[][] keys, boolean maps, int burst) {
    Slices.Loop loop =
        maps ? (from, to) -> buildMaps(keys, from, to) : (from, to) -> buildSets(keys, from, to);
    return Slices.all(keys.length, Math.max(1, burst / (keys[0].length + 1)), loop);
  }

  private long buildMaps(Object[][] keys, int from, int to) {
    Object[] built = Task.keep(new Object[to - from]);
    long entries = 0;
    for (int i = from; i < to; i++) {
      Map<Object, Object> map = buildMap(keys[i]);
      built[i - from] = map;
      entries += map.size();
    }
    return entries;
  }

  private long buildSets(Object[][] keys, int from, int to) {
    Object[] built = Task.keep(new Object[to - from]);
    long entries = 0;
    for (int i = from; i < to; i++) {
      Set<Object> set = buildSet(keys[i]);
      built[i - from] = set;
      entries += set.size();
    }
    return entries;
  }

  private Map<Object, Object> buildMap(Object[] keys) {
    Map<Object, Object> map = newMap.get();
    for (Object key : keys) {
      map.put(key, VALUE);
    }
    return map;
  }

  private Set<Object> buildSet(Object[] keys) {
    Set<Object> set = newSet.get();
    for (Object key : keys) {
      set.add(key);
    }
    return set;
  }

  private static long get(Map<?, ?>[] maps, Object[] keys, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += maps[i].get(keys[i]) == VALUE ? 1 : 0;
    }
    return found;
  }

  private static long contains(Set<?>[] sets, Object[] keys, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += sets[i].contains(keys[i]) ? 1 : 0;
    }
    return found;
  }

  private long iterate(Map<?, ?>[] maps, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      for (var entries = entries(maps[i]); entries.hasNext(); ) {
        Map.Entry<?, ?> entry = entries.next();
        seen += entry.getKey() != entry.getValue() ? 1 : 0;
      }
    }
    return seen;
  }

  /** fastutil's best idiom is an iterator that reuses one entry. */
  private Iterator<? extends Map.Entry<?, ?>> entries(Map<?, ?> map) {
    return fastutil
        ? ((Object2ObjectLinkedOpenHashMap<?, ?>) map).object2ObjectEntrySet().fastIterator()
        : map.entrySet().iterator();
  }

  private static long iterate(Set<?>[] sets, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      for (Object key : sets[i]) {
        seen += key != VALUE ? 1 : 0;
      }
    }
    return seen;
  }

  private static long iterateShared(Map<?, ?>[] maps, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      seen += visitShared(maps[i]);
    }
    return seen;
  }

  /** This loop has seen three classes of map, so the JIT inlines none of its calls. */
  private static int visitShared(Map<?, ?> map) {
    int seen = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      seen += entry.getKey() != entry.getValue() ? 1 : 0;
    }
    return seen;
  }
}
