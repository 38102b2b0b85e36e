package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The search of eight tags at once, against a search of one at a time. */
class WindowTest {
  /** Neighbouring values, with and without the mark, are those that a borrow would confuse. */
  private static byte[] tags(Random random, int length) {
    int[] choices = {0, 1, 2, 3, 126, 127};
    byte[] tags = new byte[length];
    for (int i = 0; i < length; i++) {
      tags[i] = (byte) (choices[random.nextInt(6)] | (random.nextInt(2) * Window.OVERFLOWED));
    }
    return tags;
  }

  private static long oneByOne(byte[] tags, int start, IntPredicate test) {
    long found = 0;
    for (int offset = 0; offset < Window.SLOTS; offset++) {
      found |= test.test(tags[start + offset] & Window.TAG) ? 0x80L << (8 * offset) : 0;
    }
    return found;
  }

  @Test
  void aWindowFindsExactlyTheSlotsAskedFor() {
    byte[] tags = tags(new Random(1), 5000);
    for (int start = 0; start + Window.SLOTS <= tags.length; start++) {
      long window = Window.at(tags, start);
      int wanted = tags[start + start % 8] & Window.TAG;
      assertEquals(oneByOne(tags, start, tag -> tag == wanted), Window.matching(window, wanted));
      assertEquals(oneByOne(tags, start, tag -> tag <= Window.WAITING), Window.vacant(window));
      assertEquals(oneByOne(tags, start, tag -> tag != 0), Window.full(window));
      assertEquals(tags[start] < 0, Window.overflowed(window));
      int first = Window.first(Window.matching(window, wanted));
      assertTrue(first <= start % 8 && (tags[start + first] & Window.TAG) == wanted);
    }
  }

  @Test
  void everyFullSlotIsListed() {
    for (int homes : new int[] {2, 4, 8, 64, 256}) {
      byte[] tags = new byte[homes + 2 * Window.SLOTS];
      int length = FlatSlots.length(homes);
      System.arraycopy(tags(new Random(homes), length), 0, tags, 0, length);
      for (int slot = 0; slot < length; slot++) {
        long bit = Window.fullAmong64(tags, slot & -64) & (1L << slot);
        assertEquals((tags[slot] & Window.TAG) != 0, bit != 0);
      }
    }
  }

  @Test
  void keysWithOneHomeHaveEveryTagButTheTwoThatMeanVacant() {
    var tags = LongStream.range(0, 2000).mapToInt(i -> Window.tagOf(5 + 1024 * i)).distinct();
    var range = tags.summaryStatistics();
    assertEquals(126, range.getCount());
    assertEquals(2, range.getMin());
    assertEquals(Window.TAG, range.getMax());
  }
}
