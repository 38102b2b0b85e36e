// #expand maps as $Name$MapTest
package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.dict.KeyError;
import dev.densemap.primitive.$Name$Item;
import dev.densemap.primitive.$Name$Map;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unboxed calls of {@link $Name$Map}, written as a user writes them. */
class $Name$MapTest {
  private static final $value$ ONE = value(1);
  private static final $value$ TWO = value(2);

  private final $Name$Map<$T$> map = new $Name$Map<$T$>();

  // #if generic
  /** Named as the map's type parameter is, so that one template serves objects and numbers. */
  private record $T$(long number) {}

  // #end
  private static $key$ key(Number number) {
    // #if ordered
    return new K(number.longValue());
    // #else
    return number.$key$Value();
    // #end
  }

  /** Returns a value that no narrower type could hold. */
  private static $value$ value(int number) {
    // #if object
    return new V(number);
    // #elif double
    return number + 0.1;
    // #else
    return number * ($ValueBox$.MAX_VALUE / 10_000);
    // #end
  }

  private static $Name$Map<$T$> of(int from, int to) {
    var made = new $Name$Map<$T$>();
    for (int i = from; i < to; i++) {
      made.set(key(i), value(i));
    }
    return made;
  }

  @AfterEach
  void theTableIsSound() {
    Internals.check(map);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1, 5, Integer.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE})
  void itSpeaksAsDictDoes(long number) {
    $key$ key = key(number);
    assertEquals(key, fails(KeyError.class, () -> map.at(key)).key());
    fails(KeyError.class, () -> map.pop(key), "" + key);
    fails(KeyError.class, () -> map.delete(key), "" + key);
    fails(KeyError.class, map::popItem, "empty");
    assertEquals(List.of(TWO, TWO), List.of(map.get(key, TWO), map.pop(key, TWO)));
    assertFalse(map.has(key) || map.contains(key) || map.discard(key));

    assertTrue(map.emplace(key, ONE));
    assertFalse(map.emplace(key, TWO));
    assertEquals(List.of(ONE, ONE), List.of(map.setDefault(key, TWO), map.get(key, TWO)));
    assertTrue(map.has(key) && map.contains(key) && map.keys().contains(key));
    assertEquals("{" + key + ": " + ONE + "}", map.toString());
    assertEquals(ONE, map.pop(key));

    assertEquals(TWO, map.setDefault(key, TWO));
    assertEquals(TWO, map.pop(key, ONE));
    map.set(key, ONE);
    map.delete(key);
    assertTrue(map.emplace(key, ONE) && map.keys().discard(key) && map.isEmpty());
  }

  @Test
  void upsertCombinesTheOldValueWithTheNew() {
    List<Object> seen = new ArrayList<>();
    for (int i = 1; i <= 2; i++) {
      $value$ stored =
          map.upsert(
              key(7),
              value(i),
              (before, given) -> {
                seen.addAll(List.of(before, given));
                return value(9);
              });
      assertEquals(value(i == 1 ? 1 : 9), stored);
      assertEquals(stored, map.at(key(7)));
    }
    assertEquals(List.of(ONE, TWO), seen);
  }

  @Test
  void computeIfAbsentAsksOnlyForAnAbsentKey() {
    List<Object> asked = new ArrayList<>();
    assertEquals(ONE, map.computeIfAbsent(key(7), key -> asked.add(key) ? ONE : TWO));
    assertEquals(ONE, map.computeIfAbsent(key(7), key -> asked.add(key) ? TWO : ONE));
    assertEquals(List.of(key(7)), asked);
    fails(IllegalStateException.class, () -> map.computeIfAbsent(key(8), key -> refuse()));
    assertEquals(Map.of(key(7), ONE), map.asMap());
  }

  private static $value$ refuse() {
    throw new IllegalStateException();
  }

  // #if object
  @Test
  void nullIsAValueLikeAnyOther() {
    assertNull(map.get(key(1)));
    assertNull(map.computeIfAbsent(key(1), key -> null));
    assertNull(map.computeIfAbsent(key(1), key -> ONE));
    assertNull(map.get(key(1), ONE));
    assertNull(map.asMapping().set(key(1), TWO));
    assertEquals(TWO, map.get(key(1)));
    assertEquals(TWO, map.asMapping().items().iterator().next().setValue(null));
    assertNull(map.at(key(1)));
  }

  @Test
  void aMapThatHoldsItselfCanBePrinted() {
    var holder = new $Name$Map<Object>();
    holder.set(1, holder);
    assertEquals("{1: {...}}", holder.toString());
    holder.set(1, List.of(holder));
    assertEquals("{1: [{...}]}", holder.toString());
    holder.set(1, holder.values());
    assertEquals("{1: [[...]]}", holder.toString());
  }

  // #else
  @Test
  void addToStartsFromTheDeltaAndAddsAsPlusDoes() {
    assertEquals(ONE, map.addTo(key(7), ONE));
    assertEquals(ONE + TWO, map.addTo(key(7), TWO));
    $value$ most = $ValueBox$.MAX_VALUE;
    assertEquals(ONE + TWO + most, map.addTo(key(7), most));
    assertArrayEquals(new $value$[] {ONE + TWO + most}, map.values().toArray());
  }

  @Test
  void aBoxedNullIsRefusedAndChangesNothing() {
    map.set(key(1), ONE);
    Item<$KeyBox$, $ValueBox$> item = map.asMapping().items().iterator().next();
    fails(NullPointerException.class, () -> map.asMap().put(key(2), null), "value");
    fails(NullPointerException.class, () -> item.setValue(null), "value");
    assertEquals(Map.of(key(1), ONE), map.asMap());
  }

  @Test
  void aCounterTakesWholeValuesAsCountsAndRefusesFractions() {
    map.set(key(7), 3);
    // #if double
    map.set(key(8), 0.5);
    fails(IllegalArgumentException.class, () -> dev.densemap.dict.Counter.from(map));
    // #else
    assertEquals(Map.of(key(7), 3L), dev.densemap.dict.Counter.from(map).asMap());
    // #end
  }

  // #end
  // #if double
  @Test
  void oddDoublesAreOrdinaryValues() {
    map.set(key(1), Double.NaN);
    assertEquals(-0.0, map.addTo(key(2), -0.0));
    assertEquals(Map.of(key(1), Double.NaN, key(2), -0.0), map.asMap());
    var positive = map.copy();
    positive.set(key(2), 0.0);
    new EqualsTester().addEqualityGroup(map, map.copy()).addEqualityGroup(positive).testEquals();
  }

  // #end
  // #if flat
  @Test
  void aBoxThatSetTookIsFoundAndTheBoxedViewsStayStrict() {
    Short id = 7;
    map.set(id, ONE);
    assertTrue(map.has(id) && map.contains(id) && map.keys().has(id) && map.find(id).isPresent());
    assertEquals(ONE, map.at(id));
    assertFalse(map.asSet().contains((Object) id) || map.asMap().containsKey((Object) id));
    assertFalse(map.asMapping().has(id) || map.asMapping().discard(id));
    assertTrue(map.discard(id) && map.isEmpty());
    fails(NullPointerException.class, () -> map.asMap().put(null, ONE), "key");
    assertNull(map.asMap().get(null));
  }

  // #end
  @Test
  void aFoundItemWritesThroughWhileItsKeyIsThere() {
    assertEquals(Optional.empty(), map.find(key(1)));
    map.set(key(1), ONE);
    $Name$Item<$T$> item = map.find(key(1)).orElseThrow();
    assertEquals(ONE, item.setValue(TWO));
    map.update(of(2, 900));
    assertEquals(TWO, item.setValue(value(3)));
    assertEquals(value(3), map.pop(key(1)));
    assertEquals(value(3), item.setValue(value(4)));
    assertEquals(List.of(key(1), value(4), 898), List.of(item.key(), item.value(), map.size()));
  }

  @Test
  void aPoppedItemIsDetached() {
    map.set(key(1), ONE);
    $Name$Item<$T$> item = map.popItem();
    map.set(item.key(), TWO);
    assertEquals("(" + key(1) + ", " + ONE + ")", item.toString());
    assertEquals(ONE, item.setValue(value(3)));
    assertEquals(List.of(value(3), TWO), List.of(item.value(), map.at(key(1))));
  }

  @Test
  void everyWalkGivesTheEntriesInOneOrder() {
    map.update(of(0, 40));
    map.delete(key(3));
    List<Object> entries = new ArrayList<>(map.asMap().entrySet());
    List<Object> visited = new ArrayList<>();
    map.forEach((key, value) -> visited.add(Map.entry(key, value)));
    assertEquals(entries, visited);
    assertEquals(entries, map.items().stream().map(i -> Map.entry(i.key(), i.value())).toList());
    assertArrayEquals(map.items().toList().toArray(), map.items().toArray());
    assertEquals(new ArrayList<>(map.asMap().values()), map.values().toList());
    assertEquals(map.values().toList().toString(), map.values().toString());
    visited.clear();
    map.forEach(key -> visited.add(key));
    assertEquals(new ArrayList<>(map.asMap().keySet()), visited);
    assertEquals(visited.toString(), map.keys().toString());
  }

  @Test
  void removeIfTakesKeyAndValueAndCounts() {
    assertEquals(0, map.removeIf((key, value) -> true));
    map.update(of(0, 100));
    Map<$KeyBox$, $ValueBox$> doomed = of(10, 100).asMap();
    map.set(key(10), ONE);
    assertEquals(
        89, map.removeIf((key, value) -> doomed.entrySet().contains(Map.entry(key, value))));
    assertEquals(of(0, 11).keys(), map.keys());
    try (Storage.Pin pin = map.pin()) {
      assertEquals(0, map.removeIf((key, value) -> false));
      fails(IllegalStateException.class, () -> map.removeIf((key, value) -> true), "pinned");
    }
  }

  @Test
  void aCallbackThatChangesTheKeysFailsFast() {
    fails(ConcurrentModificationException.class, () -> map.computeIfAbsent(key(-1), k -> meddle()));
    List<Consumer<$Name$Map<$T$>>> calls =
        List.of(
            it -> it.forEach(key -> meddle()),
            it -> it.forEach((key, value) -> meddle()),
            it -> it.values().forEach(value -> meddle()),
            it -> it.upsert(key(0), ONE, (before, given) -> meddle()),
            it -> it.computeIfAbsent(key(-1), key -> meddle()),
            it -> it.removeIf((key, value) -> map.emplace(key(map.size()), ONE)));
    for (var call : calls) {
      fails(ConcurrentModificationException.class, () -> call.accept(map));
    }
    assertEquals(of(0, 1 + calls.size()).keys(), map.keys());
  }

  private $value$ meddle() {
    return map.setDefault(key(map.size()), TWO);
  }

  @Test
  void equalityGoesByKeysAndValues() {
    var changed = of(0, 3);
    changed.set(key(1), TWO);
    var one = of(1, 2);
    new EqualsTester()
        .addEqualityGroup(of(0, 3), of(0, 3).copy(), new $Name$Map<$T$>(of(0, 3).asMap()))
        .addEqualityGroup(changed)
        .addEqualityGroup(of(0, 2))
        .addEqualityGroup(of(1, 4))
        .addEqualityGroup(of(0, 3).asMap(), Map.copyOf(of(0, 3).asMap()))
        .addEqualityGroup(of(0, 3).asMapping(), of(0, 3).asMapping())
        .addEqualityGroup(changed.asMapping())
        .addEqualityGroup(of(0, 3).keys(), changed.keys())
        .addEqualityGroup(of(0, 2).keys())
        .addEqualityGroup(of(1, 4).keys())
        .addEqualityGroup(one.find(key(1)).orElseThrow(), one.copy().popItem())
        .addEqualityGroup(changed.find(key(1)).orElseThrow())
        .addEqualityGroup(changed.find(key(2)).orElseThrow())
        .addEqualityGroup(one.asMapping().items().iterator().next(), Item.of(key(1), ONE))
        .testEquals();
    assertEquals(changed.asMap().hashCode(), changed.hashCode());
  }

  @Test
  void theMappingIsALiveView() {
    Mapping<$KeyBox$, $ValueBox$> mapping = map.asMapping();
    assertNull(mapping.set(key(1), ONE));
    assertEquals(ONE, mapping.set(key(1), TWO));
    assertEquals(TWO, map.at(key(1)));
    assertEquals(map.toString(), mapping.toString());
    assertEquals(map.items().toString(), mapping.items().toString());
    assertEquals(Set.of(key(1)), mapping.asSet());
    assertTrue(mapping.discard(key(1)) && map.isEmpty());
  }

  @Test
  void itTakesAnExpectedSizeAndIsCopiedUnderOtherOptions() {
    Options<Object> defaults = Options.defaults();
    // #if flat
    defaults = defaults.maxLoadFactor(0.75f);
    // #end
    assertTrue(new $Name$Map<$T$>(1000).capacity() >= 1000);
    assertEquals(defaults, new $Name$Map<$T$>(1000).options());
    fails(IllegalArgumentException.class, () -> new $Name$Map<$T$>(-1), "-1");
    map.update(of(0, 100));
    Options<Object> roomy = Options.defaults().maxLoadFactor(0.25f);
    var copy = map.copy(roomy);
    assertEquals(List.of(map, roomy, roomy), List.of(copy, copy.options(), copy.copy().options()));
    assertEquals(defaults, map.options());
    copy.update(copy);
    copy.clear();
    assertEquals(100, map.size());
  }

  @Test
  void aRandomScriptMatchesAHashMap() {
    Map<$KeyBox$, $ValueBox$> model = new HashMap<>();
    Random random = new Random(6);
    for (int step = 0; step < 9000; step++) {
      $key$ key = key(new Random(random.nextInt(300)).nextLong());
      $value$ value = value(step);
      switch (random.nextInt(4)) {
        case 0 -> assertEquals(model.putIfAbsent(key, value) == null, map.emplace(key, value));
        case 1 -> assertEquals(model.remove(key) != null, map.discard(key));
        case 2 -> assertEquals(model.getOrDefault(key, value), map.get(key, value));
        default -> {
          model.put(key, value);
          map.set(key, value);
        }
      }
    }
    assertEquals(model, map.asMap());
  }
}
