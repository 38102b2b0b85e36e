package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The word operations, against a plain scan. */
class TagsTest {
  @Test
  void theFirstMatchIsThatOfAScan() {
    Random random = new Random(1);
    int[] bytes = {0, 1, 2, 0x7F, 0x80, 0x81, 0xFE, 0xFF};
    int[] tags = new int[Tags.COUNT];
    long[] words = new long[2];
    for (int round = 0; round < 5000; round++) {
      int position = random.nextInt(Tags.COUNT);
      tags[position] = bytes[random.nextInt(bytes.length)];
      words[position / 8] =
          Tags.with(words[position / 8], position, random.nextInt() << 8 | tags[position]);
      for (int tag : bytes) {
        int first = 0;
        while (first < Tags.COUNT && tags[first] != tag) {
          first++;
        }
        int hash = random.nextInt() << 8 | tag;
        assertEquals(first, Tags.first(words[0], words[1], hash));
        assertEquals(Math.min(first, 8), Tags.first(words[0], hash));
      }
    }
  }
}
