package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Keyed;
import dev.densemap.Lookup;
import dev.densemap.Mapping;
import dev.densemap.core.Internals;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** {@link FrozenKeySet} and {@link FrozenDict}. */
class FrozenTest {
  private final FrozenKeySet<String> columns = FrozenKeySet.of("id", "name");
  private final FrozenDict<String, Object> row = columns.withValues(7, "oak");

  @Test
  void aRowSharesItsColumnsAndReadsByKeyOrIndex() {
    assertSame(columns, row.keys());
    assertEquals(List.of("oak", "oak", 7), List.of(row.at("name"), row.valueAt(1), row.get("id")));
    assertEquals(List.of(1, -1), List.of(columns.indexOf("name"), columns.indexOf(3)));
    assertEquals("name", columns.keyAt(1));
    assertNull(row.get("age"));
    assertEquals(List.of(7, 0), List.of(row.get("id", 0), row.get("age", 0)));
    assertEquals(Optional.of(Item.of("id", 7)), row.find("id"));
    assertEquals(Optional.empty(), row.find("age"));
    assertEquals("age", fails(KeyError.class, () -> row.at("age")).key());
    for (int index : new int[] {-1, 2}) {
      fails(IndexOutOfBoundsException.class, () -> columns.keyAt(index), "" + index);
      fails(IndexOutOfBoundsException.class, () -> row.valueAt(index), "" + index);
    }
  }

  @Test
  void theViewsAreInOrderAndPrintAsADictsDo() {
    Dict<String, Object> dict = Dict.of("id", 7, "name", "oak");
    assertEquals(
        List.of(dict, KeySet.from(dict), dict.values(), dict.items(), KeySet.of()).toString(),
        List.of(row, columns, row.values(), row.items(), FrozenKeySet.of()).toString());
    List<Object> seen = new ArrayList<>();
    row.forEach((key, value) -> seen.addAll(List.of(key, value)));
    row.forEach(key -> seen.add(key));
    assertEquals(List.of("id", 7, "name", "oak", "id", "name"), seen);
    assertTrue(row.items().has(Item.of("id", 7)));
    assertFalse(row.items().has(Item.of("id", 8)) || row.items().has("id"));
    assertTrue(row.spliterator().hasCharacteristics(Spliterator.IMMUTABLE | Spliterator.DISTINCT));
    fails(NoSuchElementException.class, FrozenKeySet.of().iterator()::next);
  }

  @Test
  void aLookupFindsAKeyWithoutBuildingIt() {
    StringBuilder name = new StringBuilder("name");
    assertEquals(1, columns.indexOf(name, Lookup.chars()));
    assertEquals("oak", row.find(name, Lookup.chars()).orElseThrow().value());
    assertTrue(row.has(name, Lookup.chars()));
    assertFalse(row.has(name.append('s'), Lookup.chars()));
  }

  @Test
  void nullIsAKeyAndAValueAndARepeatedKeyIsDropped() {
    FrozenKeySet<String> keys = FrozenKeySet.of("a", null, "a", "b", null);
    assertEquals(Arrays.asList("a", null, "b"), keys.toList());
    FrozenDict<String, Integer> dict = keys.withValues(null, 1, 2);
    assertEquals(1, dict.at(null));
    assertNull(dict.get("a", 9));
    assertEquals(Dict.of("a", null, null, 1, "b", 2), dict);
  }

  @Test
  void theValuesAreCopiedAndMustMatchTheKeysInNumber() {
    String[] values = {"7", "oak"};
    FrozenDict<String, Object> copied = columns.withValues((Object[]) values);
    FrozenDict<String, Object> listed = columns.withValuesFrom(Arrays.asList(values));
    values[0] = "8";
    assertEquals(List.of(row.with("id", "7"), row), List.of(listed, copied.with("id", 7)));
    assertEquals(listed, copied);
    for (int count : new int[] {0, 1, 5, 3_000_000}) {
      String[] words = {"values is " + count, "keys, 2"};
      fails(IllegalArgumentException.class, () -> columns.withValues(new Object[count]), words);
      List<Integer> list = Collections.nCopies(count, 0);
      fails(IllegalArgumentException.class, () -> columns.withValuesFrom(list), words);
    }
    Iterable<Integer> endless = () -> Stream.generate(() -> 0).iterator();
    fails(IllegalArgumentException.class, () -> columns.withValuesFrom(endless), "over", "2");
  }

