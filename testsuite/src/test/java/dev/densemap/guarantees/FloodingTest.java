package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.dict.Dict;
import dev.densemap.guarantees.Colliding.Ranked;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashSet;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The corners of the trees that hold keys with one hash code. */
class FloodingTest {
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
}
