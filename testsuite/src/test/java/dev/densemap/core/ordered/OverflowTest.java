package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which classes of key the flooding defence trusts, and how it keeps them apart. */
class OverflowTest {
  interface Tagged<T> extends Comparable<Tagged<?>> {}

  interface Named<T> extends Path {}

  interface NamedByText extends Named<String> {}

  @SuppressWarnings("ComparableType")
  interface ComparableToText extends Comparable<String> {}

  @ParameterizedTest
  @ValueSource(classes = {String.class, LocalDate.class, Timestamp.class, NamedByText.class})
  void aClassIsOrderedByItselfOrAnySupertype(Class<?> type) {
    assertTrue(Overflow.acceptsInCompareTo(type, type));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Object.class,
        ArrayList.class,
        DayOfWeek.class,
        Tagged.class,
        ComparableToText.class
      })
  void aGenericOrForeignBoundIsNotTrusted(Class<?> type) {
    assertFalse(Overflow.acceptsInCompareTo(type, type));
  }

  @Test
  void aKeyIsRefusedIfItIsThereAlreadyOrTiesWithAnother() {
    Overflow overflow = new Overflow(1);
    assertTrue(Overflow.canOrder("a") && !Overflow.canOrder(DayOfWeek.MONDAY));
    assertTrue(overflow.add("a", "a", 7, 0));
    assertFalse(overflow.add("a", "b", 8, 1) || overflow.add("tie", "a", 7, 2));
    assertTrue(overflow.hasHash(7) && !overflow.hasHash(8) && !overflow.isEmpty());
    assertEquals(56 + 80, overflow.bytes());
    assertTrue(overflow.remove("a", 0) && overflow.isEmpty() && !overflow.hasHash(7));
  }

  @Test
  void aSearchCrossesOnlyTheTreesThatMayHoldAnEqualKey() {
    Overflow overflow = new Overflow(1);
    List<Object> keys = List.of("text", LocalDate.EPOCH, 5);
    IntStream.range(0, 3).forEach(at -> overflow.add(keys.get(at), keys.get(at), 7, at));
    assertEquals(List.of(0), tried(overflow, "text"));
    assertEquals(List.of(), tried(overflow, 6L));
    assertEquals(List.of(1), tried(overflow, 6));
    assertEquals(List.of(2, 1, 0), tried(overflow, null));
    assertEquals(0, overflow.find(7, null, position -> position == 0));
  }

  private static List<Integer> tried(Overflow overflow, Object orderKey) {
    List<Integer> tried = new ArrayList<>();
    assertEquals(-1, overflow.find(7, orderKey, position -> !tried.add(position)));
    return tried;
  }
}
