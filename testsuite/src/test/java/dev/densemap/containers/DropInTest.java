package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.dict.Dict;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.ClassLayout;

/** The corners in which programs lean on how the JDK's classes behave. */
class DropInTest {
  private static final Options<String> IGNORE_CASE = Options.defaults().hasher(Hasher.ignoreCase());

  @Test
  void theMapAndTheSetHaveOneFieldOfTheirOwn() {
    assertEquals(24, ClassLayout.parseClass(DenseHashMap.class).instanceSize());
    assertEquals(16, ClassLayout.parseClass(DenseHashSet.class).instanceSize());
  }

  @Test
  void aLazySourceIsReadThroughItsOverrides() {
    Map<String, Integer> lazy =
        new HashMap<>() {
          @Override
          public int size() {
            return 1;
          }

          @Override
          public Set<Map.Entry<String, Integer>> entrySet() {
            return Set.of(Map.entry("a", 1));
          }
        };
    assertEquals("{a=1}", new DenseHashMap<>(lazy).toString());
    for (boolean accessOrder : new boolean[] {false, true}) {
      Map<String, Integer> map = new DenseHashMap<>(0, 0.5f, accessOrder);
      map.putAll(lazy);
      assertEquals("{a=1}", map.toString());
    }
    Set<String> lazySet =
        new HashSet<>() {
          @Override
          public Iterator<String> iterator() {
            return List.of("a").iterator();
          }
        };
    assertEquals("[a]", new DenseHashSet<>(lazySet).toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100})
  void theJdksWaysToCopyHashAfresh(int count) {
    DenseHashMap<List<Integer>, Integer> map = new DenseHashMap<>();
    IntStream.range(0, count).forEach(i -> map.put(new ArrayList<>(List.of(i)), i));
    DenseHashSet<List<Integer>> set = new DenseHashSet<>(map.keySet());
    set.getFirst().set(0, -1);
    set.getLast().set(0, 1);

    DenseHashMap<List<Integer>, Integer> putInto = new DenseHashMap<>();
    putInto.putAll(map);
    DenseHashMap<List<Integer>, Integer> putOver = new DenseHashMap<>(Map.of(List.of(-1), 7));
    putOver.putAll(map);
    for (var copy : List.of(new DenseHashMap<>(map), map.clone(), putInto, putOver)) {
      assertEquals(new HashMap<>(map), copy);
      Internals.check(copy);
    }
    DenseHashSet<List<Integer>> addedTo = new DenseHashSet<>();
    assertTrue(addedTo.addAll(set));
    assertFalse(addedTo.addAll(set));
    for (var copy : List.of(new DenseHashSet<>(set), set.clone(), addedTo)) {
      assertEquals(new HashSet<>(set), copy);
      Internals.check(copy);
    }
  }

  @Test
  void aSetsConstructorGoesThroughAdd() {
    class LowerCase extends DenseHashSet<String> {
      private static final long serialVersionUID = 1;

      LowerCase(Collection<String> words) {
        super(words);
      }

      @Override
      public boolean add(String word) {
        return super.add(word.toLowerCase(Locale.ROOT));
      }
    }
    assertEquals("[ab]", new LowerCase(List.of("Ab")).toString());
    assertEquals("[ab]", new LowerCase(new DenseHashSet<>(List.of("Ab", "AB"))).toString());
  }

