// #expand tables as $Name$TableTest
package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a generated table answers to its container. */
class $Name$TableTest<$V$> {
  private final $Name$Table<$V$> table = new $Name$Table<$V$>();

  /** The first key, zero, keys that share a home, and one whose slot is the first. */
  @Test
  void claimGivesTheSlotAndComplementsThatOfANewKey() {
    for (int key : new int[] {3, 0, 5, 6, 7, 23, 16, 39}) {
      int slot = ~table.claim(key);
      assertEquals(slot, table.find(key));
      assertEquals(slot, table.claim(key));
      assertEquals(key, table.keyAt(slot));
      assertEquals(slot, table.insertSlow(key));
    }
    int inserted = ~table.insertSlow(9);
    assertEquals(table.find(9), inserted);
    FlatInternals.check(table);
  }

  @Test
  void discardTellsWhetherTheKeyWasThere() {
    table.reserve(48);
    List.of(16, 1, 0).forEach(table::claim);
    for (int key : new int[] {16, 1, 0}) {
      assertTrue(table.discard(key));
      assertFalse(table.discard(key));
    }
    assertEquals(0, table.size());
  }

  @Test
  void removeIfCountsWhatWentAndShrinksOnlyIfAnyDid() {
    table.configure(Options.defaults().shrinkWhenSparse(true));
    table.ensureCapacity(768);
    IntStream.range(0, 10).forEach(table::claim);
    assertEquals(0, table.removeIf(slot -> false));
    assertEquals(768, table.capacity());
    assertEquals(3, table.removeIf(slot -> table.keyAt(slot) % 4 == 0));
    assertEquals(List.of(7, 24), List.of(table.size(), table.capacity()));
    assertThrows(
        ConcurrentModificationException.class,
        () -> table.removeIf(slot -> table.discard(table.keyAt(slot)) && table.size() == 0));
  }

  @Test
  void statsGiveTheMeanAndTheLongestProbe() {
    table.reserve(48);
    assertEquals(0, table.stats().meanProbe());
    List.of(63, 0, 1, 2, 3, 4, 5, 6, 7, 64).forEach(table::claim);
    assertEquals(1.1, table.stats().meanProbe());
    assertEquals(2, table.stats().longestProbe());
  }
}
