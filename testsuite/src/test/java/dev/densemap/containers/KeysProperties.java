package dev.densemap.containers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import dev.densemap.dict.KeysView;
import dev.densemap.primitive.IntSet;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** The algorithms of {@code Keys}, on every mix of containers. */
class KeysProperties {
  private static Keyed<Object> of(Subject subject, List<Integer> numbers) {
    Handle handle = subject.create();
    numbers.forEach(handle::add);
    return handle.keyed();
  }

  private static List<Object> select(Keyed<Object> from, Keyed<Object> other, boolean shared) {
    return from.stream().filter(key -> other.toList().contains(key) == shared).toList();
  }

  private static List<Object> concat(List<Object> a, List<Object> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private static List<Object> byLists(Keyed<Object> a, Keyed<Object> b) {
    List<Object> both = select(a, b, true);
    List<Object> onlyA = select(a, b, false);
    List<Object> onlyB = select(b, a, false);
    return List.of(
        concat(a.toList(), onlyB),
        both,
        onlyA,
        concat(onlyA, onlyB),
        onlyA.isEmpty(),
        onlyB.isEmpty(),
        both.isEmpty(),
        onlyA.isEmpty() && !onlyB.isEmpty(),
        onlyB.isEmpty() && !onlyA.isEmpty());
  }

  private static List<Object> answers(Keyed<Object> a, Keyed<Object> b) {
    return List.of(
        Keys.union(a, b).toList(),
        Keys.intersection(a, b).toList(),
        Keys.difference(a, b).toList(),
        Keys.symmetricDifference(a, b).toList(),
        Keys.isSubset(a, b),
        Keys.isSuperset(a, b),
        Keys.isDisjoint(a, b),
        Keys.isProperSubset(a, b),
        Keys.isProperSuperset(a, b));
  }

  /** Things that report the natural hasher, whatever their own {@code has} goes by. */
  enum Source {
    KEY_SET,
    HASH_SET,
    TREE_SET,
    IGNORING_CASE,
    WRAPPED,
    MAP_IGNORING_CASE,
    BY_IDENTITY,
    RENAMED;

    Keyed<Object> of(List<String> keys) {
      Comparator<Object> loose =
          Comparator.comparing(Object::toString, String.CASE_INSENSITIVE_ORDER);
      Set<Object> set =
          switch (this) {
            case KEY_SET -> new KeySet<>().asSet();
            case HASH_SET -> new HashSet<>();
            case TREE_SET -> new TreeSet<>();
            case IGNORING_CASE -> new TreeSet<>(loose);
            case WRAPPED -> Collections.synchronizedSet(new TreeSet<>(loose));
            case MAP_IGNORING_CASE -> Collections.newSetFromMap(new TreeMap<>(loose));
            case BY_IDENTITY -> Collections.newSetFromMap(new IdentityHashMap<>());
            case RENAMED -> new DenseHashSet<>();
          };
      keys.stream().distinct().forEach(key -> set.add(String.valueOf(key.toCharArray())));
      return Keyed.of(set);
    }
  }

  @Property(seed = "6", tries = 1500)
  void noAnswerDependsOnWhichSideIsLarger(
      @ForAll Source left, @ForAll Source right, @ForAll long seed) {
    Random random = new Random(seed);
    Keyed<Object> a = left.of(letters(random));
    Keyed<Object> b = right.of(letters(random));
    assertEquals(byLists(a, b), answers(a, b));
    List<Object> both = select(a, b, true);
    int all = a.size() + b.size() - both.size();
    assertEquals(all == 0 ? 1 : (double) both.size() / all, Keys.jaccard(a, b));
    KeySet<Object> rest = KeySet.from(a);
    rest.differenceUpdate(b);
    assertEquals(select(a, b, false), rest.toList());
    Keys.retain(a, b);
    // An IdentityHashMap changes its order on a removal.
    assertEquals(Set.copyOf(both), Set.copyOf(a.toList()));
  }

  private static List<String> letters(Random random) {
    return random
        .ints(random.nextInt(random.nextBoolean() ? 3 : 30), 0, 16)
        .mapToObj(i -> "abcdefghABCDEFGH".substring(i, i + 1))
        .toList();
  }

  @Example
  void aViewOfASortedMapIsAskedByEqualsToo() {
    Map<String, Integer> loose = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    loose.put("a", 1);
    assertEquals(KeySet.of(), Keys.intersection(KeySet.of("A"), Mapping.of(loose)));
    assertEquals(KeySet.of(), Keys.intersection(KeySet.of("A", "b"), Mapping.of(loose)));
    assertEquals(KeySet.of("a"), Keys.intersection(KeySet.of("a", 7, null), Mapping.of(loose)));
  }

  @Property(seed = "5", tries = 1500)
  void algebraMatchesListsAndKeepsTheFirstsOrder(
      @ForAll Subject left,
      @ForAll Subject right,
      @ForAll @Size(max = 14) List<@IntRange(max = 12) Integer> these,
      @ForAll @Size(max = 14) List<@IntRange(max = 12) Integer> those) {
    Keyed<Object> a = of(left, these);
    Keyed<Object> b = of(right, those).keys();
    List<Object> both = select(a, b, true);
    List<Object> onlyA = select(a, b, false);
    List<Object> onlyB = select(b, a, false);
    List<Object> expected = byLists(a, b);
    KeySet<Object> set = KeySet.from(a);
    KeysView<Object> view = Dict.fromKeys(a, 0).keys();
    assertEquals(expected, answers(a, b));
    assertEquals(
        expected,
        List.of(
            set.union(b).toList(),
            set.intersection(b).toList(),
            set.difference(b).toList(),
            set.symmetricDifference(b).toList(),
            set.isSubset(b),
            set.isSuperset(b),
            set.isDisjoint(b),
            set.isProperSubset(b),
            set.isProperSuperset(b)));
    assertEquals(
        expected,
        List.of(
            view.union(b).toList(),
            view.intersection(b).toList(),
            view.difference(b).toList(),
            view.symmetricDifference(b).toList(),
            view.isSubset(b),
            view.isSuperset(b),
            view.isDisjoint(b),
            view.isProperSubset(b),
            view.isProperSuperset(b)));
    int all = a.size() + onlyB.size();
    assertEquals(all == 0 ? 1 : (double) both.size() / all, Keys.jaccard(a, b));
    assertEquals(both, Keys.filter(a, b.asSet()::contains).toList());
    assertEquals(onlyA.size(), Keys.retain(a, b));
    assertEquals(Set.copyOf(both), a.asSet());
  }

  @Example
  void tablesInAnyTwoModesGiveResultsThatFindTheirKeys() {
    Random random = new Random(7);
    for (Mode left : Mode.of(Subject.DICT)) {
      for (Mode right : Mode.of(Subject.COUNTER)) {
        for (int[] sizes : new int[][] {{3, 40}, {40, 3}, {30, 30}}) {
          Keyed<Object> a = some(left, Subject.DICT, sizes[0], random);
          Keyed<Object> b = some(right, Subject.COUNTER, sizes[1], random);
          assertEquals(byLists(a, b), answers(a, b), left + " " + right);
          for (KeySet<Object> result :
              List.of(Keys.union(a, b), Keys.intersection(a, b), Keys.difference(a, b))) {
            assertTrue(result.stream().allMatch(result::has), left + " " + right);
          }
        }
      }
    }
  }

  private static Keyed<Object> some(Mode mode, Subject subject, int size, Random random) {
    Object[] numbers = random.ints(0, 60).distinct().limit(size).boxed().toArray();
    return mode.build(subject, numbers, (handle, number) -> handle.add((Integer) number)).keyed();
  }

  @Example
  void theFirstArgumentsHasherDecides() {
    KeySet<Object> loose =
        Keys.union(
            Support.under(Hasher.ignoreCase(), Subject.DENSE_HASH_MAP, "b", "a", "c").keyed(),
            KeySet.of("A"));
    assertSame(Hasher.ignoreCase(), loose.hasher());
    for (KeySet<Object> strict :
        List.of(KeySet.<Object>of("A", "B"), KeySet.<Object>of("A", "a", "B", "b", 7))) {
      assertEquals(List.of("b", "a"), Keys.intersection(loose, strict).toList());
      assertEquals(List.of("a", "b"), Keys.intersection(loose.reversed(), strict).toList());
      assertEquals(List.of("c"), Keys.difference(loose, strict).toList());
      assertFalse(Keys.isSubset(loose, strict) || Keys.isDisjoint(loose, strict));
    }
    assertEquals(
        List.of("b", "c", "D"),
        Keys.symmetricDifference(loose, KeySet.of("A", "a", "D", "d")).toList());
    assertEquals(1.0 / 3, Keys.jaccard(loose, KeySet.of("A", "a")));
    assertTrue(Keys.isDisjoint(KeySet.of("A"), loose));
    assertSame(Hasher.ignoreCase(), Keys.groupBy(loose, key -> 0).at(0).hasher());
  }

  @Example
  void theSmallerSideIsWalked() {
    AtomicInteger hashings = new AtomicInteger();
    Options<Integer> counting =
        Options.defaults()
            .hasher(
                Hasher.<Integer>of(
                    key -> hashings.incrementAndGet() > 0 ? key : 0, Integer::equals));
    KeySet<Integer> large = new KeySet<>(counting);
    KeySet<Integer> small = new KeySet<>(counting);
    IntStream.range(0, 10_000).forEach(large::add);
    small.update(List.of(9000, -1, 5));
    hashings.set(0);
    assertEquals(List.of(5, 9000), Keys.intersection(large, small).toList());
    assertEquals(List.of(9000, 5), Keys.intersection(small, large).toList());
    assertEquals(9998, Keys.difference(large, small).size());
    assertEquals(Keys.jaccard(large, small), Keys.jaccard(small, large));
    assertFalse(
        Keys.isDisjoint(large, small)
            || Keys.isDisjoint(small, large)
            || Keys.isSubset(large, small));
    assertTrue(hashings.get() < 40, hashings + " hashings");
  }

  @Example
  void inPlaceFormsTakeThemselvesAndTheRestSortsAndGroups() {
    KeySet<Integer> set = KeySet.of(3, 1, 2);
    assertEquals(List.of(1, 2, 3), Keys.sorted(set));
    assertEquals(List.of(3, 2, 1), Keys.sorted(IntSet.of(1, 2, 3), Comparator.reverseOrder()));
    assertEquals("{1: {3, 1}, 0: {2}}", Keys.groupBy(set, key -> key % 2).toString());
    assertEquals(set, Dict.fromKeys(List.of(1, 2, 3), 0).keys());
    assertEquals(set.hashCode(), set.reversed().hashCode());
    for (Object other : List.of(KeySet.of(1, 2), KeySet.of(1, 2, 4), Set.of(1, 2, 3))) {
      assertNotEquals(set, other);
    }
    List<BiConsumer<KeySet<Integer>, KeySet<Integer>>> calls =
        List.of(
            KeySet::update,
            KeySet::intersectionUpdate,
            KeySet::differenceUpdate,
            KeySet::symmetricDifferenceUpdate);
    List<String> results = new ArrayList<>();
    for (var call : calls) {
      KeySet<Integer> self = KeySet.of(0, 1);
      call.accept(self, self);
      KeySet<Integer> overlapping = KeySet.of(0, 1);
      call.accept(overlapping, KeySet.of(1, 2));
      results.add(self + " " + overlapping);
    }
    assertEquals(List.of("{0, 1} {0, 1, 2}", "{0, 1} {1}", "set() {0}", "set() {0, 2}"), results);
  }
}
