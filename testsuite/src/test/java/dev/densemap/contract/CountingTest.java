package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that count, which compare strings and integers by a path of their own. */
class CountingTest {
  /** Returns keys that are equal to those of another call, but new objects if they can be. */
  private static List<Object> freshKeys() {
    int shared = "Aa".hashCode();
    return Arrays.asList(
        String.valueOf("Aa".toCharArray()),
        String.valueOf("BB".toCharArray()),
        shared,
        (long) shared,
        null);
  }

  private static void assertCounts(Options<Object> options, List<Long> expected) {
    Counter<Object> counter = new Counter<>(options);
    Dict<Object, Long> dict = new Dict<>(options);
    DenseHashMap<Object, Long> map = new DenseHashMap<>(options);
    ObjectIntMap<Object> ints = new ObjectIntMap<>(options);
    List<ToLongFunction<Object>> calls =
        List.of(
            counter::add,
            key -> dict.upsert(key, 1L, Long::sum),
            key -> map.merge(key, 1L, Long::sum),
            key -> ints.addTo(key, 1));
    for (ToLongFunction<Object> count : calls) {
      freshKeys().forEach(key -> assertEquals(1, count.applyAsLong(key)));
      List<Long> counts = new ArrayList<>();
      freshKeys().forEach(key -> counts.add(count.applyAsLong(key)));
      assertEquals(expected, counts);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 16})
  void equalKeysShareACountAndKeysWithOneHashDoNot(int inlineItems) {
    assertCounts(Options.defaults().inlineItems(inlineItems), List.of(2L, 2L, 2L, 2L, 2L));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 16})
  void aHasherMayTellEqualKeysApart(int inlineItems) {
    Hasher<Object> strict =
        Hasher.of(
            key -> key instanceof String ? 1 : key instanceof Integer ? 2 : 3, (a, b) -> a == b);
    assertCounts(
        Options.defaults().inlineItems(inlineItems).hasher(strict), List.of(1L, 1L, 1L, 1L, 2L));
  }
}
