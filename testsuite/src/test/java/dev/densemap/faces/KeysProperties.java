package dev.densemap.faces;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.Options;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import dev.densemap.primitive.IntSet;
import dev.densemap.suite.Calls;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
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
    List<Object> expected =
        List.of(
            concat(a.toList(), onlyB),
            both,
            onlyA,
            concat(onlyA, onlyB),
            onlyA.isEmpty(),
            onlyB.isEmpty(),
            both.isEmpty());
    List<String> names =
        List.of(
            "union",
            "intersection",
            "difference",
            "symmetricDifference",
            "isSubset",
            "isSuperset",
            "isDisjoint");
    Object[] viaKeys = {
      Keys.union(a, b),
      Keys.intersection(a, b),
      Keys.difference(a, b),
      Keys.symmetricDifference(a, b),
      Keys.isSubset(a, b),
      Keys.isSuperset(a, b),
      Keys.isDisjoint(a, b)
    };
    for (int i = 0; i < names.size(); i++) {
      Object viaSet = Calls.call(KeySet.from(a), names.get(i), b);
      Object viaView = Calls.call(Dict.fromKeys(a, 0).keys(), names.get(i), b);
      for (Object result : List.of(viaKeys[i], viaSet, viaView)) {
        assertEquals(
            expected.get(i), result instanceof KeySet<?> set ? set.toList() : result, names.get(i));
      }
      if (left == Subject.INT_SET || left == Subject.LONG_SET) {
        Keyed<Object> same = of(left, those);
        Object unboxed = Calls.call(a, names.get(i), same);
        Object boxed = Calls.call(KeySet.from(a), names.get(i), same);
        assertEquals(boxed, unboxed instanceof Keyed<?> set ? KeySet.from(set) : unboxed);
      }
    }
    int all = a.size() + onlyB.size();
    assertEquals(all == 0 ? 1 : (double) both.size() / all, Keys.jaccard(a, b));
    assertEquals(both, Keys.filter(a, b::has).toList());
    assertEquals(onlyA.size(), Keys.retain(a, b));
    assertEquals(Set.copyOf(both), a.asSet());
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
    List<Integer> sizes = new ArrayList<>();
    for (String call :
        List.of("update", "intersectionUpdate", "differenceUpdate", "symmetricDifferenceUpdate")) {
      for (Subject subject : List.of(Subject.KEY_SET, Subject.INT_SET, Subject.LONG_SET)) {
        Keyed<Object> self = subject.filled(3).keyed();
        Calls.call(self, call, self);
        Keyed<Object> overlapping = subject.filled(3).keyed();
        Calls.call(overlapping, call, subject.create().fill(2, 6).keyed());
        sizes.add(10 * self.size() + overlapping.size());
      }
    }
    assertEquals(List.of(36, 36, 36, 31, 31, 31, 2, 2, 2, 5, 5, 5), sizes);
  }
}
