package dev.densemap.guarantees;

import static dev.densemap.suite.Support.collidingString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.core.flat.FlatInternals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.guarantees.Colliding.Box;
import dev.densemap.guarantees.Colliding.Coarse;
import dev.densemap.guarantees.Colliding.Ranked;
import dev.densemap.guarantees.Colliding.Unordered;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.suite.Support.Hashing;
import dev.densemap.util.DenseHashSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** "Hostile keys" in docs/guarantees.md. */
class HostileKeysTest {
  private static final int COUNT = 1 << 14;

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void eachOperationTakesLogarithmicComparisons(Subject subject) {
    Handle handle = subject.create();
    for (int phase = 0; phase < 3; phase++) {
      for (int i = 0; i < COUNT; i++) {
        Colliding.comparisons = 0;
        switch (phase) {
          case 0 -> handle.addKey(new Ranked(i), i);
          case 1 -> assertTrue(handle.keyed().has(new Ranked(i)));
          default -> assertTrue(handle.keyed().discard(new Ranked(i)));
        }
        assertTrue(Colliding.comparisons < 100, Colliding.comparisons + " comparisons");
      }
    }
    handle.storage().rehash();
    assertFalse(OrderedInternals.isFlooded(handle.check().storage()));
  }

  @Test
  @Tag("slow")
  void commonKeysAndHashersResist() {
    resists(Hasher.natural(), Support::collidingString);
    resists(Hasher.natural(), i -> ((long) i << 32) | i);
    resists(Hasher.natural(), i -> new UUID(i, i));
    resists(
        Hasher.natural(),
        i -> i % 2 == 0 ? (Object) new UUID(i, i) : (Object) (((long) i << 32) | i));
    resists(Hasher.bytes(), i -> collidingString(i).getBytes(StandardCharsets.US_ASCII));
    resists(Hasher.ignoreCase(), i -> collidingString(i).replace("Aa", "A~").replace("BB", "B_"));
    resists(Hasher.by(Path::toString), i -> Path.of(collidingString(i)));
  }

  private static void resists(Hasher<?> hasher, IntFunction<Object> key) {
    Object[] keys = IntStream.range(0, COUNT).mapToObj(key).toArray();
    Handle handle = Support.under(hasher, Subject.DENSE_HASH_MAP, keys);
    Handle ordinary = Subject.DENSE_HASH_MAP.filled(COUNT);
    assertTrue(OrderedInternals.isFlooded(handle.storage()));
    assertTrue(handle.storage().stats().longestProbe() < 60);
    assertEquals(ordinary.storage().bucketCount(), handle.storage().bucketCount());
    assertEquals(List.of(keys), handle.keyed().toList());
    assertTrue(IntStream.range(0, COUNT).allMatch(i -> handle.keyed().has(key.apply(i))));
  }

  @Test
  void cursorsAndLookupsWorkInAFloodedTable() {
    DenseHashSet<String> set = new DenseHashSet<>();
    IntStream.range(0, 2000).forEach(i -> set.add(collidingString(i)));
    Lookup<String, String> unsorted = Lookup.of(String::hashCode, String::equals);
    Lookup<String, String> byPart = Lookup.by(key -> key);
    for (int i = 0; i < 2000; i += 7) {
      var cursor = set.find(new StringBuilder(collidingString(i)), Lookup.chars());
      assertEquals(cursor, set.find(collidingString(i), unsorted));
      assertEquals(cursor, set.find(collidingString(i), byPart));
      assertEquals(collidingString(i + 1), set.eraseAt(cursor).key());
      assertFalse(
          set.contains(collidingString(i), Lookup.chars())
              || set.contains(collidingString(i), unsorted));
    }
    IntStream.range(0, 2000).forEach(i -> set.add("other" + i));
    assertTrue(IntStream.range(0, 2000).noneMatch(i -> set.contains("absent" + i, Lookup.chars())));
    Internals.check(set);
  }

