package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Keyed;
import dev.densemap.Mapping;
import dev.densemap.SetLike;
import dev.densemap.Storage;
import dev.densemap.UnboxedMap;
import dev.densemap.dict.Dict;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.Keys;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.suite.Views;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares every pair of containers and views: equality, hash codes and set algebra. */
class EqualityTest {
  private static final List<List<Integer>> CONTENTS =
      List.of(List.of(), List.of(0, 1, -2), List.of(-2, 1, 0), List.of(0, 1, 5), List.of(1));

  /** A container or a view, with a copy of its elements. */
  private record Sample(String name, Object view, Set<Object> elements) {
    Sample(String name, Iterable<?> view) {
      this(name + " " + view, view, new HashSet<>(Views.toList(view)));
    }
  }

  private static final List<Sample> SAMPLES = samples();

  private static List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (List<Integer> numbers : CONTENTS) {
      for (Subject subject : Subject.values()) {
        Handle handle = subject.create();
        numbers.forEach(number -> handle.addKey(subject.key(number), 7));
        for (String name : Views.namesOf(subject)) {
          samples.add(new Sample(subject + "." + name, Views.of(handle, name)));
        }
      }
      TreeMap<Long, String> sorted = new TreeMap<>();
      numbers.forEach(number -> sorted.put((long) number, "v7"));
      FrozenDict<Long, String> frozen = FrozenDict.from(sorted);
      Map<Long, String> map = frozen.asMap();
      Stream.of(frozen, frozen.keys(), frozen.items(), frozen.asSet(), map.entrySet(), map.values())
          .forEach(view -> samples.add(new Sample("frozen " + view.getClass(), view)));
      samples.add(new Sample("HashSet", new HashSet<>(sorted.keySet())));
      samples.add(new Sample("Keyed.of", Keyed.of(new TreeSet<>(sorted.keySet()))));
      samples.add(new Sample("Mapping.of.keys", Mapping.of(sorted).keys()));
      samples.add(new Sample("set of items", KeySet.from(Dict.from(sorted).items().toList())));
    }
    return samples;
  }

  private static void forEachPair(BiConsumer<Sample, Sample> check) {
    SAMPLES.forEach(a -> SAMPLES.forEach(b -> check.accept(a, b)));
  }

  @Test
  void everySetAndViewOfKeysIsOfOneOfTwoFamilies() {
    for (Sample sample : SAMPLES) {
      Object view = sample.view();
      boolean isMap = view instanceof Mapping || view instanceof UnboxedMap;
      if (view instanceof Keyed && !isMap) {
        assertTrue(view instanceof SetLike ^ view instanceof Set, sample.name());
      }
    }
    assertTrue(SAMPLES.stream().filter(sample -> sample.view() instanceof Storage).count() > 80);
  }

  @Test
  void equalityHoldsInBothDirectionsAndTheHashCodesMatch() {
    forEachPair(
        (a, b) -> {
          boolean equal = a.view().equals(b.view());
          assertEquals(equal, b.view().equals(a.view()), () -> a + " and " + b);
          assertTrue(!equal || a.view().hashCode() == b.view().hashCode(), () -> a + " and " + b);
        });
  }

  @Test
  void setsAreEqualIfTheyHaveOneFamilyAndTheSameElements() {
    forEachPair(
        (a, b) -> {
          if (a.view() instanceof SetLike || a.view() instanceof Set) {
            Class<?> family = a.view() instanceof Set ? Set.class : SetLike.class;
            assertEquals(
                family.isInstance(b.view()) && a.elements().equals(b.elements()),
                a.view().equals(b.view()),
                () -> a + " and " + b);
          }
        });
  }

  @Test
  void theAlgebraOfAnyTwoAgreesWithTheJdk() {
    forEachPair(
        (a, b) -> {
          if (a.view() instanceof Keyed<?> first && b.view() instanceof Keyed<?> second) {
            Set<Object> both = new HashSet<>(a.elements());
            both.retainAll(b.elements());
            assertEquals(
                List.of(both, both.equals(a.elements()), both.equals(b.elements()), both.isEmpty()),
                List.of(
                    Set.copyOf(Keys.intersection(first, second).toList()),
                    Keys.isSubset(first, second),
                    Keys.isSuperset(first, second),
                    Keys.isDisjoint(first, second)),
                () -> a + " and " + b);
          }
        });
  }

  @Test
  void underTwoHashersEachMustHaveTheKeysOfTheOther() {
    for (Subject first : Subject.ordered().toList()) {
      for (Subject second : Subject.ordered().toList()) {
        Keyed<?> loose = Support.under(Hasher.ignoreCase(), first, "a").keyed().keys();
        Keyed<?> same = Support.under(Hasher.natural(), second, "a").keyed().keys();
        Keyed<?> upper = Support.under(Hasher.natural(), second, "A").keyed().keys();
        if (loose instanceof SetLike && same instanceof SetLike) {
          assertEquals(List.of(loose, same), List.of(same, loose));
          assertNotEquals(loose, upper);
          assertNotEquals(upper, loose);
        }
      }
    }
  }

  @Test
  void anItemEqualsEveryItemWithItsKeyAndValue() {
    for (Subject subject : Subject.maps().toList()) {
      Item<?, ?> live = Mapping.of(subject.filled(1).map()).items().iterator().next();
      Item<?, ?> copy = Item.of(subject.key(0), subject.value(0));
      assertEquals(List.of(live, copy), List.of(copy, live));
      assertEquals(Map.entry(copy.key(), copy.value()).hashCode(), live.hashCode());
      assertEquals(copy.toString(), live.toString());
      assertNotEquals(live, Item.of(subject.key(0), subject.value(1)));
    }
  }
}
