package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.OrderedContainer;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The calls that Dict, DefaultDict, KeySet and Counter share, and the set-like items view. */
class KeysFirstTest {
  private static final Options<String> LOOSE = Options.defaults().hasher(Hasher.ignoreCase());

  static Stream<Subject> subjects() {
    return Stream.of(Subject.DICT, Subject.DEFAULT_DICT, Subject.KEY_SET, Subject.COUNTER);
  }

  @SuppressWarnings("unchecked")
  private static OrderedContainer<String, ?> of(Subject subject, Object... keys) {
    return (OrderedContainer<String, ?>) Support.under(Hasher.natural(), subject, keys).storage();
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void keysMoveToEitherEndAndAreFoundFromAProbe(Subject subject) {
    OrderedContainer<String, ?> keys = of(subject, "a", "b", "c", "d");
    keys.moveToFront("c");
    keys.moveToEnd("a");
    assertEquals(List.of("c", "b", "d", "a"), keys.toList());
    fails(KeyError.class, () -> keys.moveToFront("z"), "z");
    StringBuilder probe = new StringBuilder("b");
    assertTrue(keys.has(probe, Lookup.chars()) && keys.discard(probe, Lookup.chars()));
    assertFalse(keys.has(probe, Lookup.chars()) || keys.discard(probe, Lookup.chars()));
    assertEquals(1, keys.reversed().removeIf("d"::equals));
    assertEquals(List.of("c", "a"), keys.toList());
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void aCopyUnderOtherOptionsMergesKeysAndKeepsItsClass(Subject subject) {
    OrderedContainer<String, ?> keys = of(subject, "a", "b", "A");
    OrderedContainer<String, ?> copy = keys.copy(LOOSE.expectedSize(100));
    assertEquals(List.of("a", "b"), copy.toList());
    assertEquals(LOOSE, copy.options());
    assertEquals(keys.getClass(), copy.getClass());
    assertTrue(copy.capacity() >= 100 && copy.contains("B"));
    assertEquals(3, keys.size());
  }

  @ParameterizedTest
  @MethodSource("subjects")
  void viewsAndIteratorsTakenWhileEmptyNoticeTheFirstKey(Subject subject) {
    Handle handle = subject.create();
    Iterator<Object> iterator = handle.keyed().iterator();
    Iterable<Object> view = handle.keyed().keys();
    handle.storage().pin().close();
    assertFalse(iterator.hasNext());
    handle.add(1);
    fails(ConcurrentModificationException.class, iterator::hasNext);
    fails(ConcurrentModificationException.class, iterator::next);
    assertEquals(subject.key(1), view.iterator().next());
    assertEquals(0, subject.create().size());
  }

  @Test
  void eachConstructorTakesAnExpectedSizeAndTheyHaveAUsableSupertype() {
    for (var keys :
        List.of(
            new Dict<>(50), new KeySet<>(50), new Counter<>(50), new DefaultDict<>(() -> 0, 50))) {
      assertTrue(keys.capacity() >= 50 && keys.isEmpty());
    }
    fails(IllegalArgumentException.class, () -> new KeySet<>(-1), "-1");
  }

  @Test
  void aSetPopsItsOldestAndRemovesByATest() {
    KeySet<Integer> set = IntStream.range(0, 3000).parallel().boxed().collect(KeySet.toKeySet());
    assertEquals(2997, set.removeIf(key -> key % 1000 != 1));
    assertEquals(List.of(1, 1001, 2001), List.of(set.popFirst(), set.popFirst(), set.popFirst()));
    fails(KeyError.class, set::popFirst, "popFirst()");
    set.add(1);
    fails(ConcurrentModificationException.class, () -> set.removeIf(key -> set.add(2)));
  }

  @Test
  void computeIfAbsentStoresNullAndRefusesAChangeOfKeys() {
    Dict<String, Integer> dict = new Dict<>();
    fails(
        ConcurrentModificationException.class,
        () -> dict.computeIfAbsent("a", key -> dict.set("b", 1)));
    assertNull(dict.computeIfAbsent("c", key -> null));
    assertNull(dict.computeIfAbsent("c", key -> 5));
    assertEquals("{b: 1, c: null}", dict.toString());
    assertTrue(dict.find(new StringBuilder("a"), Lookup.chars()).isEmpty());
    dict.find(new StringBuilder("c"), Lookup.chars()).orElseThrow().setValue(2);
    assertTrue(dict.values().contains(2));
  }

  @Test
  void anEmptyUpdateInsideACallbackIsNoChange() {
    for (Dict<String, Integer> dict :
        List.<Dict<String, Integer>>of(new Dict<>(), new Dict<>(100))) {
      dict.computeIfAbsent(
          "a",
          key -> {
            dict.update(Map.of());
            dict.update(Dict.of());
            dict.updateItems(List.of());
            dict.clear();
            return dict.removeIf((k, v) -> true);
          });
      assertEquals(Dict.of("a", 0), dict);
    }
  }

  @Test
  @SuppressWarnings("serial")
  void aSourceIsReadThroughItsEntrySet() {
    Map<String, Long> lazy =
        new HashMap<>() {
          @Override
          public Set<Map.Entry<String, Long>> entrySet() {
            return Map.of("a", 2L).entrySet();
          }
        };
    assertEquals(Dict.of("a", 2L), Dict.from(lazy));
    assertEquals(Counter.of("a", "a"), new Counter<>(lazy));
  }

  @Test
  void aDefaultDictWithFirstEntriesKeepsASerializableFactory() throws Exception {
    DefaultDict<String, Integer> dict =
        Support.reserialize(new DefaultDict<>(() -> 7, Map.of("a", 1)));
    assertEquals(List.of(1, 7), List.of(dict.at("a"), dict.at("b")));
    assertSame(dict.factory(), dict.copy(LOOSE).factory());
  }

  @Test
  void itemsGoByTheDictsHasherAndResultsAreCopies() {
    Dict<String, Integer> dict = Dict.of("a", 1, "b", 2).copy(LOOSE);
    assertTrue(dict.items().contains(Item.of("A", 1)));
    assertFalse(dict.items().has(Item.of("A", 2)) || dict.items().has("a"));
    assertNotEquals(dict.items(), Dict.of("a", 1, "A", 1).items());
    assertNotEquals(dict, Dict.of("a", 1, "A", 1));
    KeySet<Item<String, Integer>> union =
        dict.items().reversed().union(List.of(Item.of("A", 1), Item.of("a", 3)));
    dict.set("a", 9);
    assertEquals("{(b, 2), (a, 1), (a, 3)}", union.toString());
    assertEquals(KeySet.of(Item.of("a", 1), Item.of("a", 3), Item.of("b", 2)), union);
    assertFalse(union.has("a"));
    assertEquals(KeySet.from(dict.items()), dict.items());
    assertEquals(KeySet.from(dict.items()).hashCode(), dict.items().hashCode());
    assertEquals(
        Item.of("b", 2),
        dict.items().stream()
            .min(Item.comparingByKey(Comparator.<String>reverseOrder()))
            .orElseThrow());
    assertEquals(
        Item.of("a", 9),
        dict.items().stream()
            .min(Item.comparingByValue(Comparator.<Integer>reverseOrder()))
            .orElseThrow());
  }

  @Test
  void itemsWhoseKeyIsTheirValueDoNotCollide() {
    Dict<Integer, Integer> same =
        IntStream.range(0, 2000).boxed().collect(Dict.toDict(i -> i, i -> i));
    assertTrue(same.items().union(List.of()).stats().longestProbe() < 50);
  }

  /** A key that shares its hash with all others, and counts its comparisons. */
  private record Twin(int id, AtomicLong comparisons) implements Comparable<Twin> {
    @Override
    public int compareTo(Twin other) {
      comparisons.incrementAndGet();
      return Integer.compare(id, other.id);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Twin twin && compareTo(twin) == 0;
    }

    @Override
    public int hashCode() {
      return 1;
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void bulkCallsOnCollidingKeysTakeNLogNComparisons(Subject subject) {
    for (Hasher<Object> hasher : List.<Hasher<Object>>of(Hasher.by(key -> key), Hasher.natural())) {
      // Under the natural hasher, DenseHashSet leaves it to the list, as the JDK's sets do.
      if (hasher != Hasher.natural() || !subject.name().startsWith("DENSE")) {
        long few = bulkComparisons(subject, hasher, 1000);
        long many = bulkComparisons(subject, hasher, 4000);
        // Four times the keys cost 4.8 times as much at n log n, and 16 times if quadratic.
        assertTrue(many < 6 * few, few + " comparisons, then " + many);
      }
    }
  }

  private static long bulkComparisons(Subject subject, Hasher<Object> hasher, int size) {
    AtomicLong comparisons = new AtomicLong();
    List<Twin> keys = IntStream.range(0, size).mapToObj(id -> new Twin(id, comparisons)).toList();
    Handle handle = Support.under(hasher, subject, keys.toArray());
    comparisons.set(0);
    assertEquals(handle.set(), handle.copy().set());
    handle.set().retainAll(keys.subList(0, size * 3 / 4));
    if (subject.isMap()) {
      handle.map().entrySet().retainAll(new ArrayList<>(handle.map().entrySet()));
    }
    handle.set().removeAll(keys.subList(0, size / 4));
    assertEquals(size / 2, handle.size());
    return comparisons.get();
  }
}