  @Test
  void withSharesTheKeysIfItCan() {
    assertSame(columns, row.with("id", 8).keys());
    assertEquals("{id: 8, name: oak}", row.with("id", 8).toString());
    assertEquals("{id: 7, name: oak, null: 1}", row.with(null, 1).toString());
    assertEquals("{id: 7, name: oak}", row.toString());
    FrozenDict<Integer, Integer> grown = Dict.<Integer, Integer>of().freeze();
    for (int i = 0; i < 40; i++) {
      grown = grown.with(i, -i);
    }
    assertEquals(List.of(33, -33), List.of(grown.keys().indexOf(33), grown.at(33)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 9, 17, 1000})
  void freezingClosesGapsAndBothWaysCopy(int size) {
    Dict<Integer, Integer> dict = new DefaultDict<>(() -> 0);
    KeySet<Integer> set = new KeySet<>();
    for (int i = 0; i < 2 * size; i++) {
      dict.set(i, -i);
      set.add(i);
    }
    dict.removeIf((key, value) -> key % 2 == 0);
    set.removeIf(key -> key % 2 == 0);
    FrozenDict<Integer, Integer> frozen = dict.freeze();
    FrozenKeySet<Integer> keys = set.freeze();
    assertEquals(dict.items().toList(), frozen.thaw().items().toList());
    assertEquals(set.toList(), keys.thaw().toList());
    List.of(dict, set, frozen.thaw(), keys.thaw()).forEach(copy -> copy.clear());
    for (int index = 0; index < size; index++) {
      int key = 2 * index + 1;
      assertEquals(
          List.of(index, index, key, -key, -key),
          List.of(
              keys.indexOf(key),
              frozen.keys().indexOf(key),
              keys.keyAt(index),
              frozen.valueAt(index),
              frozen.thaw().at(key)));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void everyMapFreezesWithItsOrderAndHasher(Subject subject) {
    Handle handle =
        subject.isOrdered()
            ? Support.under(Hasher.ignoreCase(), subject, "b", "A")
            : subject.filled(20);
    for (FrozenDict<Object, Object> frozen :
        List.<FrozenDict<Object, Object>>of(
            FrozenDict.from(handle.map()),
            FrozenDict.from(Mapping.of(handle.map())),
            new Freezer().freeze(handle.map()))) {
      assertEquals(List.copyOf(handle.map().entrySet()), List.copyOf(frozen.asMap().entrySet()));
      assertEquals(subject.isOrdered(), frozen.has("a"));
    }
  }

  @Test
  void theHasherDecidesEverywhereAndOutlivesEachCopy() throws Exception {
    FrozenKeySet<String> keys = FrozenKeySet.from(List.of("Id", "ID", "x"), Hasher.ignoreCase());
    FrozenDict<String, Integer> dict = keys.withValues(1, 2);
    assertEquals("{Id: 3, x: 2}", dict.with("iD", 3).toString());
    for (Keyed<String> copy :
        List.of(
            keys.thaw().freeze(),
            dict.thaw().freeze(),
            dict.with("y", 3),
            FrozenDict.from(dict),
            Keyed.of(keys.asSet()),
            Mapping.of(dict.asMap()),
            keys.union(KeySet.of("y")),
            Support.reserialize(dict))) {
      assertTrue(copy.has("id") && !copy.has(5), copy.toString());
    }
    assertFalse(keys.spliterator().hasCharacteristics(Spliterator.DISTINCT));
    assertFalse(dict.asMap().entrySet().spliterator().hasCharacteristics(Spliterator.DISTINCT));
    assertNotEquals(dict, Dict.of("id", 1, "x", 2));
    assertNotEquals(Dict.of("id", 1, "x", 2), dict);
    assertNotEquals(keys.withValues(1, 1).asMap(), Map.of("id", 1, "ID", 1));
    fails(NullPointerException.class, () -> FrozenKeySet.from(keys, null), "hasher");
  }

  @Test
  void collidingKeysAreFoundInFewComparisons() {
    int[] comparisons = {0};
    Hasher<String> counting =
        new Hasher<>() {
          @Override
          public int hash(String key) {
            return key.hashCode();
          }

          @Override
          public boolean equal(String a, String b) {
            comparisons[0]++;
            return a.equals(b);
          }

          @Override
          public Object orderKey(String key) {
            return key;
          }
        };
    List<String> flood = IntStream.range(0, 4000).mapToObj(Support::collidingString).toList();
    FrozenDict<String, String> dict = FrozenKeySet.from(flood, counting).withValuesFrom(flood);
    for (FrozenDict<String, String> copy :
        List.of(
            dict,
            dict.thaw().freeze(),
            dict.with("one more", ""),
            new Freezer().<String, String>freeze(dict.asMap()))) {
      for (int i = 0; i < flood.size(); i++) {
        assertEquals(i, copy.keys().indexOf(Support.collidingString(i)));
      }
    }
    assertTrue(comparisons[0] < 100 * flood.size(), comparisons[0] + " comparisons");
  }

  @Test
  void aFrozenContainerEqualsTheMutableOne() {
    Dict<String, Long> dict = Dict.of("b", 2L, "a", 1L);
    FrozenDict<String, Long> frozen = FrozenKeySet.of("a", "b").withValues(1L, 2L);
    new EqualsTester()
        .addEqualityGroup(frozen, dict, dict.freeze(), new DefaultDict<>(() -> 0L, dict))
        .addEqualityGroup(frozen.with("a", 3L))
        .addEqualityGroup(frozen.with("c", 3L))
        .addEqualityGroup(frozen.keys(), dict.keys(), KeySet.from(dict))
        .addEqualityGroup(frozen.items(), dict.items())
        .addEqualityGroup(frozen.asMap(), dict.asMap(), Map.copyOf(dict.asMap()))
        .addEqualityGroup(frozen.asSet(), frozen.keys().asSet(), Set.of("a", "b"))
        .addEqualityGroup(Counter.from(frozen))
        .testEquals();
  }

  @Test
  void theAlgorithmsTakeThem() {
    assertEquals(KeySet.of("id"), Keys.intersection(row, KeySet.of("id", "age")));
    assertEquals(List.of("id", "name", "age"), columns.union(KeySet.of("age")).toList());
    assertEquals(KeySet.of("age"), KeySet.of("age", "id").difference(row));
    assertEquals(1, Keys.jaccard(row, columns));
    assertEquals(2, columns.size());
  }

  @Test
  @SuppressWarnings("unchecked")
  void everyWriteThrowsThoughItWouldChangeNothing() {
    for (FrozenDict<String, Object> dict : List.of(row, Dict.<String, Object>of().freeze())) {
      Map<String, Object> map = dict.asMap();
      List<Object> list = (List<Object>) new Freezer().freezeTree(dict.values().toList());
      List<Executable> writes =
          new ArrayList<>(
              List.of(
                  () -> dict.set("id", 7),
                  () -> dict.alter("id", value -> value),
                  () -> dict.discard("absent"),
                  () -> dict.keys().discard("absent"),
                  () -> Keys.retain(dict, key -> true),
                  () -> row.find("id").orElseThrow().setValue(7),
                  () -> row.asMap().entrySet().iterator().next().setValue(7),
                  dict.iterator()::remove,
                  dict.values().iterator()::remove,
                  dict.items().iterator()::remove,
                  () -> map.put("id", 7),
                  () -> map.putIfAbsent("id", 7),
                  () -> map.putAll(Map.of()),
                  () -> map.remove("absent"),
                  () -> map.remove("absent", 7),
                  map::clear,
                  () -> map.replace("absent", 7),
                  () -> map.replace("absent", 7, 8),
                  () -> map.replaceAll((key, value) -> value),
                  () -> map.computeIfAbsent("id", key -> null),
                  () -> map.computeIfPresent("absent", (key, value) -> value),
                  () -> map.compute("absent", (key, value) -> value),
                  () -> map.merge("id", 7, (a, b) -> a),
                  () -> list.addAll(0, List.of()),
                  () -> list.replaceAll(value -> value),
                  () -> list.sort(null)));
      for (Collection<?> view :
          List.of(
              dict.asSet(), map.keySet(), map.values(), map.entrySet(), list, list.subList(0, 0))) {
        writes.addAll(
            List.of(
                () -> view.add(null),
                () -> view.addAll(List.of()),
                () -> view.remove("absent"),
                () -> view.removeAll(Set.of()),
                () -> view.retainAll(new ArrayList<>(view)),
                () -> view.removeIf(element -> false),
                view::clear));
      }
      writes.forEach(write -> fails(UnsupportedOperationException.class, write));
    }
    assertEquals("{id: 7, name: oak}", row.toString());
  }

  @Test
  void readsWriteNothingAndManyThreadsMayMakeThem() throws Exception {
    List<String> flood = IntStream.range(0, 200).mapToObj(Support::collidingString).toList();
    FrozenDict<String, String> dict = FrozenKeySet.from(flood).withValuesFrom(flood);
    Map<String, String> map = dict.asMap();
    Callable<Boolean> read =
        () ->
            flood.stream().allMatch(key -> key.equals(map.get(key)) && dict.keys().has(key))
                && map.entrySet().equals(dict.thaw().asMap().entrySet())
                && List.copyOf(map.values()).equals(dict.stream().parallel().toList())
                && dict.keys().intersection(map.isEmpty() ? columns : dict).size() == 200;
    List<Object> before = Internals.snapshot(dict.keys());
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (var result : threads.invokeAll(Collections.nCopies(100, read))) {
        assertTrue(result.get());
      }
    } finally {
      threads.shutdown();
    }
    assertEquals(before, Internals.snapshot(dict.keys()));
  }

  @Test
  void aRowOfEightTakes72BytesAsADictOrInATree() {
    Dict<Integer, String> source = Dict.fromKeys(IntStream.range(0, 8).boxed().toList(), "value");
    Freezer freezer = new Freezer();
    Object first = freezer.freeze(source.asMap());
    long shared = GraphLayout.parseInstance(first).totalSize();
    for (Object next : List.of(freezer.freeze(source.asMap()), freezer.freezeTree(source))) {
      assertNotSame(first, next);
      assertEquals(72, GraphLayout.parseInstance(first, next).totalSize() - shared);
    }
  }

  @Test
  void aDictThatHoldsItselfPrintsAnEllipsis() {
    List<Object> holder = new ArrayList<>();
    FrozenDict<String, Object> dict = columns.withValues(1, holder);
    holder.add(dict);
    assertEquals("{id: 1, name: [{...}]}", dict.toString());
  }
}
