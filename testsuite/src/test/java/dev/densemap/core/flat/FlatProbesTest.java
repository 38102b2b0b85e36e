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
    assertTrue(stats.meanProbe() < 4 && stats.longestProbe() <= 40, stats::toString);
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
    for (long stride :
        new long[] {1, -1, 2, 4, 8, 10, 100, 1000, 4096, 46_368, 1L << 32, 1L << 48}) {
      LongTable table = patterned(5000, i -> 5 + i * stride);
      assertEquals(0, table.displacement, "at stride " + stride);
      LongTable sized = new LongTable();
      sized.reserve(10_000);
      LongStream.range(0, 5000).forEach(i -> sized.claim(5 + i * stride));
      assertTrue(sized.displacement < 5000 / 5, "when reserved, at stride " + stride);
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
   * Pops thin out the slots behind the scan start, so the rest crowd, and seeds fail again and
   * again.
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
    assertTrue(seeds.size() > 2 * Seeds.PREDICTABLE_FAILURES && seeds.size() < 300, "" + seeds);
    return seeds;
  }

  private static long seedAfterAttack(int rounds) {
    Handle handle = Subject.LONG_SET.create(Options.defaults().expectedSize(1024).seed(1));
    List<Object> arrays = Internals.arrays(handle.storage());
    FlatInternals.defeatSeeds(handle, rounds, stats -> assertTrue(stats.longestProbe() <= 17));
    assertEquals(arrays, Internals.arrays(handle.storage()), "a new seed allocates nothing");
    return FlatInternals.seed(handle.storage());
  }

  @Test
  void eachSeedThatFailsSoonIsCounted() {
    int predictable = Seeds.PREDICTABLE_FAILURES;
    assertEquals(seedAfterAttack(predictable), seedAfterAttack(predictable));
    assertNotEquals(seedAfterAttack(predictable + 1), seedAfterAttack(predictable + 1));
  }

  /** Returns a plain table of 65,536 slots, with so many keys at home that its mean is safe. */
  private static Handle roomy(Subject subject) {
    Handle handle = subject.create(Options.defaults().expectedSize(30_000));
    FlatTable table = (FlatTable) Internals.engineOf(handle.storage());
    LongStream.range(30_000, 55_000).forEach(table::insertSlow);
    return handle;
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void oneKeyTooFarFromHomeBringsANewSeed(Subject subject) {
    Handle handle = roomy(subject).fill(1, 130);
    handle.add(2 + 65_536);
    assertTrue(FlatInternals.isPlain(handle.storage()) && handle.has(2 + 65_536));
    assertEquals(17, handle.storage().stats().longestProbe());
    assertTrue(handle.remove(2) && handle.has(2 + 65_536) && handle.remove(2 + 65_536));
    assertEquals(1, handle.check().storage().stats().longestProbe());
    handle.fill(1, 131).add(1 + 65_536);
    assertFalse(FlatInternals.isPlain(handle.storage()));
  }

  /** Ids in sequence leave no empty slot at which a miss could end. */
  @Test
  @Metered
  void aLongRunOfFullSlotsDoesNotLengthenMisses() {
    Handle handle = roomy(Subject.LONG_SET).fill(1, 5000);
    assertTrue(FlatInternals.isPlain(handle.storage()));
    Meter.assertAtMost(10, () -> assertFalse(handle.has(1 + 2 * 65_536)));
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
  void theHighestLoadKeepsProbesShort() {
    LongTable table = new LongTable();
    table.maxLoadFactor(0.9f);
    new Random(1).longs(943_000).forEach(table::claim);
    TableStats stats = table.stats();
    assertTrue(table.loadFactor() > 0.89, stats::toString);
    assertTrue(stats.meanProbe() < 1.5 && stats.longestProbe() <= 200, stats::toString);
  }

  @Test
  void mostMissesEndAtTheirFirstWindowEvenAfterChurn() {
    LongTable table = new LongTable();
    long[] keys = new Random(1).longs(80_000).toArray();
    for (int i = 0; i < keys.length; i++) {
      table.claim(keys[i]);
      table.discard(keys[Math.floorMod(i - 2500, keys.length)]);
      if (i % 9000 == 2500) {
        long going = IntStream.range(0, 4096).filter(home -> table.tags[home] < 0).count();
        assertTrue(going < (i == 2500 ? 100 : 450), going + " of 4096 after " + i);
        assertTrue(Seeds.isPlain(table.seed), "steady churn needs no rebuild");
      }
    }
  }

  @Test
  void theFirstLookFollowsTheKeysAndTheSize() {
    LongTable ids = patterned(5000, i -> i);
    assertEquals(FlatTable.AT_KEY, ids.firstLook);
    assertEquals(-1, ids.find(0), "though its empty home holds 0");
    assertEquals(~ids.claim(0), ids.find(0));
    LongTable table = new LongTable();
    long[] keys = new Random(1).longs(250_000).toArray();
    for (int count : new int[] {5000, keys.length}) {
      LongStream.of(keys).limit(count).forEach(table::claim);
      assertEquals(count == 5000 ? FlatTable.AT_WINDOW : FlatTable.AT_TAG, table.firstLook);
      for (long key : keys) {
        int slot = table.find(key);
        assertTrue(slot < 0 ? count == 5000 : table.keyAt(slot) == key && table.claim(key) == slot);
        assertEquals(-1, table.find(key + 1));
      }
      assertEquals(count, table.size());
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
