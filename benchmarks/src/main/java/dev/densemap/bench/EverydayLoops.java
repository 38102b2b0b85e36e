package dev.densemap.bench;

import it.unimi.dsi.fastutil.objects.Object2ObjectMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/**
 * The loops of {@link Everyday}. Maps and sets have loops of their own, so that each call site sees
 * one class of table, as most do in a program. No call site knows the class of its keys.
 */
final class EverydayLoops {
  private static final List<String> REHEARSED =
      List.of("string", "Integer", "string", "Long", "string", "record", "list", "identity");

  private static final String METHODS =
      "mapHit mapHitEqual mapMiss mapBuild mapIterate mapIterateInCaller mapIterateRareValue"
          + " mapIterateShared setHit setHitEqual setMiss setBuild setIterate";

  private final Boxed peer;
  private Object[] built = {};
  private int visited;

  EverydayLoops(Boxed peer) {
    this.peer = peer;
  }

  /**
   * Gives the JIT a program's profile, whichever loop is then timed: short bursts of every loop,
   * each as often as the mix has it, with six classes of key. Like a program, it starts on empty
   * maps, so the JIT first meets the body of a loop as code that never runs.
   */
  void rehearse() {
    List<LongSupplier> scripts = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    for (int size : Mix.SIZES) {
      // A table of 2,000 entries takes the same paths as a larger one.
      Population keys = new Population(REHEARSED, Math.min(size, 2000), Math.min(64 * size, 2048));
      int operations = Math.max(512, REHEARSED.size() * keys.size);
      for (String method : METHODS.split(" ", -1)) {
        if (Mix.weight(method, size) > 0) {
          scripts.add(script(method, keys, 64, operations));
          chances.add(4 * Mix.weight(method, size) / operations);
        }
      }
    }
    Map<?, ?>[] empty = new Map<?, ?>[64];
    Arrays.setAll(empty, i -> peer.maps().get());
    for (int round = 0; round < 20_000; round++) {
      iterateInCaller(empty, 0, empty.length);
    }
    Map<?, ?>[] others = {Map.of(1, 2, 3, 4), new TreeMap<>(Map.of(1, 2, 3, 4))};
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      for (int i = 0; i < scripts.size(); i++) {
        if (random.nextDouble() < chances.get(i)) {
          Slices.repeat(1, scripts.get(i));
        }
        if (i % 16 == 0) {
          iterateShared(others, 0, others.length);
        }
      }
    }
  }

  /** Returns so many operations on random tables. Each class of key has a burst in its turn. */
  LongSupplier script(String method, Population keys, int burst, int operations) {
    boolean builds = method.endsWith("Build");
    boolean asks = !builds && !method.contains("Iterate");
    int perTable = asks ? 1 : Math.max(1, keys.size);
    int run = Math.max(1, burst / perTable);
    int[] picks =
        keys.picks(operations / perTable, run, keys.blocks - (method.endsWith("Equal") ? 1 : 0));
    Object[][] toAdd = new Object[builds ? picks.length : 0][];
    Arrays.setAll(toAdd, i -> keys.stored[i % keys.tables]);
    Object[] queries = asks ? keys.queries(method, picks) : new Object[0];
    Map<?, ?>[] maps = new Map<?, ?>[!builds && method.startsWith("map") ? picks.length : 0];
    Set<?>[] sets = new Set<?>[!builds && method.startsWith("set") ? picks.length : 0];
    if (!builds) {
      Object[] tables = new Object[keys.tables];
      Arrays.setAll(
          tables, i -> maps.length > 0 ? peer.mapOf(keys.stored[i]) : peer.setOf(keys.stored[i]));
      Object[] targets = maps.length > 0 ? maps : sets;
      Arrays.setAll(targets, i -> tables[picks[i]]);
    }
    Slices.Loop loop =
        switch (method) {
          case "mapHit", "mapHitEqual", "mapMiss" -> (from, to) -> get(maps, queries, from, to);
          case "setHit", "setHitEqual", "setMiss" -> (from, to) -> has(sets, queries, from, to);
          case "mapBuild" -> (from, to) -> buildMaps(toAdd, from, to);
          case "setBuild" -> (from, to) -> buildSets(toAdd, from, to);
          case "mapIterate" -> (from, to) -> iterate(maps, from, to);
          case "setIterate" -> (from, to) -> iterate(sets, from, to);
          case "mapIterateInCaller" -> (from, to) -> iterateInCaller(maps, from, to);
          case "mapIterateRareValue" -> (from, to) -> iterateRareValue(maps, from, to);
          case "mapIterateShared" -> (from, to) -> iterateShared(maps, from, to);
          default -> throw Workload.unknown("method", method);
        };
    return () -> Slices.all(picks.length, run, loop);
  }

  /** The tables are kept for a moment, or the JIT would not have to make them. */
  private long buildMaps(Object[][] keys, int from, int to) {
    built = new Object[to - from];
    for (int i = from; i < to; i++) {
      built[i - from] = peer.mapOf(keys[i]);
    }
    return ((Map<?, ?>) built[0]).size();
  }

  private long buildSets(Object[][] keys, int from, int to) {
    built = new Object[to - from];
    for (int i = from; i < to; i++) {
      built[i - from] = peer.setOf(keys[i]);
    }
    return ((Set<?>) built[0]).size();
  }

  private static long get(Map<?, ?>[] maps, Object[] keys, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += maps[i].get(keys[i]) == Boxed.VALUE ? 1 : 0;
    }
    return found;
  }

  private static long has(Set<?>[] sets, Object[] keys, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      found += sets[i].contains(keys[i]) ? 1 : 0;
    }
    return found;
  }

  private static long iterate(Set<?>[] sets, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      for (Object key : sets[i]) {
        seen += key != Boxed.VALUE ? 1 : 0;
      }
    }
    return seen;
  }

  private long iterate(Map<?, ?>[] maps, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      for (Map.Entry<?, ?> entry : peer.fastutil() ? reused(maps[i]) : maps[i].entrySet()) {
        seen += entry.getKey() != entry.getValue() ? 1 : 0;
      }
    }
    return seen;
  }

  private long iterateInCaller(Map<?, ?>[] maps, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      seen += visit(maps[i]);
    }
    return seen;
  }

  private int visit(Map<?, ?> map) {
    int seen = 0;
    for (Map.Entry<?, ?> entry : peer.fastutil() ? reused(map) : map.entrySet()) {
      seen += entry.getKey() != entry.getValue() ? 1 : 0;
    }
    return seen;
  }

  private long iterateRareValue(Map<?, ?>[] maps, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      seen += visitRareValue(maps[i]);
    }
    return seen;
  }

  private int visitRareValue(Map<?, ?> map) {
    int seen = 0;
    int count = visited;
    for (Map.Entry<?, ?> entry : peer.fastutil() ? reused(map) : map.entrySet()) {
      seen += entry.getKey() != Boxed.VALUE ? 1 : 0;
      if ((++count & 0xFFFF) == 0) {
        seen += entry.getValue() != Boxed.VALUE ? 1 : 0;
      }
    }
    visited = count;
    return seen;
  }

  private static long iterateShared(Map<?, ?>[] maps, int from, int to) {
    int seen = 0;
    for (int i = from; i < to; i++) {
      for (Map.Entry<?, ?> entry : maps[i].entrySet()) {
        seen += entry.getKey() != entry.getValue() ? 1 : 0;
      }
    }
    return seen;
  }

  /** fastutil's best idiom is an iterator that reuses one entry. */
  private static Iterable<? extends Map.Entry<?, ?>> reused(Map<?, ?> map) {
    return Object2ObjectMaps.fastIterable((Object2ObjectMap<?, ?>) map);
  }
}
