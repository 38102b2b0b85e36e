package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Views;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A copy or a clone equals its original, and shares nothing with it. */
class CopyTest {
  @Test
  void aClonesViewsShowTheClone() {
    DenseHashMap<Integer, Integer> map = new DenseHashMap<>(Map.of(1, 1)) {};
    List<Object> views = List.of(map.keySet(), map.values(), map.entrySet());
    DenseHashMap<Integer, Integer> clone = map.clone();
    clone.put(2, 2);
    assertSame(map.getClass(), clone.getClass());
    assertEquals("[[1], [1], [1=1]]", views.toString());
    assertEquals(
        "[[1, 2], [1, 2], [1=1, 2=2]]",
        List.of(clone.keySet(), clone.values(), clone.entrySet()).toString());

    DenseHashSet<Integer> set = new DenseHashSet<>(List.of(1));
    assertTrue(set.clone().add(2));
    assertEquals(Set.of(1), set);
  }

  @ParameterizedTest
  @EnumSource
  void aCopyIsIndependent(Subject subject) {
    for (int size : new int[] {0, 5, 500}) {
      Handle original = subject.filled(size);
      Handle copy = original.copy();
      assertNotSame(original.storage(), copy.storage());
      assertEquals(original.contents(), copy.contents());
      assertEquals(original.storage().hashCode(), copy.storage().hashCode());
      copy.fill(size, size + 50).remove(0);
      assertEquals(subject.filled(size).contents(), original.check().contents());
      assertEquals(size + 49, copy.check().size());
    }
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void viewsTakenBeforeACopyStayWithTheOriginal(Subject subject, String name) {
    for (int size : new int[] {0, 3}) {
      Handle original = subject.filled(size);
      Iterable<Object> view = Views.of(original, name);
      List<Handle> copies = new ArrayList<>(List.of(original.copy()));
      if (original.storage() instanceof DenseHashMap<?, ?> map) {
        copies.add(subject.wrap(map.clone()));
      } else if (original.storage() instanceof DenseHashSet<?> set) {
        copies.add(subject.wrap(set.clone()));
      }
      for (Handle copy : copies) {
        assertEquals(size + 2, Views.toList(Views.of(copy.fill(size, size + 2), name)).size());
      }
      original.add(-1);
      assertEquals(size + 1, Views.toList(view).size());
    }
  }

  @ParameterizedTest
  @EnumSource
  void equalityGoesByTheEntriesAlone(Subject subject) {
    Object[] inEachMode =
        Mode.of(subject).stream().map(mode -> mode.filled(subject, 5).storage()).toArray();
    EqualsTester tester =
        new EqualsTester()
            .addEqualityGroup(subject.create().storage(), subject.sized(100).storage())
            .addEqualityGroup(inEachMode)
            .addEqualityGroup(
                subject.filled(6).storage(), subject.create().fill(3, 6).fill(0, 3).storage())
            .addEqualityGroup(subject.create().fill(2, 7).storage());
    if (subject.isMap()) {
      Handle otherValue = subject.filled(5);
      otherValue.addKey(subject.key(4), -4);
      tester.addEqualityGroup(otherValue.storage());
    }
    tester.testEquals();
  }
}