  /** Each comparison of characters takes a step, so a scan of these keys takes thousands. */
  @Test
  @Metered
  void aLookupByCharactersDescendsTheTree() {
    DenseHashSet<String> set = new DenseHashSet<>();
    IntStream.range(0, COUNT).forEach(i -> set.add(collidingString(2 * i)));
    for (int i = 0; i < 2 * COUNT; i += 101) {
      StringBuilder probe = new StringBuilder(collidingString(i));
      boolean present = i % 2 == 0;
      Meter.assertAtMost(1000, () -> assertEquals(present, set.contains(probe, Lookup.chars())));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void keysThatOrderBadlyStayCorrect(Subject subject) {
    List<IntFunction<Object>> kinds =
        List.of(Ranked::new, Coarse::new, Unordered::new, i -> new Ranked(i) {});
    Handle handle = subject.create();
    List<Object> others = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      handle.addKey(kinds.get(i % 4).apply(i), 0);
      assertTrue(handle.keyed().has(kinds.get(i % 4).apply(i)));
      others.addAll(List.of(new Box<>(i), new Box<>("" + i), ((long) i << 32) | i));
    }
    others.add(null);
    others.forEach(key -> handle.addKey(key, 0));
    assertEquals(801, handle.check().size());
    for (int i = 0; i < 200; i++) {
      for (IntFunction<Object> kind : kinds) {
        assertTrue(handle.keyed().has(kind.apply(i)));
      }
      assertTrue(handle.keyed().discard(kinds.get(i % 3).apply(i)));
      assertFalse(handle.keyed().has(new Coarse(i)));
    }
    assertEquals(others, handle.check().keyed().toList());
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void hashesThatDifferInFewBitsStayShort(Subject subject) {
    for (int shift : new int[] {0, 8, 16}) {
      Handle handle = subject.create(Options.defaults().seed(1));
      IntStream.range(0, 50_000).forEach(i -> handle.addKey(i << shift, 0));
      assertTrue(handle.storage().stats().meanProbe() < 2.5);
    }
    Handle sameHome = subject.create(Options.defaults().seed(1));
    IntStream.range(0, 20_000).forEach(i -> sameHome.addKey(i * 0x10001, 0));
    assertTrue(sameHome.storage().stats().meanProbe() < 3);
    assertFalse(OrderedInternals.isFlooded(sameHome.storage()));
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  @Tag("slow")
  void aCollidingKeyTakesAbout60BytesMoreAndGrowsNothing(Subject subject) {
    for (int count : new int[] {1400, 2000}) {
      Handle flooded = flooded(subject, count);
      Handle ordinary = subject.filled(count);
      assertEquals(ordinary.storage().capacity(), flooded.storage().capacity());
      assertEquals(ordinary.storage().bucketCount(), flooded.storage().bucketCount());
      // A tree refers to the class of its keys, and JOL counts what reflection has cached there.
      long fixed = Support.ownBytes(flooded(subject, 20));
      long extra = Support.ownBytes(flooded) - Support.ownBytes(ordinary) - fixed;
      assertEquals(60, (double) extra / count, 10);
    }
  }

  private static Handle flooded(Subject subject, int count) {
    Handle handle = subject.create();
    IntStream.range(0, count).forEach(i -> handle.addKey(collidingString(i), i));
    return handle;
  }

  /** A tree's nodes are no steps of the meter's, so the bytes are counted too. */
  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  @Metered
  void aFewCollidingKeysInAHugeTableCostOnlyThemselves(Subject subject) {
    Handle handle = subject.create();
    handle.storage().reserve(1_000_000);
    Runnable round =
        () -> {
          IntStream.range(0, 20).forEach(i -> handle.addKey(new Ranked(i), i));
          assertTrue(OrderedInternals.isFlooded(handle.storage()));
          handle.storage().clear();
        };
    for (int i = 0; i < 100; i++) {
      Meter.assertAtMost(5000, round);
    }
    assertTrue(Support.bytesAllocatedBy(round) < 100_000);
  }

  /** The comparisons of a miss, and so of an insert, among a thousand keys of each given kind. */
  private static long comparisonsToMiss(
      Hasher<?> hasher, Object absent, List<IntFunction<Object>> kinds) {
    Handle handle = Support.under(hasher, Subject.DENSE_HASH_SET);
    for (int i = 0; i < 1000 * kinds.size(); i++) {
      handle.addKey(kinds.get(i % kinds.size()).apply(i), 0);
    }
    Colliding.comparisons = 0;
    assertFalse(handle.keyed().has(absent));
    return Colliding.comparisons;
  }

  @Test
  void keysThatCannotBeOrderedCostAFewComparisonsEach() {
    Hasher<Object> natural = Hasher.natural();
    Object absent = new Ranked(-1);
    for (long comparisons :
        List.of(
            comparisonsToMiss(natural, new Unordered(-1), List.of(Unordered::new)),
            comparisonsToMiss(Hashing.COLLIDING, absent, List.of(Ranked::new)),
            comparisonsToMiss(natural, absent, List.of(Ranked::new, i -> new Ranked(i) {})))) {
      assertTrue(comparisons >= 990 && comparisons < 3000, comparisons + " comparisons");
    }
  }

  @Test
  void theJdksValueClassesAreKnownToEqualNoOtherClass() {
    List<IntFunction<Object>> withHashZero =
        List.of(
            i -> "\0".repeat(i),
            i -> i * 0x100000001L,
            i -> Double.longBitsToDouble(i * 0x100000001L),
            i -> new UUID(i, i),
            i -> BigInteger.valueOf(((long) i << 32) | ((-31L * i) & 0xFFFFFFFFL)),
            i -> BigDecimal.valueOf(i, -31 * i));
    for (IntFunction<Object> kind : withHashZero) {
      assertEquals(0, kind.apply(77).hashCode());
      assertTrue(comparisonsToMiss(Hasher.natural(), new Ranked(-1), List.of(kind)) < 20);
    }
  }

  @Test
  @Tag("slow")
  void theSeedDiffersBetweenJvmsUnlessItIsFixed() throws Exception {
    List<String> one = Support.runJava("32m", Probes.class).lines().toList();
    List<String> other = Support.runJava("32m", Probes.class).lines().toList();
    assertNotEquals(one.get(0), other.get(0));
    assertEquals(one.get(1), other.get(1));
  }

  /** Prints the probe lengths of some tables, without a fixed seed and with one. */
  static final class Probes {
    private Probes() {}

    public static void main(String[] args) {
      for (Options<Object> options : List.of(Options.defaults(), Options.defaults().seed(1))) {
        DenseHashSet<Long> set = new DenseHashSet<>(options);
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
          random.longs(1000).forEach(set::add);
          System.out.print(set.stats().meanProbe() + " ");
        }
        System.out.println();
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void patternedPrimitiveKeysKeepShortProbesAndARepeatableOrder(Subject subject) {
    List<LongUnaryOperator> patterns =
        List.of(
            i -> i,
            i -> i << 10,
            i -> i << 18,
            i -> (i << 32) | i,
            i -> ((i / 64) << 16) | (i % 64),
            i -> i * 46_368);
    for (LongUnaryOperator pattern : patterns) {
      Handle one = subject.create();
      Handle again = subject.create();
      LongStream.range(0, 5000).map(pattern).forEach(one::add);
      LongStream.range(0, 5000).map(pattern).forEach(again::add);
      assertEquals(one.contents(), again.contents());
      assertTrue(one.storage().stats().meanProbe() < 4, "" + one.storage().stats());
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void anotherTablesOrderKeepsShortProbes(Subject subject) {
    Handle copy = subject.create();
    for (Object key : subject.scattered(20_000).keyed()) {
      copy.addKey(key, 0);
      if (copy.size() % 1000 == 0) {
        assertTrue(copy.storage().stats().meanProbe() < 4, "" + copy.storage().stats());
      }
    }
  }

  private static List<Object> orderAfterDefeating(int seeds, Subject subject) {
    Handle handle = subject.create(Options.defaults().expectedSize(1024).seed(1));
    FlatInternals.defeatSeeds(handle, seeds, stats -> assertTrue(stats.meanProbe() < 4));
    return handle.contents();
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void onlyDefeatingMoreThanSixteenSeedsForcesARandomOne(Subject subject) {
    assertEquals(orderAfterDefeating(16, subject), orderAfterDefeating(16, subject));
    assertNotEquals(orderAfterDefeating(17, subject), orderAfterDefeating(17, subject));
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  void removalsLengthenNoProbeAndRehashRestoresTheMean(Subject subject) {
    Handle handle = subject.sized(30_000).fill(30_000, 55_000);
    LongStream.range(0, 120).forEach(i -> handle.add(77 + (i << 16)));
    assertEquals(15, handle.storage().stats().longestProbe());
    IntStream.range(30_000, 55_000).forEach(handle::remove);
    assertEquals(15, handle.storage().stats().longestProbe());
    assertEquals(8, handle.storage().stats().meanProbe());
    handle.storage().rehash();
    assertEquals(1, handle.storage().stats().meanProbe());
  }
}
