package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import org.junit.jupiter.api.Test;

/** Grows each container in a small heap until it cannot. */
class OutOfMemoryTest {
  @Test
  void aFailedGrowthLosesNothing() throws Exception {
    assertEquals(Subject.values().length, Support.runJava("32m", Child.class).lines().count());
  }

  static final class Child {
    private Child() {}

    public static void main(String[] args) {
      for (Subject subject : Subject.values()) {
        System.out.println(subject + " held " + exhaust(subject));
      }
    }

    private static int exhaust(Subject subject) {
      byte[][] spare = {new byte[2 << 20]};
      Handle handle = subject.create();
      Object value = subject.value(1);
      int count = 0;
      try {
        for (; ; count++) {
          if (subject.isMap()) {
            handle.map().put(subject.key(count), value);
          } else {
            handle.add(count);
          }
        }
      } catch (OutOfMemoryError expected) {
        spare[0] = null; // Room for the checks, though not for another growth.
      }
      assertEquals(count, handle.size());
      assertThrows(OutOfMemoryError.class, () -> handle.storage().reserve(50_000_000));
      assertThrows(OutOfMemoryError.class, () -> handle.storage().maxLoadFactor(0.01f));
      assertEquals(0.5f, handle.storage().maxLoadFactor());
      for (int i = 0; i < count; i++) {
        assertTrue(handle.has(i));
      }
      handle.addKey(subject.key(1), 2);
      if (subject.isMap()) {
        assertEquals(subject.value(2), handle.map().computeIfAbsent(subject.key(1), key -> value));
      }
      if (handle.map() instanceof DenseHashMap<Object, Object> map) {
        assertEquals(value, map.getOrInsert(subject.key(2), () -> "other"));
      }
      assertTrue(handle.remove(5));
      assertEquals(count - 1, handle.check().size());
      return count;
    }
  }
}
