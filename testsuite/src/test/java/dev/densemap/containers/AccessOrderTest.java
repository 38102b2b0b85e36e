package dev.densemap.containers;

import static dev.densemap.suite.Support.collidingString;
import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Soundness;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** A map in access order keeps that order apart from its entries. Every guarantee holds for it. */
class AccessOrderTest {
  private static final Options<Object> PLAIN = Options.defaults();

  static Stream<Options<Object>> options() {
    return Stream.of(
        PLAIN,
        PLAIN.inlineItems(0).maxLoadFactor(0.9f),
        PLAIN.inlineItems(256).expectedSize(40),
        PLAIN.shrinkWhenSparse(true));
  }

  private static <K> DenseHashMap<K, Integer> cache(int limit) {
    return new DenseHashMap<>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<K, Integer> eldest) {
        return size() > limit;
      }
    };
  }

  /** A third of the keys share one hash, and the map swells and dwindles by turns. */
  @ParameterizedTest
  @MethodSource("options")
  void theOrderSurvivesEveryKindOfRebuild(Options<Object> options) {
    DenseHashMap<Object, Integer> ours = new DenseHashMap<>(options, true);
    Map<Object, Integer> theirs = new LinkedHashMap<>(16, 0.75f, true);
    Random random = new Random(1);
    for (int step = 0; step < 6_000; step++) {
      int number = random.nextInt(300);
      Object key = number % 3 == 0 ? collidingString(number) : (Object) (number * 0x2C1B3C6D);
      int call = random.nextInt(100);
      if (call < 2) {
        List.<Runnable>of(ours::shrinkToFit, () -> ours.reserve(number), () -> ours.rehash(number))
            .get(step % 3)
            .run();
      } else if (call < 30) {
        assertEquals(theirs.get(key), ours.get(key));
      } else if (call < 45) {
        assertEquals(theirs.remove(key), ours.remove(key));
      } else if (step / 750 % 2 == 0 || call < 60) {
        assertEquals(theirs.put(key, step), ours.put(key, step));
      } else if (!theirs.isEmpty()) {
        theirs.remove(ours.pollFirstEntry().getKey());
      }
      List<Object> order = new ArrayList<>(theirs.entrySet());
      assertEquals(order, new ArrayList<>(ours.entrySet()));
      if (step % 20 == 0) {
        assertEquals(order, ours.entrySet().parallelStream().toList());
        Collections.reverse(order);
        assertEquals(order, ours.reversed().entrySet().parallelStream().toList());
        Internals.check(ours);
      }
    }
  }

  @Test
  void aRangeOfCursorsFollowsTheOrder() {
    DenseHashMap<String, Integer> map = cache(9);
    Stream.of("a", "b", "c", "d", "b", "a").forEach(key -> map.put(key, 0));
    fails(
        IllegalArgumentException.class,
        () -> map.eraseRange(map.find("a"), map.find("c")),
        "backwards");
    assertEquals("a", map.eraseRange(map.find("d"), map.find("a")).key());
    assertEquals("{c=0, a=0}", map.toString());
  }

  @Test
  void aSwapGivesEachMapTheOthersOrderAndKeepsItsOwnRule() {
    DenseHashMap<String, Integer> accessed = cache(9);
    DenseHashMap<String, Integer> inserted = new DenseHashMap<>();
    Stream.of("a", "b", "a").forEach(key -> accessed.put(key, 0));
    Stream.of("x", "y", "x").forEach(key -> inserted.put(key, 0));
    accessed.swap(inserted);
    Stream.of("c", "b").forEach(key -> inserted.put(key, 1));
    Stream.of("z", "x").forEach(key -> accessed.put(key, 1));
    assertEquals("{b=1, a=0, c=1} {y=0, z=1, x=1}", inserted + " " + accessed);
    assertEquals("{b=1, a=0, c=1}", new DenseHashMap<>(inserted).toString());
  }

  /** The sizes lie just past a growth of the entries or of the index, and just before one. */
  @ParameterizedTest
  @ValueSource(ints = {32, 48, 65, 95, 96, 117, 192, 767, 768, 1024, 3072})
  void aCacheIsSmallerThanTheJdksAndStaysSo(int limit) {
    DenseHashMap<Integer, Integer> ours = cache(limit);
    Map<Integer, Integer> theirs =
        new LinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > limit;
          }
        };
    new Random(1)
        .ints(50L * limit)
        .boxed()
        .forEach(key -> List.of(ours, theirs).forEach(map -> map.put(key, key)));
    Internals.check(ours);
    long bytes = GraphLayout.parseInstance(ours).totalSize();
    long allowed = GraphLayout.parseInstance(theirs).totalSize();
    assertTrue(bytes < allowed, bytes + " bytes against " + allowed);
  }

  @Test
  @Metered
  void aRequestTakesConstantTimeWhenAveraged() {
    for (int limit : new int[] {11, 64, 6_000}) {
      Map<Integer, Integer> cache = cache(limit);
      Random random = new Random(1);
      int count = 50_000;
      Meter.assertAtMost(
          200L * count,
          () -> {
            for (int i = 0; i < count; i++) {
              cache.computeIfAbsent(random.nextInt(3 * limit) * 0x2C1B3C6D, key -> key);
            }
          });
      assertEquals(limit, cache.size());
    }
  }

  @Test
  @Metered
  void whicheverAllocationFailsTheOrderIsKept() {
    DenseHashMap<Integer, Integer> map = new DenseHashMap<>(PLAIN, true);
    int failures = 0;
    for (int i = 0; i < 100; i++) {
      int key = i;
      map.get(i / 2);
      map.remove(i / 3);
      String before = map.toString();
      Runnable call = i % 10 == 9 ? map::shrinkToFit : () -> map.put(key, key);
      for (int allowed = 0; Meter.runsOutOfMemory(allowed, call); allowed++, failures++) {
        assertEquals(before, map.toString());
        Internals.check(map);
      }
    }
    assertNotEquals(0, failures);
  }

  /** To share a cache between readers with no lock is a common mistake. */
  @Test
  @Metered
  void racingReadersNeverMakeALoopSpinForEver() {
    int noticed = 0;
    for (int round = 0; round < 200; round++) {
      DenseHashMap<Integer, Integer> cache = cache(20);
      Soundness.exempt(cache);
      Random random = new Random(round);
      Runnable request = () -> isRefused(() -> cache.merge(random.nextInt(30), 1, Integer::sum));
      IntStream.range(0, 30).forEach(i -> request.run());
      for (int i = 0; i < 30; i++) {
        int[] countdown = {random.nextInt(40)};
        Runnable rival =
            () -> {
              if (countdown[0]-- == 0) {
                request.run();
              }
            };
        Meter.assertAtMost(100_000, () -> Meter.interleave(request, rival));
      }
      for (Runnable loop :
          List.<Runnable>of(
              () -> cache.forEach((key, value) -> {}),
              () -> cache.reversed().values().forEach(value -> {}),
              cache::clear)) {
        boolean[] threw = {false};
        Meter.assertAtMost(100_000, () -> threw[0] = isRefused(loop));
        noticed += threw[0] ? 1 : 0;
      }
    }
    assertNotEquals(0, noticed, "no race did any harm");
  }

  private static boolean isRefused(Runnable call) {
    try {
      call.run();
      return false;
    } catch (RuntimeException allowed) {
      return true;
    }
  }

  private static DenseHashMap<Integer, Integer> cache(
      int limit, boolean accessOrder, List<Map.Entry<Integer, Integer>> evicted) {
    return new DenseHashMap<>(PLAIN, accessOrder) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
        return size() > limit && evicted.add(eldest);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEvictedEntryKeepsItsValueWhenItsKeyComesBack(boolean accessOrder) {
    List<Map.Entry<Integer, Integer>> evicted = new ArrayList<>();
    Map<Integer, Integer> map = cache(2, accessOrder, evicted);
    IntStream.range(0, 5).forEach(i -> map.put(i % 3, 10 + i));
    assertEquals(List.of(Map.entry(0, 10), Map.entry(1, 11), Map.entry(2, 12)), evicted);
    assertEquals(10, evicted.get(0).setValue(-1));
    assertEquals(Map.of(0, 13, 1, 14), map);
  }

  @Test
  void anEldestEntryThatTheSubclassRemovesItselfKeepsItsValueToo() {
    List<Map.Entry<Integer, Integer>> evicted = new ArrayList<>();
    Map<Integer, Integer> map =
        new DenseHashMap<>() {
          @Override
          protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            if (size() > 1 && evicted.add(eldest)) {
              remove(eldest.getKey());
            }
            return false;
          }
        };
    IntStream.range(0, 3).forEach(i -> map.put(i % 2, 10 + i));
    assertEquals(List.of(Map.entry(0, 10), Map.entry(1, 11)), evicted);
  }

  /** The readers share a read lock, so they interrupt each other and never the writer. */
  @Test
  @Metered
  void afterRacingReadersGetIsRightAndEveryErrorSaysThatItIsAWrite() {
    int errors = 0;
    for (int round = 0; round < 200; round++) {
      Random random = new Random(round);
      int size = round % 2 == 0 ? 6 : 40;
      DenseHashMap<Integer, Integer> map = cache(size, true, new ArrayList<>());
      IntStream.range(0, size).forEach(key -> map.put(key, -key));
      Runnable get =
          () -> {
            int key = random.nextInt(2 * size);
            assertEquals(map.containsKey(key) ? (Integer) (-key) : null, map.get(key));
          };
      List<IntConsumer> calls =
          List.of(
              key -> map.put(key, -key),
              key -> map.computeIfAbsent(key, absent -> -key),
              key -> map.putFirst(key, -key),
              key -> map.remove(key),
              key -> map.pollLastEntry(),
              key ->
                  map.entrySet()
                      .iterator()
                      .forEachRemaining(e -> assertEquals(-e.getKey(), e.getValue())),
              key -> map.reversed().forEach((k, value) -> assertEquals(-k, value)),
              key -> assertEquals(map.size(), map.values().toArray().length),
              key -> map.keySet().removeIf(k -> k == key),
              key -> map.copy(),
              key -> map.shrinkToFit(),
              key -> map.rehash());
      for (int step = 0; step < 100; step++) {
        Meter.interleave(
            get, () -> IntStream.range(0, random.nextInt(12) / 11).forEach(i -> get.run()));
        try {
          calls.get(random.nextInt(calls.size())).accept(random.nextInt(2 * size));
        } catch (ConcurrentModificationException e) {
          assertTrue(e.getMessage().contains("in access order, get is a write"), e.toString());
          errors++;
        }
      }
    }
    assertTrue(errors > 100, "the readers seldom met");
  }
}