  @Test
  void twoOfTheirKeysNeverStandForOneOfOurs() {
    DenseHashMap<String, Integer> loose = new DenseHashMap<>(IGNORE_CASE);
    loose.putAll(Map.of("a", 1, "b", 1));
    DenseHashSet<String> looseSet = new DenseHashSet<>(IGNORE_CASE);
    looseSet.addAll(loose.keySet());
    Dict<String, Integer> looseDict = new Dict<>(IGNORE_CASE);
    looseDict.asMap().putAll(loose);
    DenseHashMap<String, Integer> twins = new DenseHashMap<>(Map.of("a", 1, "A", 1));

    assertNotEquals(loose, Map.of("a", 1, "A", 1));
    assertNotEquals(loose.reversed(), twins);
    assertNotEquals(twins, loose);
    assertNotEquals(twins, looseDict.asMap());
    assertNotEquals(loose.keySet(), twins.keySet());
    assertNotEquals(loose.entrySet(), twins.entrySet());
    assertNotEquals(looseSet, twins.keySet());
    assertNotEquals(looseSet.reversed(), twins.keySet());
    assertNotEquals(loose, Map.of("a", 1));
    assertEquals(loose, Map.of("A", 1, "B", 1));
    assertEquals(looseSet, Set.of("A", "B"));
  }

  @Test
  void aSubclassKeepsItsHasherAndShrinksInBulkRemovals() {
    DenseHashSet<String> set = new DenseHashSet<>(IGNORE_CASE.shrinkWhenSparse(true)) {};
    IntStream.range(0, 1000).forEach(i -> set.add("k" + i));
    assertTrue(set.removeIf(key -> key.length() > 2));
    assertTrue(set.capacity() < 100);
    assertTrue(set.retainAll(List.of("K1", "K2")));
    assertTrue(set.removeAll(List.of("K1", "K7", "K8")));
    assertEquals(List.of("k2"), set.stream().toList());
  }

  @Test
  void anIteratorOfAnEmptyContainerFailsFast() {
    DenseHashMap<String, Integer> map = DenseHashMap.newHashMap(4);
    DenseHashSet<String> set = DenseHashSet.newHashSet(4);
    List<Iterator<?>> open = List.of(map.keySet().iterator(), set.iterator());
    fails(
        ConcurrentModificationException.class,
        () -> map.computeIfAbsent("a", k -> map.put("b", 1)));
    set.add("a");
    open.forEach(iterator -> fails(ConcurrentModificationException.class, iterator::next));
    assertEquals(Map.of(), DenseHashMap.newLinkedHashMap(4));
    assertEquals(Set.of(), DenseHashSet.newLinkedHashSet(4));
    fails(IllegalArgumentException.class, () -> DenseHashMap.newHashMap(-1), "-1");
  }

  /** Keys with one hash, whose comparison throws once a shared budget is spent. */
  private record Touchy(int id, AtomicInteger budget) implements Comparable<Touchy> {
    @Override
    public int compareTo(Touchy other) {
      if (budget.getAndDecrement() <= 0) {
        throw new IllegalStateException("spent");
      }
      return Integer.compare(id, other.id);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Touchy that && id == that.id;
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  @Test
  void aMergeThatThrowsLeavesEachEntryInOneTable() {
    for (int allowed = 0; allowed < 60; allowed++) {
      AtomicInteger budget = new AtomicInteger(Integer.MAX_VALUE);
      DenseHashMap<Touchy, Integer> target = new DenseHashMap<>();
      DenseHashMap<Touchy, Integer> source = new DenseHashMap<>();
      IntStream.range(0, 80)
          .forEach(i -> (i % 2 == 0 ? target : source).put(new Touchy(i, budget), i));
      DenseHashSet<Touchy> targetSet = new DenseHashSet<>(target.keySet());
      DenseHashSet<Touchy> sourceSet = new DenseHashSet<>(source.keySet());
      budget.set(allowed);
      fails(IllegalStateException.class, () -> target.merge(source), "spent");
      budget.set(allowed);
      fails(IllegalStateException.class, () -> targetSet.merge(sourceSet), "spent");
      budget.set(Integer.MAX_VALUE);
      for (int i = 0; i < 80; i++) {
        Touchy key = new Touchy(i, budget);
        assertEquals(1, target.count(key) + source.count(key));
        assertEquals(1, targetSet.count(key) + sourceSet.count(key));
      }
    }
  }
}
