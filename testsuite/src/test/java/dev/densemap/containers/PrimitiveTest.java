package dev.densemap.containers;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntSet;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the primitive types share. The calls of each are tested from the test templates. */
class PrimitiveTest {
  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void removalDuringIterationCrossesTheWrapAround(Subject subject) {
    for (int doomed = 0; doomed < 1 << 5; doomed++) {
      Handle handle = subject.create(Options.defaults().expectedSize(32));
      // The first key is near the end, so iteration goes round it; two keys lie beyond the last
      // home.
      List.of(62, 63, 126, 127, 64).forEach(handle::add);
      assertEquals(64, handle.storage().bucketCount());
      Set<Object> seen = new HashSet<>();
      for (Iterator<Object> keys = handle.keyed().iterator(); keys.hasNext(); ) {
        assertTrue(seen.add(keys.next()));
        if (((doomed >> (seen.size() - 1)) & 1) == 1) {
          keys.remove();
        }
      }
      assertEquals(
          List.of(5, 5 - Integer.bitCount(doomed)), List.of(seen.size(), handle.check().size()));
    }
  }

  @Test
  void anIteratorOfAnEmptyMapNoticesTheFirstKey() {
    IntIntMap map = new IntIntMap();
    var keys = map.iterator();
    map.set(1, 1);
    assertTrue(keys.hasNext());
    fails(ConcurrentModificationException.class, keys::nextInt);
  }

  @Test
  void poppingFromANearlyEmptyTableStopsPayingForItsSize() {
    IntSet set = new IntSet();
    Random random = new Random(1);
    random.ints(100_000).forEach(set::add);
    int capacity = set.capacity();
    try (Storage.Pin unused = set.pin()) {
      fails(IllegalStateException.class, set::pop, "pinned");
    }
    while (!set.isEmpty()) {
      set.pop();
    }
    assertEquals(capacity, set.capacity());
    for (int key : random.ints(100).toArray()) {
      set.add(key);
      assertEquals(key, set.pop());
    }
    assertTrue(set.capacity() < 100);
  }

  @Test
  void lambdasAreUnambiguousAndNothingIsBoxed() {
    IntIntMap map = new IntIntMap(Options.defaults().expectedSize(50_000));
    long[] sum = {0};
    IntConsumer typed = key -> sum[0] += key;
    Runnable work =
        () -> {
          map.clear();
          for (int key = 1000; key < 51_000; key++) {
            map.addTo(key, map.get(key - 1, 1000));
            map.upsert(key, 1, Integer::sum);
          }
          sum[0] = map.values().intStream().asLongStream().sum();
          map.forEach(key -> sum[0] += key);
          map.forEach(typed);
          map.forEach((key, value) -> sum[0] -= key + value);
          map.keys().forEach(key -> sum[0] -= key);
        };
    work.run();
    assertTrue(Support.bytesAllocatedBy(work) < 10_000);
    assertEquals(0, sum[0]);
    assertArrayEquals(new int[] {7}, IntSet.of(7).keys().toArray());
    assertEquals("[7]", dev.densemap.primitive.LongSet.of(7, 7).keys().toString());
  }
}
