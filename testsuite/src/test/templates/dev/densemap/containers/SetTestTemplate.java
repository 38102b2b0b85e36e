// #expand keys as $Key$SetTest
package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import com.google.common.testing.EqualsTester;
import dev.densemap.Keyed;
import dev.densemap.Options;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import dev.densemap.primitive.$Key$IntMap;
import dev.densemap.primitive.$Key$Set;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.$Key$Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unboxed calls of {@link $Key$Set} and of a map's keys, written as a user writes them. */
class $Key$SetTest {
  private static $Key$Set range(int from, int to) {
    return $Key$Set.of($Key$Stream.range(from, to).toArray());
  }

  private static $Key$IntMap mapOf($Key$Set keys) {
    $Key$IntMap map = new $Key$IntMap();
    keys.forEach(key -> map.set(key, 1));
    return map;
  }

  /** Returns these keys as each kind of operand. The sorted set holds 1 and -1 to be the same. */
  private static List<Keyed<$KeyBox$>> operands($Key$Set keys) {
    Set<$KeyBox$> bySize = new TreeSet<>(Comparator.comparing(($KeyBox$ key) -> key * key));
    bySize.addAll(keys.asSet());
    return List.of(
        keys,
        mapOf(keys),
        mapOf(keys).keys(),
        mapOf(keys).asMapping(),
        KeySet.from(keys),
        Keyed.of(new HashSet<>(keys.asSet())),
        Keyed.of(bySize));
  }

  @ParameterizedTest
  @ValueSource($key$s = {0, -1, 5, $KeyBox$.MIN_VALUE, $KeyBox$.MAX_VALUE})
  void itSpeaksAsKeySetDoes($key$ key) {
    $Key$Set set = new $Key$Set();
    fails(KeyError.class, set::pop, "empty");
    assertEquals(key, fails(KeyError.class, () -> set.remove(key)).key());
    assertFalse(set.has(key) || set.contains(key) || set.keys().has(key) || set.discard(key));
    assertEquals(List.of(true, false), List.of(set.add(key), set.add(key)));
    assertTrue(set.has(key) && set.contains(key) && set.keys().has(key));
    assertArrayEquals(new $key$[] {key}, set.toArray());
    assertEquals("{" + key + "}", set.toString());
    assertEquals(key, set.pop());
    assertTrue(set.add(key) && set.discard(key) && set.add(key));
    set.remove(key);
    assertEquals("set()", set.toString());
  }

  @Test
  void whatAddTookHasAndDiscardFind() {
    Byte tiny = 1;
    Short small = -2;
    Character letter = 'a';
    Integer id = 7;
    $Key$Set set = new $Key$Set();
    assertTrue(set.add(tiny) && set.add(small) && set.add(letter) && set.add(id));
    assertEquals($Key$Set.of(1, -2, 97, 7), set);
    for (Object stranger : Arrays.asList(null, "7", 7.0, 7f, (1L << 32) + 7)) {
      assertFalse(set.has(stranger) || set.discard(stranger), "" + stranger);
    }
    for (Object box : List.of(tiny, small, letter, id)) {
      boolean exact = box instanceof $KeyBox$;
      assertTrue(set.has(box) && set.contains(box) && set.keys().has(box));
      assertEquals(exact, set.asSet().contains(box));
      assertEquals(exact, set.keys().asSet().contains(box));
      assertEquals(exact, set.copy().asSet().remove(box));
      assertEquals(exact, Keys.isSubset(KeySet.of(box), set));
      assertTrue(set.copy().keys().discard(box) && set.discard(box));
    }
    assertTrue(set.isEmpty());
  }

  @Test
  void aNullAmongNewKeysIsRefusedBeforeAnyIsAdded() {
    $Key$Set set = range(0, 2);
    KeySet<$KeyBox$> withNull = KeySet.from(range(1, 4));
    withNull.add(null);
    fails(NullPointerException.class, () -> set.asSet().add(null), "key");
    fails(NullPointerException.class, () -> set.update(withNull), "key");
    fails(NullPointerException.class, () -> set.symmetricDifferenceUpdate(withNull), "key");
    assertEquals(range(0, 2), set);
    assertEquals($Key$Set.of(1), set.intersection(withNull));
    assertEquals($Key$Set.of(1), range(-9, 2).intersection(withNull));
  }

