package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which classes of key the flooding defence trusts to compare with their own kind. */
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
}
