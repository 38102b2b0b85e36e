package dev.densemap.interop;

import static dev.densemap.suite.Support.fails;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The drop-in classes inside other people's code. */
class NeighboursTest {
  private static final List<String> WORDS = List.of("pear", "fig", "plum", "apple");

  private final DenseHashMap<String, Integer> lengths =
      WORDS.stream().collect(toMap(word -> word, String::length, Integer::sum, DenseHashMap::new));

  @Test
  void collectorsKeepOrderEvenInParallel() {
    assertEquals("{pear=4, fig=3, plum=4, apple=5}", lengths.toString());
    Map<Integer, List<String>> groups =
        WORDS.parallelStream().collect(groupingBy(String::length, DenseHashMap::new, toList()));
    assertEquals("{4=[pear, plum], 3=[fig], 5=[apple]}", groups.toString());
  }

  @Test
  void theWrappersOfCollectionsWork() {
    Map<String, Integer> readOnly = Collections.unmodifiableMap(lengths);
    Collections.synchronizedMap(lengths).merge("kiwi", 4, Integer::sum);
    assertEquals(4, readOnly.get("kiwi"));
    fails(
        UnsupportedOperationException.class,
        () -> readOnly.entrySet().iterator().next().setValue(0));
    Set<String> set = Collections.newSetFromMap(new DenseHashMap<>());
    set.addAll(WORDS);
    assertEquals(WORDS, new ArrayList<>(set));
  }

  @Test
  void immutableCopiesAreEqual() {
    assertEquals(new HashMap<>(lengths), Map.copyOf(lengths));
    assertEquals(lengths, Map.copyOf(lengths));
    assertEquals(Set.copyOf(WORDS), Set.copyOf(new DenseHashSet<>(WORDS)));
  }

  @Test
  void guavaBuildsAMultimap() {
    SetMultimap<Integer, String> byLength =
        Multimaps.newSetMultimap(new DenseHashMap<>(), DenseHashSet::new);
    WORDS.forEach(word -> byLength.put(word.length(), word));
    byLength.remove(3, "fig");
    assertEquals("{4=[pear, plum], 5=[apple]}", byLength.toString());
  }

  @Test
  void assertJPicksOneOverload() {
    assertThat(lengths).hasSize(4).containsEntry("fig", 3).doesNotContainKey("kiwi");
    assertThat(new DenseHashSet<>(WORDS)).containsExactlyElementsOf(WORDS);
  }

  /** As in HashMap, no other method goes through put. */
  @Test
  void aSubclassSeesThePutsThatAHashMapsWould() throws Exception {
    Function<Map<String, Integer>, Map<String, Integer>> use =
        map -> {
          map.put("a", 1);
          map.putAll(Map.of("b", 2));
          map.putIfAbsent("c", 3);
          map.merge("a", 1, Integer::sum);
          map.computeIfAbsent("d", String::length);
          return map;
        };
    Map<String, Integer> jdk =
        new HashMap<>(lengths) {
          @Override
          public Integer put(String key, Integer value) {
            return super.put(key, -value);
          }
        };
    Negating dense = new Negating(lengths);
    assertEquals(use.apply(jdk), use.apply(dense));
    assertEquals(Negating.class, dense.clone().getClass());
    assertEquals(jdk, Support.reserialize(dense));
  }

  @Test
  void aSubclassOfTheSetIsSerializable() throws Exception {
    Words words = new Words();
    words.addAll(WORDS);
    assertEquals(WORDS, new ArrayList<>(Support.reserialize(words)));
  }

  private static final class Words extends DenseHashSet<String> {
    private static final long serialVersionUID = 1;
  }

  private static final class Negating extends DenseHashMap<String, Integer> {
    private static final long serialVersionUID = 1;

    Negating(Map<String, Integer> source) {
      super(source);
    }

    @Override
    public Integer put(String key, Integer value) {
      return super.put(key, -value);
    }
  }
}
