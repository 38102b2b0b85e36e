package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.KeySet;
import dev.densemap.suite.Support;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The meanings that the keys-first containers take from CPython. */
class DictTest {
  @Test
  void orderFollowsFirstInsertion() {
    Dict<String, Integer> dict = Dict.of("a", 1, "b", 2, "a", 3, "c", 4, "d", 5);
    assertEquals("{a: 3, b: 2, c: 4, d: 5}", dict.toString());
    assertEquals("(d, 5)", dict.popItem().toString());
    dict.moveToEnd("a");
    assertEquals(List.of("a", "c", "b"), dict.reversed().toList());
    assertEquals(List.of("b", "c", "a"), dict.reversed().reversed().toList());
    assertEquals(List.of(2, 4, 3), dict.values().reversed().reversed().toList());
    assertEquals("[(a, 3), (c, 4), (b, 2)]", dict.items().reversed().toString());
    assertEquals(dict.items().toList(), dict.items().reversed().reversed().toList());
    assertEquals("{b: 9, c: 4, a: 3, z: 0}", dict.union(Dict.of("z", 0, "b", 9)).toString());
    assertEquals("{b: 2, a: 3, y: 1}", dict.with("y", 1).without("c").without("absent").toString());
    assertEquals(Dict.of("a", 3, "b", 2, "c", 4), dict);
    for (Object other :
        List.of(
            Dict.of("a", 3, "b", 2, "c", 0),
            Dict.of("a", 3, "b", 2, "x", 4),
            Dict.of(),
            dict.asMap())) {
      assertNotEquals(dict, other);
    }
  }

  @Test
  void aMissingKeyIsAKeyError() {
    Dict<String, Integer> dict = Dict.of();
    assertEquals("k", fails(KeyError.class, () -> dict.at("k"), "k").key());
    fails(KeyError.class, () -> dict.delete("gone"), "gone");
    fails(KeyError.class, () -> dict.pop("gone"), "gone");
    fails(KeyError.class, () -> dict.moveToEnd("gone"), "gone");
    assertNull(fails(KeyError.class, dict::popItem, "empty").key());
    fails(KeyError.class, KeySet.of()::pop, "empty");
    fails(KeyError.class, () -> KeySet.of(1).remove(2), "2");
    assertEquals(7, dict.pop("gone", 7));
    assertTrue(dict.find("k").isEmpty());
  }

  @Test
  void valuesCanBeReplacedThroughViews() {
    Dict<String, Integer> stock = Dict.from(Map.of("apple", 3));
    assertTrue(stock.emplace("pear", 0));
    for (var item : stock.items()) {
      item.setValue(item.value() + 1);
    }
    stock.values().replaceAll(count -> count * 10);
    stock.find("pear").orElseThrow().setValue(11);
    assertEquals(
        List.of(45, 2),
        List.of(stock.upsert("apple", 5, Integer::sum), stock.upsert("fig", 2, Integer::sum)));
    assertEquals(List.of(45, 11, 2), stock.values().toList());
    assertTrue(stock.values().has(45) && !stock.values().has(3));
    fails(IllegalStateException.class, () -> stock.values().iterator().set(1));
    stock.update(Map.of("fig", 1));
    stock.update(Mapping.of(Map.of("kiwi", 1)));
    assertEquals(List.of(1, 1), List.of(stock.pop("fig"), stock.pop("kiwi", 9)));
    fails(
        ConcurrentModificationException.class,
        () -> stock.upsert("apple", 1, (a, b) -> stock.pop("pear")));
    Item<String, Integer> popped = stock.popItem();
    assertEquals(List.of(45, 0), List.of(popped.setValue(0), popped.value()));
  }

  @Test
  void aChangeOnTheLastElementIsStillCaught() {
    Dict<Integer, Integer> dict = Dict.of(1, 1);
    fails(ConcurrentModificationException.class, () -> dict.forEach(key -> dict.set(2, 2)));
    fails(
        ConcurrentModificationException.class,
        () -> dict.values().forEach(value -> dict.discard(1)));
    Counter<Integer> counter = Counter.of(1);
    fails(
        ConcurrentModificationException.class,
        () -> counter.forEach((key, count) -> counter.add(2)));
  }

