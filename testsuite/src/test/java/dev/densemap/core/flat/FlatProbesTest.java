package dev.densemap.core.flat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Probe lengths in the flat engine, under patterns and attacks. */
class FlatProbesTest {
  private static void assertShortProbes(FlatTable table) {
    TableStats stats = table.stats();
    assertTrue(stats.meanProbe() < 4 && stats.longestProbe() <= 130, stats::toString);
  }

  private static LongTable patterned(int count, LongUnaryOperator pattern) {
    LongTable table = new LongTable();
    for (int i = 1; i <= count; i++) {
      table.claim(pattern.applyAsLong(i));
      if (i < 50 || i % 1000 == 0) {
        assertShortProbes(table);
      }
    }
    FlatInternals.check(table);
    return table;
  }

  @Test
  void keysAtAnyStrideNeverCollide() {
    for (long stride : new long[] {1, -1, 8, 1000, 4096, 46_368, 1L << 32, 1L << 48}) {
      LongTable table = patterned(5000, i -> 5 + i * stride);
      assertEquals(1, table.stats().longestProbe(), "at stride " + stride);
    }
  }

  @Test
  void otherPatternsStayShortAndRepeatable() {
    List<LongUnaryOperator> patterns = new ArrayList<>();
    for (int width : new int[] {2, 7, 64, 200}) {
      patterns.add(i -> ((i / width) << 16) | (i % width));
      patterns.add(i -> ((i % width) << 32) | (i / width));
    }
    patterns.add(i -> ((i >> 8) << 42) | (((i >> 4) & 15) << 21) | (i & 15));
    patterns.add(i -> i < 3000 ? i : i << 16);
    patterns.add(i -> Double.doubleToLongBits(i / 10.0));
    patterns.add(Long::reverse);
    patterns.add(i -> i * i);
    for (LongUnaryOperator pattern : patterns) {
      assertEquals(patterned(5000, pattern).seed, patterned(5000, pattern).seed);
    }
  }

  /**
   * Pops thin out the slots behind the finger, so the rest crowd, and seeds fail again and again.
   */
  @Test
  void aTableHeldAtOneSizeByPopsNeverDrawsARandomSeed() {
    assertEquals(seedsUnderPops(), seedsUnderPops());
  }

  private static List<Long> seedsUnderPops() {
    LongTable table = new LongTable();
    List<Long> seeds = new ArrayList<>(List.of(table.seed));
    for (long key : new Random(1).longs(60_000).toArray()) {
      table.claim(key);
      if (table.size() > 2000) {
        table.removeAt(table.slotToPop());
      }
      if (!seeds.contains(table.seed)) {
        seeds.add(table.seed);
      }
    }
    assertTrue(seeds.size() > 2 * Seeds.PREDICTABLE_STRIKES && seeds.size() < 300, "" + seeds);
    return seeds;
  }

  private static long seedAfterAttack(int rounds) {
    Handle handle = Subject.LONG_SET.create(Options.defaults().expectedSize(1024).seed(1));
    List<Object> arrays = Internals.arrays(handle.storage());
    FlatInternals.defeatSeeds(handle, rounds, stats -> assertTrue(stats.longestProbe() <= 130));
    assertEquals(arrays, Internals.arrays(handle.storage()), "a new seed allocates nothing");
    return FlatInternals.seed(handle.storage());
  }

  @Test
  void eachSeedThatFailsSoonIsAStrike() {
    int predictable = Seeds.PREDICTABLE_STRIKES;
    assertEquals(seedAfterAttack(predictable), seedAfterAttack(predictable));
    assertNotEquals(seedAfterAttack(predictable + 1), seedAfterAttack(predictable + 1));
  }

  /** Returns a plain table of 65,536 slots, with so many keys at home that its mean is safe. */
  private static Handle roomy(Subject subject) {
    Handle handle = subject.create(Options.defaults().expectedSize(30_000));
    FlatTable table = (FlatTable) Internals.engineOf(handle.storage());
    LongStream.range(30_000, 55_000).forEach(table::insert);
    return handle;
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void oneKeyTooFarFromHomeBringsANewSeed(Subject subject) {
    Handle handle = roomy(subject).fill(1, 130);
    handle.add(2 + 65_536);
    assertTrue(FlatInternals.isPlain(handle.storage()) && handle.has(2 + 65_536));
    assertEquals(129, handle.storage().stats().longestProbe());
    assertTrue(handle.remove(2) && handle.has(2 + 65_536));
    assertEquals(1, handle.storage().stats().longestProbe());
    handle.add(1 + 65_536);
    assertFalse(FlatInternals.isPlain(handle.storage()));
  }

  /**
   * Each key is one slot from its home, so the mean is low, yet every slot of the run is passed.
   */
  @Test
  @Metered
  void aLongChainOfPassedSlotsDoesNotLengthenMisses() {
    Handle handle = roomy(Subject.LONG_SET);
    handle.add(1 + 65_536);
    handle.fill(1, 5000);
    FlatTable table = (FlatTable) Internals.engineOf(handle.storage());
    IntStream.range(1, 5000).forEach(slot -> Passed.set(table.passed, slot, 1 + 2 * 65_536));
    assertTrue(FlatInternals.isPlain(handle.storage()));
    Meter.assertAtMost(130, () -> assertFalse(handle.has(1 + 2 * 65_536)));
  }

  @Test
  void keysThatCollideOnlyInASmallerTableAreScattered() {
    IntTable table = new IntTable();
    table.reserve(1 << 16);
    IntStream.range(1, 128).forEach(i -> table.claim(i / 2 * 1024 + i % 2));
    table.shrinkToFit();
    FlatInternals.check(table);
    assertTrue(table.stats().meanProbe() < 2);
  }

  @Test
  @Tag("slow")
  void robinHoodOrderBoundsTheLongestProbe() {
    LongTable table = new LongTable();
    table.maxLoadFactor(0.9f);
    new Random(1).longs(943_000).forEach(table::claim);
    assertTrue(table.loadFactor() > 0.89 && table.stats().longestProbe() <= 128);
  }

  @Test
  void mostMissesEndAtTheirHomeEvenAfterChurn() {
    LongTable table = new LongTable();
    long[] keys = new Random(1).longs(40_000).toArray();
    for (int i = 0; i < keys.length; i++) {
      table.claim(keys[i]);
      table.discard(keys[Math.floorMod(i - 2000, keys.length)]);
      if (i % 9000 == 2000) {
        long going =
            new Random(2)
                .longs(2000)
                .filter(k -> Passed.by(table.passed, table.home(k), k))
                .count();
        assertTrue(going < (i == 2000 ? 140 : 440), going + " of 2000 after " + i);
      }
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
