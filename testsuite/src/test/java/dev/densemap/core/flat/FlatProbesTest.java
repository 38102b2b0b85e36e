package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Probe lengths in the flat engine, under patterns and attacks. */
class FlatProbesTest {
  private static Handle patterned(Subject subject, LongUnaryOperator pattern) {
    Handle handle = subject.create();
    for (int i = 1; i <= 30_000; i++) {
      handle.add(pattern.applyAsLong(i));
      if (i < 100 || i % 2500 == 0) {
        assertTrue(handle.storage().stats().meanProbe() < 4, "at " + i);
      }
    }
    return handle.check();
  }

  @ParameterizedTest
  @EnumSource(names = {"INT_INT_MAP", "LONG_SET"})
  void patternsStayShortAndRepeatable(Subject subject) {
    List<LongUnaryOperator> patterns = new ArrayList<>();
    for (long factor :
        new long[] {
          1, -1, 2, 8, 1 << 10, 1 << 16, 1000, 6765, 46_368, 832_040, 1L << 32, 1L << 48
        }) {
      patterns.add(i -> i * factor);
    }
    patterns.add(i -> ((i / 200) << 16) | (i % 200));
    patterns.add(i -> ((i / 200) << 32) | (i % 200));
    patterns.add(i -> i < 20_000 ? i : i << 16);
    for (LongUnaryOperator pattern : patterns) {
      Handle handle = patterned(subject, pattern);
      assertTrue(handle.storage().stats().longestProbe() <= 130);
      assertEquals(handle.contents(), patterned(subject, pattern).contents());
    }
  }

  /** Each round knows the table's seed, and adds keys that share a home under it. */
  private static Handle attacked(int rounds) {
    Handle handle = Subject.LONG_SET.create(Options.defaults().expectedSize(40_000)).fill(1, 1000);
    long candidate = 1000;
    for (int round = 0; round < rounds; round++) {
      long seed = FlatInternals.seed(handle.storage());
      while (FlatInternals.seed(handle.storage()) == seed) {
        candidate++;
        if (FlatInternals.home(handle.storage(), candidate) == 77) {
          handle.add(candidate);
          assertTrue(handle.storage().stats().meanProbe() < 4);
          assertTrue(handle.storage().stats().longestProbe() <= 130);
        }
      }
    }
    return handle.check();
  }

  @Test
  void onlyAPersistentAttackForcesARandomSeed() {
    assertEquals(
        FlatInternals.seed(attacked(8).storage()), FlatInternals.seed(attacked(8).storage()));
    assertNotEquals(
        FlatInternals.seed(attacked(17).storage()), FlatInternals.seed(attacked(17).storage()));
  }

  @Test
  void keysThatCollideOnlyInASmallerTableAreScattered() {
    Handle handle = Subject.INT_SET.filled(1 << 20);
    handle.set().removeIf(key -> (int) key % 2048 != 0);
    handle.storage().shrinkToFit();
    assertEquals(512, handle.check().size());
    assertTrue(handle.storage().stats().meanProbe() < 2);
  }

  @Test
  void robinHoodOrderBoundsTheLongestProbe() {
    for (int count : new int[] {943_000, 1_000_000}) {
      Handle handle = Subject.INT_INT_MAP.create(Options.defaults().maxLoadFactor(0.9f));
      new Random(count).longs(count).forEach(handle::add);
      assertTrue(handle.storage().stats().longestProbe() <= 128, "" + handle.storage().stats());
      assertTrue(count == 1_000_000 || handle.storage().loadFactor() > 0.89);
    }
  }

  @Test
  void aSeedChangesTheOrder() {
    List<Object> order = Subject.INT_SET.create(Options.defaults().seed(1)).fill(0, 100).contents();
    assertEquals(order, Subject.INT_SET.create(Options.defaults().seed(1)).fill(0, 100).contents());
    assertNotEquals(
        order, Subject.INT_SET.create(Options.defaults().seed(2)).fill(0, 100).contents());
  }
}
