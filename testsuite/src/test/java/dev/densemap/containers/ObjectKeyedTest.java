package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.ObjectDoubleMap;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.primitive.ObjectKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What object keys add to the unboxed maps: order, hashers, probes and null. */
class ObjectKeyedTest {
  private static final Options<String> IGNORE_CASE =
      Options.<String>defaults().hasher(Hasher.ignoreCase());

  private static ObjectIntMap<String> counted(String... words) {
    ObjectIntMap<String> counts = new ObjectIntMap<>();
    Arrays.stream(words).forEach(word -> counts.addTo(word, 1));
    return counts;
  }

  @Test
  void keysOfSeveralClassesThatShareAHashAreCountedApart() {
    List<Object> keys = Arrays.asList(0L, -1L, 0x7_0000_0007L, 0, "", null, 0.0);
    ObjectIntMap<Object> counts = new ObjectIntMap<>();
    for (int round = 1; round <= 3; round++) {
      for (Object key : keys) {
        assertEquals(round - 1, counts.get(key, 0));
        assertEquals(round, counts.addTo(key, 1));
      }
      assertFalse(counts.has(0x8_0000_0008L));
      counts.reserve(100 * round);
    }
    assertEquals(keys, counts.toList());
  }

  @Test
  void keysKeepTheirOrderAndMoveToEitherEnd() {
    ObjectIntMap<String> map = counted("c", "a", "d", "b", "a");
    map.moveToFront("d");
    map.moveToEnd("c");
    assertEquals("{d: 1, a: 2, b: 1, c: 1}", map.toString());
    assertArrayEquals(new String[] {"c", "b", "a", "d"}, map.reversed().toArray(String[]::new));
    assertArrayEquals(new Object[] {"d", "a", "b", "c"}, map.reversed().reversed().toArray());
    fails(KeyError.class, () -> map.moveToFront("z"), "z");
    fails(KeyError.class, () -> map.moveToEnd("z"), "z");

    var oldest = map.popFirst();
    assertEquals("c", map.popItem().key());
    map.set("d", 9);
    assertEquals("(d, 1)", oldest.toString());
    fails(KeyError.class, counted()::popFirst, "empty");
  }

  @Test
  void nullAndTheMapItselfAreKeysLikeAnyOther() {
    ObjectDoubleMap<Object> map =
        new ObjectDoubleMap<>(Options.defaults().hasher(Hasher.identity()));
    map.addTo(null, 0.5);
    map.set(map, 2);
    assertEquals(1.0, map.addTo(null, 0.5));
    assertEquals("{null: 1.0, {...}: 2.0}", map.toString());
    ObjectIntMap<Object> counts = new ObjectIntMap<>(Options.defaults().hasher(Hasher.identity()));
    counts.addTo(counts, 1);
    assertEquals("{{...}: 1}", counts.toString());
  }

  @Test
  void aCopyUnderAnotherHasherKeepsTheFirstKeyAndTheLastValue() {
    ObjectIntMap<String> map = counted("Ab", "c", "aB", "aB").copy(IGNORE_CASE);
    assertEquals("{Ab: 2, c: 1}", map.toString());
    assertEquals(3, map.addTo("AB", 1));
    assertEquals(-1, map.get(42, -1));
  }

  @Test
  void equalityUnderDifferentHashersIsSymmetric() {
    ObjectIntMap<String> lower = counted("a").copy(IGNORE_CASE);
    new EqualsTester()
        .addEqualityGroup(lower, counted("a"))
        .addEqualityGroup(counted("A"))
        .testEquals();
    new EqualsTester()
        .addEqualityGroup(lower.keys(), counted("a", "a").keys())
        .addEqualityGroup(counted("A").keys())
        .testEquals();
    ObjectDoubleMap<String> doubles = new ObjectDoubleMap<>(Map.of("a", 1.0));
    new EqualsTester()
        .addEqualityGroup(doubles, doubles.copy(IGNORE_CASE))
        .addEqualityGroup(new ObjectDoubleMap<>(Map.of("A", 1.0)))
        .testEquals();
  }

  @Test
  void aProbeBuildsOnlyAKeyThatIsNew() {
    List<String> built = new ArrayList<>();
    Function<CharSequence, String> build =
        probe -> {
          built.add(probe.toString());
          return probe.toString();
        };
    ObjectIntMap<String> counts = new ObjectIntMap<>();
    ObjectDoubleMap<String> weights = new ObjectDoubleMap<>();
    for (String word : List.of("to", "be", "to")) {
      counts.addTo(new StringBuilder(word), Lookup.chars(), build, 2);
      weights.addTo(new StringBuilder(word), Lookup.chars(), CharSequence::toString, 0.25);
    }
    assertEquals(List.of("to", "be"), built);
    StringBuilder to = new StringBuilder("to");
    assertEquals(4, counts.find(to, Lookup.chars()).orElseThrow().value());
    assertEquals(0.5, weights.find(to, Lookup.chars()).orElseThrow().value());
    assertTrue(counts.has(to, Lookup.chars()) && counts.discard(to, Lookup.chars()));
    assertFalse(counts.has(to, Lookup.chars()) || counts.discard(to, Lookup.chars()));
    fails(IllegalArgumentException.class, () -> counts.addTo(to, Lookup.chars(), p -> "x", 1), "x");
    assertEquals(Map.of("be", 2), counts.asMap());
  }

  @Test
  void theKeysAlgebraGoesByTheMapsHasherAndOrder() {
    ObjectKeys<String> keys = counted("b", "a", "c").copy(IGNORE_CASE).keys();
    KeySet<String> other = KeySet.of("C", "D", "B");
    assertEquals(List.of("b", "a", "c", "D"), keys.union(other).toList());
    assertEquals(List.of("b", "c"), keys.intersection(other).toList());
    assertEquals(List.of("a"), keys.difference(other).toList());
    assertEquals(List.of("a", "D"), keys.symmetricDifference(other).toList());
    assertFalse(keys.isSubset(other) || keys.isSuperset(other) || keys.isDisjoint(other));
    assertTrue(keys.isSubset(KeySet.of("A", "B", "C", "D")) && keys.isSuperset(KeySet.of("A")));
    assertTrue(keys.isDisjoint(KeySet.of("D")) && keys.isProperSuperset(KeySet.of("A")));
    assertTrue(keys.isProperSubset(KeySet.of("A", "B", "C", "D")));
    assertFalse(keys.isProperSubset(KeySet.of("A", "B", "C", "c")) || keys.isProperSuperset(keys));
  }
}
