package dev.densemap.core;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.util.DenseHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the two engines and their containers have in common. */
class SharedPartsTest {
  private final OrderedTable<Integer, Integer> keys = new OrderedTable<>(ValueKind.NONE);
  private final Table table = keys;

  @Test
  void sizesAreRoundedUp() {
    assertEquals(
        List.of(2, 2, 4, 4, 8),
        IntStream.rangeClosed(1, 5).mapToObj(Table::powerOfTwoFrom).toList());
    assertEquals(
        List.of(16L, 24L, 24L, 32L),
        IntStream.range(0, 4).mapToObj(length -> Table.arrayBytes(length, 4)).toList());
    assertEquals(List.of(64, 128), List.of(table.slotsFor(32), table.slotsFor(33)));
  }

  @Test
  void eachLimitIsAllowedAndTheNextNumberIsNot() {
    keys.configure(Options.defaults().maxLoadFactor(0x1p-28f));
    table.checkCapacity(4);
    fails(IllegalArgumentException.class, () -> table.checkCapacity(5), "5", "maxSize(), 4");
    table.checkBuckets(1 << 30);
    fails(IllegalArgumentException.class, () -> table.checkBuckets(-1), "-1");
    IntStream.range(0, 4).forEach(keys::add);
    fails(IllegalStateException.class, table::checkCanGrow, "would be 5");
    table.checkLoadFactor(0x1p-28f);
    fails(IllegalArgumentException.class, () -> table.checkLoadFactor(0x1p-29f), "" + 0x1p-28);
  }

  @Test
  void closingAPinTwiceLeavesAnotherOpen() {
    Storage.Pin outer = table.pin();
    Storage.Pin inner = table.pin();
    inner.close();
    inner.close();
    fails(IllegalStateException.class, table::checkCanGrow, "pinned");
    outer.close();
    assertTrue(keys.add(1));
  }

  @Test
  void aLiveEntryShowsItsMapAndThenItsLastValue() {
    Map<String, Integer> map = new DenseHashMap<>(Map.of("a", 1));
    Map.Entry<String, Integer> entry = map.entrySet().iterator().next();
    map.put("a", 2);
    assertEquals(2, entry.setValue(3));
    map.merge("a", 1, Integer::sum);
    assertEquals(entry, Map.entry("a", 4));
    assertEquals(Map.entry("a", 4).hashCode(), entry.hashCode());
    assertNotEquals(entry, Map.entry("a", 3));
    assertNotEquals(entry, Map.entry("b", 4));
    map.clear();
    assertEquals(List.of(4, 5, Map.of()), List.of(entry.setValue(5), entry.getValue(), map));
  }

  @Test
  void aContainerInsideItselfPrintsAsAnEllipsisEachTime() {
    for (int round = 0; round < 2; round++) {
      String text =
          Repr.join(
              this,
              "[",
              "]",
              parts -> {
                parts.add(Repr.join(table, "(", ")", inner -> inner.add("1").add("2")));
                parts.add(Repr.join(this, "<", ">", inner -> inner.add("unseen")));
              });
      assertEquals("[(1, 2), <...>]", text);
    }
  }
}
