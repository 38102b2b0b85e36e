package dev.densemap.containers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntSet;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds for a container holds through its views, and for the other containers. */
class EveryViewTest {
  private static final Options<String> IGNORE_CASE = Options.defaults().hasher(Hasher.ignoreCase());

  private static List<Map<String, Integer>> maps(Options<String> options, Map<String, Integer> of) {
    List<Map<String, Integer>> maps =
        List.of(
            new DenseHashMap<>(options),
            new DenseHashMap<String, Integer>(options).reversed(),
            new Dict<String, Integer>(options).asMap(),
            new ObjectIntMap<>(options).asMap());
    maps.forEach(map -> map.putAll(of));
    return maps;
  }

  @Test
  void twoKeysOfOneSideNeverStandForOneOfTheOther() {
    for (var loose : maps(IGNORE_CASE, Map.of("a", 1, "b", 1))) {
      for (var twins : maps(Options.defaults(), Map.of("a", 1, "A", 1))) {
        assertNotEquals(loose, twins);
        assertNotEquals(twins, loose);
        assertNotEquals(loose.keySet(), twins.keySet());
        assertNotEquals(twins.keySet(), loose.keySet());
        assertNotEquals(loose.entrySet(), twins.entrySet());
        assertNotEquals(twins.entrySet(), loose.entrySet());
      }
      assertEquals(loose, Map.of("A", 1, "B", 1));
    }
  }

  @Test
  void equalKeysThatAreKeptApartNeverStandForTwo() {
    Options<String> identity = Options.defaults().hasher(Hasher.identity());
    for (var twins : maps(identity, Map.of("a", 1))) {
      twins.put(new String(new char[] {'a'}), 1);
      for (var plain : maps(Options.defaults(), Map.of("a", 1, "b", 1))) {
        assertNotEquals(plain, twins);
        assertNotEquals(twins, plain);
        assertNotEquals(plain.keySet(), twins.keySet());
        assertNotEquals(plain.entrySet(), twins.entrySet());
      }
    }
  }

  @Test
  void anEntryTakenFromAnEndIsDetached() {
    List<Function<DenseHashMap<String, Integer>, Map.Entry<String, Integer>>> takers =
        List.of(
            map -> map.sequencedEntrySet().removeFirst(),
            map -> map.sequencedEntrySet().removeLast(),
            map -> map.sequencedEntrySet().reversed().removeFirst(),
            map -> map.reversed().sequencedEntrySet().removeLast(),
            DenseHashMap::pollFirstEntry,
            map -> map.extract("a"));
    for (var taker : takers) {
      DenseHashMap<String, Integer> map = new DenseHashMap<>(Map.of("a", 1));
      Map.Entry<String, Integer> taken = taker.apply(map);
      map.put("a", 9);
      assertEquals(Map.entry("a", 1), taken);
    }
  }

  @Test
  @Metered
  void aSmallSideDoesNotPayForALargeOne() {
    Dict<Integer, Integer> large = new Dict<>();
    IntStream.range(0, 20_000).forEach(key -> large.set(key, 1));
    IntIntMap unboxed = new IntIntMap(large.asMap());
    for (Set<Integer> many :
        List.of(
            large.asSet(),
            unboxed.asMap().keySet(),
            new DenseHashSet<>(large.asSet()),
            new HashSet<>(large.asSet()))) {
      for (Set<Integer> few : List.of(IntSet.of(-1, 7).asSet(), KeySet.of(-1, 7).asSet())) {
        Meter.assertAtMost(2000, () -> assertTrue(few.removeAll(many)));
        assertEquals(Set.of(-1), few);
      }
    }
    Dict<Integer, Integer> small = Dict.of(-1, 1, 7, 1, 8, 2);
    Counter<Integer> counts = Counter.from(large);
    Meter.assertAtMost(
        5000,
        () -> {
          assertEquals(List.of(Item.of(7, 1)), small.items().intersection(large.items()).toList());
          assertEquals(2, small.items().difference(large.items()).size());
          assertFalse(small.items().isSubset(large.items()));
          assertFalse(small.items().isDisjoint(large.items()));
          assertEquals(Counter.of(7, 8), Counter.from(small).intersection(counts));
          assertTrue(small.asMap().entrySet().removeAll(unboxed.asMap().entrySet()));
        });
    assertEquals(Dict.of(-1, 1, 8, 2), small);
  }

  @Test
  void removeAllNeverDependsOnWhichSideIsLarger() {
    for (List<String> keys : List.of(List.of("a"), List.of("a", "x", "y"))) {
      Set<String> loose = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      loose.addAll(keys);
      assertFalse(KeySet.of("A", "b").asSet().removeAll(loose));
      assertFalse(
          KeySet.of("A", "b").asSet().removeAll(KeySet.from(keys).copy(IGNORE_CASE).asSet()));

      Map<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      sorted.putAll(Map.of("A", 1, "b", 1));
      assertTrue(Mapping.of(sorted).asSet().removeAll(new HashSet<>(keys)));
      assertEquals(Map.of("b", 1), sorted);
    }
  }

  @Test
  void everyContainerReadsASourceThroughItsEntrySet() {
    Map<Integer, Integer> lazy =
        new HashMap<>() {
          @Override
          public int size() {
            return 1;
          }

          @Override
          public Set<Map.Entry<Integer, Integer>> entrySet() {
            return Set.of(Map.entry(7, 3));
          }
        };
    Dict<Integer, Integer> bean = new Dict<>();
    bean.setContents(lazy);
    assertEquals(Dict.of(7, 3), bean);
    assertEquals(3, new IntIntMap(lazy).at(7));
    assertEquals(3, new ObjectIntMap<>(lazy).at(7));
    assertEquals(3, Counter.from(Mapping.of(lazy)).count(7));
  }
}
