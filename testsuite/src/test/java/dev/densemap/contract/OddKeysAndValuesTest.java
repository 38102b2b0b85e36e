package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.densemap.Options;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashMap;
import java.util.List;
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

    IntObjectMap<String> ints = new IntObjectMap<>();
    ints.set(1, null);
    assertFalse(ints.emplace(1, "x"));
    assertNull(ints.setDefault(1, "x"));
    assertNull(ints.computeIfAbsent(1, key -> "x"));
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void oddNumbersAreOrdinaryKeys(Subject subject) {
    List<Object> keys =
        List.of(0, -1, Integer.MIN_VALUE, Long.MIN_VALUE, Double.NaN, -0.0, 0.0, 0L);
    Handle handle = subject.create(Options.defaults().inlineItems(0));
    keys.forEach(key -> handle.addKey(key, 0));
    assertEquals(keys, handle.check().keyed().toList());
  }
}
