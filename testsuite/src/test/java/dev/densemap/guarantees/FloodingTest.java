package dev.densemap.guarantees;

import static dev.densemap.suite.Support.collidingString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.dict.Dict;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashSet;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Many object keys with one hash code. */
class FloodingTest {
  private static final int COUNT = 1 << 16;
  private static long comparisons;

  /** Equal by number, across subclasses too. */
  static class Unordered {
    int number;

    Unordered(int number) {
      this.number = number;
    }

    @Override
    public final boolean equals(Object other) {
      comparisons++;
      return other instanceof Unordered that && number == that.number;
    }

    @Override
    public final int hashCode() {
      return 0;
    }
  }

  static class Ranked extends Unordered implements Comparable<Ranked> {
    Ranked(int number) {
      super(number);
    }

    @Override
    public int compareTo(Ranked other) {
      comparisons++;
      return Integer.compare(number, other.number);
    }
  }

  /** Gives 0 for unequal keys. */
  static final class Coarse extends Ranked {
    Coarse(int number) {
      super(number);
    }

    @Override
    public int compareTo(Ranked other) {
      return Integer.compare(number / 10, other.number / 10);
    }
  }

  /** Comparable only to boxes of the same kind, which its class does not show. */
  record Box<T extends Comparable<T>>(T content) implements Comparable<Box<T>> {
    @Override
    public int compareTo(Box<T> other) {
      return content.compareTo(other.content);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void eachOperationTakesLogarithmicComparisons(Subject subject) {
    Handle handle = subject.create();
    for (int phase = 0; phase < 3; phase++) {
      for (int i = 0; i < COUNT; i++) {
        comparisons = 0;
        switch (phase) {
          case 0 -> handle.addKey(new Ranked(i), i);
          case 1 -> assertTrue(handle.keyed().has(new Ranked(i)));
          default -> assertTrue(handle.keyed().discard(new Ranked(i)));
        }
        assertTrue(comparisons < 150, comparisons + " comparisons");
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
    double overhead =
        (double) handle.storage().stats().bytes() / ordinary.storage().stats().bytes();
    assertEquals(4, overhead, 1);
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

  @Test
  void aSubclassOfAJdkNumberFindsItsEqualAndIsFoundByIt() {
    IntFunction<BigInteger> plain = i -> BigInteger.valueOf(((long) i << 32) | (100_000 - 31 * i));
    IntFunction<BigInteger> derived = i -> new BigInteger(plain.apply(i).toByteArray()) {};
    for (boolean storesPlain : new boolean[] {true, false}) {
      DenseHashSet<BigInteger> set = new DenseHashSet<>();
      IntStream.range(0, 100).mapToObj(storesPlain ? plain : derived).forEach(set::add);
      assertTrue(OrderedInternals.isFlooded(set));
      assertTrue(
          IntStream.range(0, 100).mapToObj(storesPlain ? derived : plain).allMatch(set::contains));
    }
  }

  @Test
  void aKeyInATreeMovesToTheEndAfterTheTableHasGrown() {
    Dict<Object, Integer> dict = new Dict<>();
    IntStream.range(0, 30).forEach(i -> dict.set(new Ranked(i), i));
    IntStream.range(1, 1000).forEach(i -> dict.set(i, i));
    dict.moveToEnd(new Ranked(29));
    Internals.check(dict);
    assertEquals(new Ranked(29), dict.popItem().key());
  }

  @Test
  void statsCountTheTrees() {
    Options<Object> options = Options.defaults().expectedSize(108).seed(1);
    Handle handle = Subject.KEY_SET.create(options);
    IntStream.range(0, 108).forEach(i -> handle.addKey(new Ranked(i), 0));
    TableStats stats = handle.storage().stats();
    // Eight keys are in the index, and a tree of the other hundred is at least seven deep.
    assertEquals(8 + 12, stats.longestProbe(), 5);
    long extra = stats.bytes() - Subject.KEY_SET.create(options).storage().stats().bytes();
    assertEquals(57, extra / 100.0, 2);
  }

  @Test
  void aKeyThatChangedCanStillBeRemovedByPosition() {
    DenseHashSet<Ranked> set = new DenseHashSet<>();
    IntStream.range(0, 100).forEach(i -> set.add(new Ranked(i)));
    set.getLast().number = 20;
    set.removeLast();
    assertFalse(set.contains(new Ranked(99)));
    Internals.check(set);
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
}
