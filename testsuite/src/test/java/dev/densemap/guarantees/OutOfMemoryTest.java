package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Storage;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** "Out of memory" in docs/guarantees.md. */
class OutOfMemoryTest {
  @ParameterizedTest
  @MethodSource(Mode.ALL)
  @Metered
  void whicheverAllocationFailsNothingIsLost(Subject subject, Mode mode) {
    Handle handle = mode.filled(subject, 3);
    Storage storage = handle.storage();
    Random random = new Random(1);
    int failures = 0;
    for (int i = 0; i < 150; i++) {
      long key = i < 40 ? i : i < 70 ? (long) i << 16 : random.nextLong();
      failures += survives(handle, () -> handle.add(key));
      if (i % 3 == 0) {
        handle.keyed().discard(handle.keyed().iterator().next());
      }
    }
    List<Runnable> calls =
        List.of(
            () -> storage.reserve(1000),
            () -> storage.rehash(1 << 13),
            storage::shrinkToFit,
            () -> storage.maxLoadFactor(0.1f));
    for (Runnable call : calls) {
      failures += survives(handle, call);
    }
    assertTrue(failures >= 6, failures + " failures");
  }

  /** Makes a call again and again with one more allocation allowed, and counts its failures. */
  private static int survives(Handle handle, Runnable call) {
    Object before = handle.map() == null ? Set.copyOf(handle.set()) : Map.copyOf(handle.map());
    float factor = handle.storage().maxLoadFactor();
    int allowed = 0;
    for (; Meter.runsOutOfMemory(allowed, call); allowed++) {
      assertEquals(before, handle.check().map() == null ? handle.set() : handle.map());
      assertEquals(factor, handle.storage().maxLoadFactor());
    }
    return allowed;
  }

  /** Grows each container in a real heap until it cannot. */
  @Test
  @Tag("slow")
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
      assertEquals(subject.isOrdered() ? 0.5f : 0.75f, handle.storage().maxLoadFactor());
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