  @Test
  void algebraMatchesGuavasWhateverTheOperandAndWhicheverIsLarger() {
    List<$Key$Set> seconds =
        List.of(range(0, 0), range(1, 2), range(1, 4), range(0, 60), range(50, 200));
    for ($Key$Set a : Sets.union(Set.copyOf(seconds), Set.of(range(-1, 0), range(-70, 2)))) {
      for ($Key$Set b : seconds) {
        Set<$KeyBox$> these = Set.copyOf(a.asSet());
        Set<$KeyBox$> those = Set.copyOf(b.asSet());
        List<Set<$KeyBox$>> sets =
            List.of(
                Sets.union(these, those),
                Sets.intersection(these, those),
                Sets.difference(these, those),
                Sets.symmetricDifference(these, those));
        boolean within = those.containsAll(these);
        boolean around = these.containsAll(those);
        List<Boolean> answers = List.of(within, around, sets.get(1).isEmpty());
        assertSets(sets, a.union(b), a.intersection(b), a.difference(b), a.symmetricDifference(b));
        assertEquals(answers, List.of(a.isSubset(b), a.isSuperset(b), a.isDisjoint(b)));
        assertSets(
            sets,
            changed(a, it -> it.update(b)),
            changed(a, it -> it.intersectionUpdate(b)),
            changed(a, it -> it.differenceUpdate(b)),
            changed(a, it -> it.symmetricDifferenceUpdate(b)));
        var k = mapOf(a).keys();
        for (Keyed<$KeyBox$> c : operands(b)) {
          assertSets(
              sets, a.union(c), a.intersection(c), a.difference(c), a.symmetricDifference(c));
          assertSets(
              sets, k.union(c), k.intersection(c), k.difference(c), k.symmetricDifference(c));
          assertEquals(answers, List.of(a.isSubset(c), a.isSuperset(c), a.isDisjoint(c)));
          assertEquals(answers, List.of(k.isSubset(c), k.isSuperset(c), k.isDisjoint(c)));
          assertEquals(within && !around, a.isProperSubset(c));
          assertEquals(around && !within, a.isProperSuperset(c));
          assertEquals(sets.get(1), changed(a, it -> it.intersectionUpdate(c)).asSet());
        }
        assertEquals(List.of(these, those), List.of(a.asSet(), b.asSet()));
      }
    }
  }

  private static void assertSets(List<Set<$KeyBox$>> expected, $Key$Set... actual) {
    assertEquals(expected, Arrays.stream(actual).map($Key$Set::asSet).toList());
  }

  private static $Key$Set changed($Key$Set set, Consumer<$Key$Set> change) {
    $Key$Set copy = set.copy();
    change.accept(copy);
    return copy;
  }

  @Test
  void aSetCanBeItsOwnOperand() {
    $Key$Set set = $Key$Set.of(new Random(1).$key$s(500).toArray());
    assertEquals(set, changed(set, it -> it.update(it)));
    assertEquals(set, changed(set, it -> it.intersectionUpdate(it.keys())));
    assertTrue(changed(set, it -> it.differenceUpdate(it)).isEmpty());
    assertTrue(changed(set, it -> it.differenceUpdate(Keyed.of(it.asSet()))).isEmpty());
    assertTrue(changed(set, it -> it.symmetricDifferenceUpdate(it.keys())).isEmpty());
  }

  @Test
  @Metered
  void algebraCostsTheSmallerSide() {
    $Key$Set many = range(0, 20_000);
    $Key$Set few = $Key$Set.of(-1, 19_999);
    for (Keyed<$KeyBox$> large : List.of(many, mapOf(many).keys(), KeySet.from(many))) {
      Meter.assertAtMost(
          2000,
          () -> {
            assertEquals($Key$Set.of(-1), few.difference(large));
            assertEquals($Key$Set.of(19_999), few.intersection(large));
            assertEquals(1, changed(few, it -> it.intersectionUpdate(large)).size());
            assertFalse(few.isSubset(large) || few.isSuperset(large) || few.isDisjoint(large));
          });
    }
    for (Keyed<$KeyBox$> small : operands(few)) {
      many.add(19_999);
      Meter.assertAtMost(
          2000,
          () -> {
            assertEquals($Key$Set.of(19_999), many.intersection(small));
            assertFalse(many.isSubset(small) || many.isSuperset(small) || many.isDisjoint(small));
            many.differenceUpdate(small);
          });
      assertEquals(19_999, many.size());
    }
  }

  @Test
  void removeIfCountsAndFailsFast() {
    $Key$Set set = range(0, 100);
    assertEquals(90, set.removeIf(key -> key >= 10));
    assertEquals(range(0, 10), set);
    fails(ConcurrentModificationException.class, () -> set.removeIf(key -> set.add(-1)));
  }

  @Test
  void aStreamSeesTheKeysOfItsTerminalOperation() {
    $Key$Set set = new $Key$Set();
    var boxed = set.asSet().stream();
    var unboxed = set.keys().$key$Stream();
    set.add(7);
    assertEquals(List.of(1L, 1L), List.of(boxed.count(), unboxed.count()));
  }

  @Test
  void copiesAndResultsHaveTheRightOptions() {
    assertTrue(new $Key$Set(1000).capacity() >= 1000);
    Options<Object> roomy = Options.defaults().maxLoadFactor(0.25f);
    $Key$Set set = range(0, 50).copy(roomy);
    assertEquals(range(0, 50), set);
    var keys = mapOf(set).copy(roomy).keys();
    for ($Key$Set made : List.of(set, set.copy(), set.intersection(keys), keys.union(set))) {
      assertEquals(roomy, made.options());
    }
  }

  @Test
  void equalityGoesByTheKeys() {
    new EqualsTester()
        .addEqualityGroup(
            range(0, 2),
            $Key$Set.of(1, 0, 1),
            new $Key$Set(range(0, 2).asSet()),
            range(0, 2).keys(),
            mapOf(range(0, 2)).keys())
        .addEqualityGroup(range(0, 3))
        .addEqualityGroup(range(1, 3))
        .addEqualityGroup(range(0, 2).asSet())
        .testEquals();
    assertEquals(range(-5, 2).asSet().hashCode(), range(-5, 2).hashCode());
  }
}
