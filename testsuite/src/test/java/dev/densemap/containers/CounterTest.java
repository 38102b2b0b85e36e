package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntDoubleMap;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.LongLongMap;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.suite.Support;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a counter does where CPython has no answer: overflow, hashers, lookups and other maps. */
class CounterTest {
  private static final Options<String> LOOSE = Options.defaults().hasher(Hasher.ignoreCase());

  private static Counter<String> one(long count) {
    return new Counter<>(Map.of("a", count));
  }

  @Test
  void aPrimitiveMapGivesItsValuesAndItsKeysGiveOneEach() {
    IntIntMap ints = new IntIntMap(Map.of(7, 3));
    assertEquals(Map.of(7, 3L), Counter.from(ints).asMap());
    assertEquals(Map.of(7, 1L), Counter.from(ints.keys()).asMap());
    assertEquals(Map.of("a", 2L), Counter.from(new ObjectIntMap<>(Map.of("a", 2))).asMap());
    Counter<Long> longs = Counter.of(5L);
    longs.subtract(new LongLongMap(Map.of(5L, 4L)));
    assertEquals(-3, longs.count(5L));
    fails(
        IllegalArgumentException.class,
        () -> Counter.from(new IntDoubleMap(Map.of(7, 0.5))),
        "7",
        "0.5");
  }

  @Test
  void theTotalThrowsOnlyIfTheSumDoesNotFit() {
    long[] counts = {Long.MAX_VALUE, Long.MIN_VALUE, 1, -1, -5, 1L << 32, Long.MAX_VALUE / 2};
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      Counter<Integer> counter = new Counter<>();
      BigInteger sum = BigInteger.ZERO;
      for (int key = random.nextInt(6); key > 0; key--) {
        sum = sum.add(BigInteger.valueOf(counter.add(key, counts[random.nextInt(counts.length)])));
      }
      if (sum.bitLength() < Long.SIZE) {
        assertEquals(sum.longValueExact(), counter.total());
      } else {
        fails(ArithmeticException.class, counter::total, "total");
      }
    }
  }

  @Test
  void arithmeticThrowsOnlyIfACountThatItKeepsDoesNotFit() {
    Counter<String> most = one(Long.MAX_VALUE);
    Counter<String> least = one(Long.MIN_VALUE);
    assertTrue(least.plus(least).isEmpty() && least.minus(most).isEmpty());
    fails(ArithmeticException.class, () -> most.plus(one(1)));
    fails(ArithmeticException.class, () -> most.minus(one(-1)));
    fails(ArithmeticException.class, () -> most.add("a", Lookup.chars(), Object::toString));
    assertEquals(Long.MAX_VALUE, most.count("a"));
    Counter<String> minusOne = one(-1);
    minusOne.subtract(least);
    assertEquals(most, minusOne);
  }

  @Test
  void theReceiversHasherDecides() {
    Counter<String> strict = Counter.of("a", "A", "b");
    Counter<String> loose = strict.copy(LOOSE);
    assertEquals("Counter({a: 2, b: 1})", loose.toString());
    assertEquals("Counter({a: 4, b: 2})", loose.plus(strict).toString());
    assertEquals("Counter({a: 2, A: 1, b: 1})", strict.union(loose).toString());
    assertEquals(loose, loose.intersection(strict));
    assertSame(Hasher.ignoreCase(), loose.positive().hasher());
    assertTrue(loose.isSubset(strict) && loose.isSuperset(strict));
    assertFalse(strict.isSubset(loose) || strict.isSuperset(loose));
    assertNotEquals(Counter.of("a").copy(LOOSE), Counter.of("a", "A"));
  }

  @Test
  void slicesAreCountedAndOnlyNewOnesAreBuilt() {
    Counter<String> words = new Counter<>();
    List<String> built = new ArrayList<>();
    for (int start = 0; start < 9; start += 3) {
      words.add(
          CharBuffer.wrap("to be to", start, start + 2),
          Lookup.chars(),
          slice -> {
            built.add(slice.toString());
            return slice.toString();
          });
    }
    assertEquals(List.of("to", "be"), built);
    assertEquals(2, words.count(new StringBuilder("to"), Lookup.chars()));
    assertEquals(0, words.count(new StringBuilder("or"), Lookup.chars()));
    fails(
        IllegalArgumentException.class,
        () -> words.add("or", Lookup.chars(), slice -> "not"),
        "not");
    Counter<String> blank = new Counter<>();
    fails(
        ConcurrentModificationException.class,
        () -> blank.add("1", Lookup.chars(), slice -> "" + blank.add("x")));
    assertEquals(Counter.of("to", "to", "be"), words);
  }

  @Test
  void setCountTakesAnIntegerKeyAndItemsAreLiveUntilPopped() {
    Counter<Integer> counter = new Counter<>();
    assertEquals(0, counter.setCount(1, 5L));
    assertEquals(5, counter.setCount(1, 6L));
    Item<Integer, Long> live = counter.items().iterator().next();
    assertEquals(6, live.setValue(8L));
    fails(NullPointerException.class, () -> live.setValue(null));
    Item<Integer, Long> popped = counter.popItem();
    counter.add(1, 9);
    assertEquals(List.of(8L, 9L), List.of(popped.value(), live.value()));
  }

  @Test
  void findGivesTheStoredKeyAndWritesThrough() {
    Counter<String> loose = Counter.of("Tea", "tea").copy(LOOSE);
    assertEquals(Item.of("Tea", 2L), loose.find("TEA").orElseThrow());
    assertTrue(loose.find("milk").isEmpty());
    Counter<String> strict = one(1);
    strict.find(new StringBuilder("a"), Lookup.chars()).orElseThrow().setValue(5L);
    assertEquals(one(5), strict);
    assertTrue(strict.find(new StringBuilder("b"), Lookup.chars()).isEmpty());
  }

  @Test
  void aParallelCollectKeepsTheOrderOfFirstAppearance() {
    Counter<Integer> counter =
        IntStream.range(0, 3000).parallel().mapToObj(i -> i / 1000).collect(Counter.toCounter());
    assertEquals(Dict.of(0, 1000L, 1, 1000L, 2, 1000L).items().toList(), counter.items().toList());
  }

  @Test
  void keysThatBecameEqualWhileStoredAreReadWithBothCounts() throws Exception {
    List<Integer> changing = new ArrayList<>(List.of(1));
    Counter<List<Integer>> counter = new Counter<>();
    counter.add(new ArrayList<>(), 2);
    counter.add(changing, 3);
    changing.clear();
    assertEquals(Map.of(List.of(), 5L), Support.reserialize(counter).asMap());
  }

  @Test
  void theElementsOfALargeCountAreNotBuffered() {
    Counter<String> counter = new Counter<>();
    counter.add("none", -1);
    counter.add("many", 5_000_000);
    Runnable first = () -> assertEquals("many", counter.elements().iterator().next());
    first.run();
    assertTrue(Support.bytesAllocatedBy(first) < 10_000);
    counter.setCount("many", Long.MAX_VALUE);
    assertEquals(List.of("many", "many"), counter.elements().limit(2).toList());
  }
}
