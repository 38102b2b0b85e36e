package dev.densemap.contract;

import static java.util.Spliterator.DISTINCT;
import static java.util.Spliterator.ORDERED;
import static java.util.Spliterator.SIZED;
import static java.util.Spliterator.SUBSIZED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Keyed;
import dev.densemap.Mapping;
import dev.densemap.View;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.suite.Views;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** The spliterator and the stream of every view of every container. */
class SpliteratorTest {
  private static List<Object> iterated(Iterable<?> view) {
    List<Object> elements = new ArrayList<>();
    for (Object element : view) {
      elements.add(element);
    }
    return elements;
  }

  private static List<Object> streamed(BaseStream<?, ?> stream) {
    List<Object> elements = new ArrayList<>();
    stream.iterator().forEachRemaining(elements::add);
    return elements;
  }

  /** Returns the view's own stream, of boxes or of primitives. */
  private static BaseStream<?, ?> streamOf(Iterable<?> view) {
    if (view instanceof Collection<?> collection) {
      return collection.stream();
    }
    return ReflectionSupport.findMethod(view.getClass(), "stream")
        .<BaseStream<?, ?>>map(
            method -> (BaseStream<?, ?>) ReflectionSupport.invokeMethod(method, view))
        .orElseGet(() -> StreamSupport.stream(view.spliterator(), false));
  }

  /** Splits as far as it goes, taking one element before some splits, and checks each size. */
  private static void drain(Spliterator<?> part, int depth, List<Object> into) {
    int start = into.size();
    long size = part.getExactSizeIfKnown();
    boolean subsized = part.hasCharacteristics(SUBSIZED);
    if (depth % 3 == 2) {
      part.tryAdvance(into::add);
    }
    Spliterator<?> front = depth < 7 ? part.trySplit() : null;
    if (front == null) {
      part.forEachRemaining(into::add);
      assertFalse(part.tryAdvance(into::add));
    } else {
      assertTrue(front.hasCharacteristics(ORDERED) && part.hasCharacteristics(ORDERED));
      assertTrue(!subsized || (front.hasCharacteristics(SIZED) && part.hasCharacteristics(SIZED)));
      drain(front, depth + 1, into);
      drain(part, depth + 1, into);
    }
    assertTrue(size < 0 || size == into.size() - start, "claimed " + size);
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void itGivesWhatTheIteratorGivesHoweverItIsSplit(Subject subject, String name) {
    for (Mode mode : Mode.of(subject)) {
      for (int size : new int[] {0, 1, 40}) {
        Iterable<Object> view = Views.of(mode.filled(subject, size), name);
        List<Object> expected = iterated(view);
        assertEquals(size, view.spliterator().getExactSizeIfKnown());
        List<Object> split = new ArrayList<>();
        drain(view.spliterator(), 0, split);
        assertEquals(expected, split, mode.name());
        assertEquals(expected, streamed(streamOf(view)), mode.name());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void aParallelStreamKeepsTheOrder(Subject subject, String name) {
    Iterable<Object> view = Views.of(subject.filled(1500), name);
    List<Object> expected = iterated(view).subList(3, 6);
    Stream<Object> parallel =
        view instanceof Collection<Object> collection
            ? collection.parallelStream()
            : StreamSupport.stream(view.spliterator(), true);
    assertEquals(expected, parallel.skip(3).limit(3).toList());
    assertTrue(streamOf(view).spliterator().hasCharacteristics(ORDERED));
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void itIsDistinctExactlyWhereNoElementCanRepeat(Subject subject, String name) {
    Handle handle = subject.create();
    handle.addKey(subject.key(1), 7);
    handle.addKey(subject.key(2), 7);
    Iterable<Object> view = Views.of(handle, name);
    boolean distinct = new HashSet<>(iterated(view)).size() == 2;
    assertEquals(distinct, view.spliterator().hasCharacteristics(DISTINCT));
    if (subject.isOrdered()) {
      Handle twins =
          Support.under(Hasher.identity(), subject, new ArrayList<>(), new ArrayList<>());
      assertEquals(
          1, StreamSupport.stream(Views.of(twins, name).spliterator(), false).distinct().count());
    }
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void itBindsAtFirstUse(Subject subject, String name) {
    for (int size : new int[] {0, 3}) {
      Handle handle = subject.filled(size);
      Iterable<Object> view = Views.of(handle, name);
      Spliterator<Object> spliterator = view.spliterator();
      assertTrue(spliterator.hasCharacteristics(ORDERED | SIZED));
      BaseStream<?, ?> stream = streamOf(view);
      handle.fill(size, 50);
      assertEquals(50, spliterator.estimateSize());
      assertEquals(iterated(view), StreamSupport.stream(spliterator, false).toList());
      assertEquals(iterated(view), streamed(stream));
    }
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void aNullActionIsRefusedEvenWhenEmpty(Subject subject, String name) {
    Iterable<Object> view = Views.of(subject.create(), name);
    assertThrows(NullPointerException.class, () -> view.spliterator().tryAdvance(null));
    assertThrows(NullPointerException.class, () -> view.spliterator().forEachRemaining(null));
  }

  private static List<View<?>> viewsOf(Map<Integer, Integer> map) {
    Mapping<Integer, Integer> mapping = Mapping.of(map);
    return List.of(
        mapping, mapping.keys(), mapping.values(), mapping.items(), Keyed.of(map.keySet()));
  }

  @Test
  void aViewOfAConcurrentMapStreamsWhileKeysGo() {
    for (Map<Integer, Integer> map :
        List.<Map<Integer, Integer>>of(new ConcurrentHashMap<>(), new ConcurrentSkipListMap<>())) {
      for (View<?> view : viewsOf(map)) {
        IntStream.range(0, 10).forEach(key -> map.put(key, key));
        assertEquals(9, view.stream().peek(element -> map.remove(9)).toArray().length);
      }
    }
  }

  @Test
  void aViewOfASortedMapIsNotTakenToBeInNaturalOrder() {
    Map<Integer, Integer> map = new TreeMap<>(Comparator.reverseOrder());
    map.putAll(Map.of(1, 1, 2, 2));
    Mapping<Integer, Integer> mapping = Mapping.of(map);
    for (View<Integer> view : List.of(mapping, mapping.keys(), mapping.values())) {
      assertEquals(List.of(2, 1), view.toList());
      assertEquals(List.of(1, 2), view.stream().sorted().toList());
    }
  }

  @Test
  void aUsersOwnKeyedGetsALateOrderedDistinctSpliterator() {
    List<Integer> keys = new ArrayList<>();
    Set<Integer> set =
        new Keyed<Integer>() {
          @Override
          public boolean has(Object key) {
            return keys.stream().anyMatch(key::equals);
          }

          @Override
          public boolean discard(Object key) {
            return keys.removeIf(key::equals);
          }

          @Override
          public int size() {
            return keys.size();
          }

          @Override
          public Iterator<Integer> iterator() {
            return keys.iterator();
          }
        }.asSet();
    Stream<Integer> stream = set.stream();
    keys.addAll(List.of(2, 1));
    assertEquals(List.of(2, 1), stream.toList());
    assertTrue(set.spliterator().hasCharacteristics(ORDERED | DISTINCT | SIZED));
  }
}
