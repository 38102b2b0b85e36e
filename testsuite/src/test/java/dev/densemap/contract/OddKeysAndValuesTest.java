package dev.densemap.contract;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Null, zero and their like, which other tables have reserved for themselves. */
class OddKeysAndValuesTest {
  @Test
  void aNullValueIsReplacedOnlyByPutIfAbsent() {
    DenseHashMap<String, String> map = new DenseHashMap<>();
    map.put("k", null);
    assertFalse(map.insert("k", "x").inserted() || map.emplace("k", () -> "x").inserted());
    assertNull(map.getOrInsert("k", () -> "x"));
    assertNull(map.putIfAbsent("k", "y"));
    assertEquals("y", map.at("k"));

    Dict<String, String> dict = Dict.of("k", null);
    assertFalse(dict.emplace("k", "x"));
    assertNull(dict.setDefault("k", "x"));
    assertNull(dict.get("k", "fallback"));

    Dict<String, String> filling = new DefaultDict<>(() -> "x");
    filling.set("k", null);
    assertNull(filling.at("k"));

    IntObjectMap<String> ints = new IntObjectMap<>();
    ints.set(1, null);
    assertFalse(ints.emplace(1, "x"));
    assertNull(ints.setDefault(1, "x"));
    assertNull(ints.computeIfAbsent(1, key -> "x"));
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void putIfAbsentReplacesANullValueWhereOneCanBeStored(Subject subject) {
    Map<Object, Object> map = subject.create().map();
    Object key = subject.key(0);
    if (subject.hasObjectValues()) {
      map.put(key, null);
      assertNull(map.getOrDefault(key, "fallback"));
    } else {
      fails(NullPointerException.class, () -> map.put(key, null));
      assertEquals(Map.of(), map);
    }
    assertNull(map.putIfAbsent(key, subject.value(1)));
    assertEquals(Map.of(key, subject.value(1)), map);
  }

  private static final List<Object> ODD =
      List.of(
          0,
          -1,
          Integer.MIN_VALUE,
          Integer.MAX_VALUE,
          0L,
          -1L,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          Double.NaN,
          -0.0,
          0.0,
          Double.NEGATIVE_INFINITY);

  private static List<Object> oddLike(Object sample, boolean takesAny) {
    return ODD.stream().filter(odd -> takesAny || odd.getClass() == sample.getClass()).toList();
  }

  @ParameterizedTest
  @MethodSource(Mode.ALL)
  void oddNumbersAreOrdinaryKeys(Subject subject, Mode mode) {
    List<Object> keys = oddLike(subject.key(0), subject.isOrdered());
    Handle handle = mode.build(subject, keys.toArray(), (to, key) -> to.addKey(key, 0));
    assertEquals(Set.copyOf(keys), Set.copyOf(handle.check().keyed().toList()));
    for (Object key : keys) {
      assertTrue(handle.keyed().discard(key));
      assertFalse(handle.keyed().has(key));
    }
    assertEquals(0, handle.size());
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void oddNumbersAreOrdinaryValues(Subject subject) {
    for (Object value : oddLike(subject.value(0), subject.hasObjectValues())) {
      Map<Object, Object> map = subject.create().map();
      assertFalse(map.containsValue(value));
      assertEquals(value, map.getOrDefault(subject.key(0), value));
      assertNull(map.put(subject.key(0), value));
      assertEquals(value, map.getOrDefault(subject.key(0), subject.value(1)));
      assertNull(map.get(subject.key(1)));
      assertEquals(List.of(value), ODD.stream().filter(map::containsValue).toList());
      assertEquals(value, map.remove(subject.key(0)));
    }
  }
}
