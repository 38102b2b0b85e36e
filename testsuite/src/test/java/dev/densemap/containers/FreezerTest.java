package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Mapping;
import dev.densemap.dict.Dict;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;

/** {@link Freezer}: what it shares, how much it remembers, and trees. */
class FreezerTest {
  private final Freezer freezer = new Freezer();

  private static Map<Object, Object> mapOf(Object... keys) {
    Map<Object, Object> map = new LinkedHashMap<>();
    Arrays.stream(keys).forEach(key -> map.put(key, map.size()));
    return map;
  }

  private FrozenKeySet<Object> keysOf(Object... keys) {
    return freezer.freeze(mapOf(keys)).keys();
  }

  private FrozenKeySet<Object> keysUnder(Hasher<?> hasher, Object... keys) {
    return freezer.freeze(Support.under(hasher, Subject.DENSE_HASH_MAP, keys).map()).keys();
  }

  private static String fresh(String text) {
    return String.valueOf(text.toCharArray());
  }

  @Test
  void theSameKeysInTheSameOrderShareOneKeySet() {
    List<List<Object>> shapes =
        List.of(
            List.of(),
            List.of("a"),
            List.of("a", "b"),
            List.of("b", "a"),
            List.of("Aa"),
            List.of("BB"),
            List.of(0),
            Arrays.asList((Object) null),
            List.of(0L),
            List.of(0, 0L));
    List<FrozenKeySet<Object>> first = shapes.stream().map(keys -> keysOf(keys.toArray())).toList();
    for (int i = 0; i < shapes.size(); i++) {
      assertEquals(shapes.get(i), first.get(i).toList());
      assertSame(first.get(i), keysOf(shapes.get(i).toArray()));
      assertSame(first.get(i), keysOf(shapes.get(i).toArray()));
    }
    assertSame(first.get(2), keysOf(fresh("a"), fresh("b")));
    assertSame(first.get(2), freezer.freeze(new TreeMap<>(mapOf("b", "a"))).keys());
    assertEquals(shapes.size(), freezer.keySets());
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // Its subclass makes equal keys of two classes.
  void sharingNeverChangesAKeyOrAHasher() {
    assertEquals("{id}", keysUnder(Hasher.ignoreCase(), "id").toString());
    assertEquals("{ID}", keysUnder(Hasher.ignoreCase(), "ID").toString());
    assertSame(keysUnder(Hasher.ignoreCase(), "ID"), keysUnder(Hasher.ignoreCase(), fresh("ID")));
    assertEquals(Hasher.natural(), keysOf("ID").hasher());
    for (String key : List.of(fresh("k"), fresh("k"))) {
      assertTrue(keysUnder(Hasher.identity(), key).has(key));
    }
    assertSame(keysUnder(Hasher.bytes(), new byte[2]), keysUnder(Hasher.bytes(), new byte[2]));
    for (Date key : List.of(new Date(0), new java.sql.Date(0))) {
      assertSame(key, keysOf(key).keyAt(0));
    }
  }

  @Test
  void keysThatAreDistinctOnlyToTheSourceAreRefusedByName() {
    var twins = new IdentityHashMap<String, Integer>();
    twins.put(fresh("oak"), 1);
    assertEquals(1, freezer.freeze(twins).at("oak"));
    twins.put(fresh("oak"), 2);
    fails(IllegalArgumentException.class, () -> freezer.freeze(twins), "oak");
    fails(IllegalArgumentException.class, () -> freezer.freezeTree(List.of(twins)), "oak");
    fails(IllegalArgumentException.class, () -> FrozenDict.from(twins), "oak");
    fails(IllegalArgumentException.class, () -> FrozenDict.from(Mapping.of(twins)), "oak");
    assertEquals(1, freezer.keySets());
    assertEquals(2, keysUnder(Hasher.identity(), twins.keySet().toArray()).size());
  }

  @Test
  void theEntriesCountThoughTheSizeSaysOtherwise() {
    for (int claimed : new int[] {0, 2, 9}) {
      Map<Object, Object> racing =
          new LinkedHashMap<>(mapOf(1, 2, 3, 4)) {
            @Override
            public int size() {
              return claimed;
            }
          };
      assertEquals("{1: 0, 2: 1, 3: 2, 4: 3}", freezer.freeze(racing).toString());
    }
  }

  @Test
  void pastItsLimitOnKeySetsItStillFreezesAndStillSharesWhatItKnows() {
    for (int limit : new int[] {0, 3}) {
      Freezer small = new Freezer(limit);
      for (int key = 0; key < 6; key++) {
        FrozenDict<Object, Object> frozen = small.freeze(mapOf(key));
        assertEquals(mapOf(key), frozen.asMap());
        assertEquals(key < limit, frozen.keys() == small.freeze(mapOf(key)).keys());
      }
      assertEquals(limit, small.keySets());
    }
    FrozenKeySet<Object> known = keysOf("known");
    IntStream.range(0, 5000).forEach(this::keysOf);
    assertEquals(4096, freezer.keySets());
    assertSame(known, keysOf("known"));
    fails(IllegalArgumentException.class, () -> new Freezer(-1), "maxKeySets", "-1");
  }

  @Test
  void pastItsLimitOnKeysItKeepsNothingOfAMap() {
    Object[] most = IntStream.range(0, (1 << 18) - 2).boxed().toArray();
    assertSame(keysOf(most), keysOf(most));
    assertNotSame(keysOf("a", "b", "c"), keysOf("a", "b", "c"));
    assertSame(keysOf("a", "b"), keysOf("a", "b"));
    assertEquals(2, freezer.keySets());

    Freezer small = new Freezer(1);
    small.freeze(Map.of("key", new byte[100_000]));
    small.freezeTree(List.of(mapOf(IntStream.range(0, 10_000).boxed().toArray())));
    assertTrue(GraphLayout.parseInstance(small).totalSize() < 5000);
  }

  @Test
  void manyKeySetsWithOneHashAreToldApartInFewComparisons() {
    int[] comparisons = {0};
    class Counting implements Hasher<Object> {
      @Override
      public int hash(Object key) {
        return key.hashCode();
      }

      @Override
      public boolean equal(Object a, Object b) {
        return a.equals(b);
      }

      @Override
      public boolean equals(Object other) {
        comparisons[0]++;
        return other == this;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    Hasher<Object> hasher = new Counting();
    List<Object> first = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      first.add(keysUnder(hasher, Support.collidingString(i), 1, null, Set.of()));
    }
    for (int i = 0; i < 2000; i++) {
      assertSame(first.get(i), keysUnder(hasher, Support.collidingString(i), 1, null, Set.of()));
    }
    assertTrue(comparisons[0] < 100 * 2000, comparisons[0] + " comparisons");
  }

  @Test
  void aTreeIsCopiedAllTheWayDownAndItsMapsShareKeys() {
    List<Object> inner = new ArrayList<>(Arrays.asList(1, null, true, mapOf("x", "y")));
    Map<String, Object> tree = new HashMap<>(Map.of("list", inner, "map", mapOf("x", "y")));
    String text = tree.toString();
    Map<?, ?> frozen = (Map<?, ?>) freezer.freezeTree(tree);
    assertEquals(List.of(tree, frozen), List.of(frozen, tree));
    assertEquals(tree.hashCode(), frozen.hashCode());
    inner.clear();
    assertEquals(text, frozen.toString());
    List<?> list = (List<?>) frozen.get("list");
    for (Object map : List.of(list.get(3), frozen.get("map"))) {
      assertSame(keysOf("x", "y"), FrozenDict.from((Map<?, ?>) map).keys());
      fails(UnsupportedOperationException.class, ((Map<?, ?>) map)::clear);
    }
    assertSame(list, freezer.freezeTree(list));
  }

  @Test
  void aMappingBecomesAMapAndAllElseStays() {
    assertNull(freezer.freezeTree(null));
    for (Object leaf : List.of("text", 1.5, new int[1], Set.of(List.of()))) {
      assertSame(leaf, freezer.freezeTree(leaf));
    }
    List<Object> mutable = new ArrayList<>();
    assertSame(mutable, freezer.freeze(Map.of("a", mutable)).at("a"));
    for (Object tree : List.of(Dict.of("a", mutable), Dict.of("a", mutable).freeze().asMap())) {
      Map<?, ?> frozen = (Map<?, ?>) freezer.freezeTree(tree);
      assertEquals(Map.of("a", List.of()), frozen);
      assertNotSame(mutable, frozen.get("a"));
    }
    List<?>[] narrow = {new ArrayList<>(List.of(1))};
    assertEquals(List.of(List.of(1)), freezer.freezeTree(Arrays.asList(narrow)));
    assertEquals(ArrayList.class, narrow[0].getClass());
  }

  private static Object nested(int depth) {
    Object tree = "leaf";
    for (int level = 0; level < depth; level++) {
      tree = level % 2 == 0 ? List.of(tree) : Map.of("in", tree);
    }
    return tree;
  }

  @Test
  void nestingHasALimitAndNeedsNoStack() throws Exception {
    FutureTask<Object> deepest = new FutureTask<>(() -> freezer.freezeTree(nested(1000)));
    freezer.freezeTree(nested(2));
    new Thread(null, deepest, "with a small stack", 1).start();
    assertEquals(nested(1000), deepest.get());
    for (int depth : new int[] {1001, 100_000}) {
      Object tree = nested(depth);
      fails(IllegalArgumentException.class, () -> freezer.freezeTree(tree), "1001", "most 1000");
    }
  }

  @Test
  void aCycleIsRefusedAndLeavesTheFreezerUsable() {
    List<Object> list = new ArrayList<>();
    list.add(Map.of("back", list));
    fails(IllegalArgumentException.class, () -> freezer.freezeTree(list), "cycle", "ArrayList");
    Dict<String, Object> dict = new Dict<>();
    dict.set("self", dict);
    fails(IllegalArgumentException.class, () -> freezer.freezeTree(List.of(dict)), "cycle");
    assertEquals(nested(3), freezer.freezeTree(nested(3)));
  }

  @Test
  void aPartThatOccursOftenIsNoCycleAndIsNotFrozenEachTime() {
    Object tree = "leaf";
    for (int level = 0; level < 60; level++) {
      tree = Collections.nCopies(2, tree);
    }
    Object frozen = freezer.freezeTree(tree);
    for (int level = 0; level < 60; level++) {
      frozen = ((List<?>) frozen).get(1);
    }
    assertEquals("leaf", frozen);
  }
}
