package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each generated table against a {@code HashMap}, with the invariants checked at every step. */
class FlatModelTest {
  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void crowdedTablesAgreeWithTheModel(Subject subject) {
    Random random = new Random(1);
    for (float load : new float[] {0.5f, 0.75f, 0.9f}) {
      for (int keys : new int[] {6, 24, 150}) {
        Handle handle = subject.create(Options.defaults().maxLoadFactor(load));
        long[] pool = random.ints(keys).asLongStream().toArray();
        pool[0] = 0;
        Map<Object, Object> model = new HashMap<>();
        for (int step = 0; step < 6 * keys + 60; step++) {
          handle = change(handle, model, subject.key(pool[random.nextInt(keys)]), random).check();
          assertEquals(model.size(), handle.size());
          for (int i = step % 8; i < keys; i += 8) {
            Object key = subject.key(pool[i]);
            assertEquals(model.containsKey(key), handle.keyed().has(key));
            assertEquals(model.get(key), subject.isMap() ? handle.map().get(key) : null);
          }
        }
      }
    }
  }

  private static Handle change(
      Handle handle, Map<Object, Object> model, Object key, Random random) {
    Storage storage = handle.storage();
    int kind = random.nextInt(100);
    if (kind < 70) {
      handle.addKey(key, kind);
      model.put(key, handle.subject().isMap() ? handle.subject().value(kind) : null);
    } else if (kind < 90) {
      assertEquals(model.keySet().remove(key), handle.keyed().discard(key));
    } else if (kind < 92) {
      removeSomeInAWalk(handle, model.keySet(), random);
    } else if (kind < 94) {
      Handle copy = handle.copy();
      assertEquals(handle.contents(), copy.contents());
      assertEquals(storage.stats(), copy.storage().stats());
      storage.clear();
      assertFalse(handle.check().keyed().has(key));
      return copy;
    } else if (kind < 96) {
      storage.rehash(random.nextInt(2) * Math.min(2 * storage.bucketCount(), 512));
    } else {
      storage.shrinkToFit();
    }
    return handle;
  }

  private static void removeSomeInAWalk(Handle handle, Set<Object> model, Random random) {
    Set<Object> unseen = new HashSet<>(model);
    for (var walk = handle.set().iterator(); walk.hasNext(); ) {
      Object key = walk.next();
      assertTrue(unseen.remove(key), "each key is seen once");
      if (random.nextInt(4) == 0) {
        walk.remove();
        model.remove(key);
      }
    }
    assertEquals(List.of(), List.copyOf(unseen));
  }
}