  @Test
  void aDictThatHoldsItselfPrintsAnEllipsis() {
    Dict<Integer, Object> dict = Dict.of(1, 10);
    dict.set(2, dict);
    dict.set(3, List.of(dict));
    assertEquals("{1: 10, 2: {...}, 3: [{...}]}", dict.toString());
    assertEquals(
        "[set(), {1, 2}, Counter()]",
        List.of(KeySet.of(), KeySet.of(1, 2), Counter.of()).toString());
  }

  @Test
  void collectorsAndFactoriesKeepOrder() {
    assertEquals(
        "{0: 998, 1: 999}",
        IntStream.range(0, 1000)
            .boxed()
            .parallel()
            .collect(Dict.toDict(i -> i % 2, i -> i))
            .toString());
    assertEquals("{b: null, a: null}", Dict.fromKeys(List.of("b", "a"), null).toString());
    assertEquals("{b, a}", KeySet.from(List.of("b", "a", "b")).toString());
  }

  @Test
  void onlyAtFillsInADefault() {
    DefaultDict<String, List<Integer>> groups = new DefaultDict<>(ArrayList::new);
    assertNull(groups.get("a"));
    assertFalse(groups.has("a"));
    fails(KeyError.class, () -> groups.pop("a"));
    groups.at("a").add(1);
    groups.at("a").add(2);
    assertEquals(Dict.of("a", List.of(1, 2)), groups);
    assertInstanceOf(DefaultDict.class, groups.without("a"));

    List<DefaultDict<String, String>> self = new ArrayList<>();
    self.add(new DefaultDict<>(() -> "after " + self.get(0).set("k", "inner")));
    assertEquals("after null", self.get(0).at("k"));
    assertEquals(Dict.of("k", "after null"), self.get(0));
  }

  @Test
  void aCounterBreaksTiesByFirstAppearance() {
    Counter<String> counter = Counter.from(List.of("b", "a", "c", "a", "d", "c"));
    assertEquals("[(a, 2), (c, 2), (b, 1)]", counter.mostCommon(3).toString());
    assertEquals(List.of(), counter.mostCommon(-1));
    counter.subtract(List.of("b", "e"));
    counter.update(Counter.of("d", "d"));
    counter.subtract(Map.of("c", (short) 1));
    counter.update(Map.of("c", (byte) 0));
    assertEquals("Counter({d: 3, a: 2, c: 1, b: 0, e: -1})", counter.toString());
    assertEquals(List.of("a", "a", "c", "d", "d", "d"), counter.elements().toList());
    assertEquals(
        List.of(5L, 0L, 3L), List.of(counter.total(), counter.count("absent"), counter.count("d")));
    Counter<String> withoutZero = counter.copy();
    withoutZero.discard("b");
    assertEquals(counter, withoutZero);
    assertEquals(counter.hashCode(), withoutZero.hashCode());
    withoutZero.add("new");
    assertTrue(!counter.equals(withoutZero) && !withoutZero.equals(counter));
    assertNotEquals(counter, Dict.of());
  }

  @Test
  void aBadCountChangesNothing() {
    Counter<Object> counter = new Counter<>(Map.of("a", Long.MAX_VALUE));
    fails(ArithmeticException.class, () -> counter.add("a"));
    fails(
        IllegalArgumentException.class,
        () -> counter.update(Dict.of("b", 1, "c", 1.5)),
        "c",
        "1.5");
    assertEquals(Map.of("a", Long.MAX_VALUE), counter.asMap());
  }

  @Test
  void mostCommonKeepsOnlyWhatItReturns() {
    Counter<Integer> counter = new Counter<>();
    IntStream.range(0, 200_000).forEach(i -> counter.add(i, i * 7919L % 200_000));
    assertEquals(199_999, counter.mostCommon(10).get(0).value());
    assertTrue(Support.bytesAllocatedBy(() -> counter.mostCommon(10)) < 100_000);
  }

  @Test
  @Tag("slow")
  void aSetHasNoValuesOrItems(@TempDir Path folder) throws IOException {
    for (String call : List.of("values()", "items()", "keys()")) {
      for (String type :
          List.of(
              "dict.KeySet<String>",
              "util.DenseHashSet<String>",
              "primitive.IntSet",
              "Keyed<String>")) {
        String source =
            "class Use { Object use(dev.densemap." + type + " set) { return set." + call + "; } }";
        String complaints =
            Support.compile(folder, List.of(Files.writeString(folder.resolve("Use.java"), source)));
        assertEquals(call.equals("keys()"), complaints.isEmpty(), complaints);
        assertTrue(complaints.isEmpty() || complaints.contains("method " + call), complaints);
      }
    }
  }
}
