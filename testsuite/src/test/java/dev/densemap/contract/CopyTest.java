package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A copy or a clone shares nothing with its original. */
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
}
