package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.commons.support.ReflectionSupport.findMethod;
import static org.junit.platform.commons.support.ReflectionSupport.invokeMethod;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Views;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** "Cost over time" in docs/guarantees.md. Each cost is counted in steps by {@link Meter}. */
class CostOverTimeTest {

  /** Steps allowed for each operation when averaged. A scan of these tables takes thousands. */
  private static final long CONSTANT = 60;

  private static final int LARGE = 50_000;
  private static final int MEDIUM = 5000;

  @ParameterizedTest
  @EnumSource
  @Metered
  void insertsTakeConstantTimeWhenAveraged(Subject subject) {
    Meter.assertAtMost(CONSTANT * LARGE, () -> subject.scattered(LARGE));
    Meter.assertAtMost(CONSTANT * LARGE, () -> subject.filled(LARGE));
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void copyingInIterationOrderIsLinear(Subject subject) {
    Handle source = subject.scattered(LARGE);
    for (int generation = 0; generation < 2; generation++) {
      Handle from = source;
      Handle copy = subject.create();
      Meter.assertAtMost(CONSTANT * LARGE, () -> from.keyed().forEach(key -> copy.addKey(key, 1)));
      source = copy;
    }
    Handle from = source;
    Handle bulk = subject.create();
    Meter.assertAtMost(
        CONSTANT * LARGE,
        subject.isMap()
            ? () -> bulk.map().putAll(from.map())
            : () -> bulk.set().addAll(from.set()));
    assertEquals(from.storage(), bulk.storage());
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void churnAtAConstantSizeStaysLevel(Subject subject) {
    Handle handle = subject.create();
    churn(handle, 0, 10_000);
    long bytes = handle.storage().stats().bytes();
    for (int round = 1; round < 20; round++) {
      int from = round * 10_000;
      Meter.assertAtMost(CONSTANT * 10_000, () -> churn(handle, from, from + 10_000));
      assertEquals(bytes, handle.storage().stats().bytes());
      assertTrue(handle.storage().stats().meanProbe() < 3);
      Meter.assertAtMost(
          4 * 1000, () -> assertTrue(IntStream.range(-1000, 0).noneMatch(handle::has)));
    }
    assertEquals(1000, handle.size());
    assertTrue(bytes < 1000 * 80, bytes + " bytes");
  }

  private static void churn(Handle handle, long from, long to) {
    for (long i = from; i < to; i++) {
      handle.add(i * 0x2C1B3C6D);
      handle.remove((i - 1000) * 0x2C1B3C6D);
    }
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void addingAndRemovingOneKeyInALargeTableIsAmortised(Subject subject) {
    Handle handle = subject.scattered(LARGE);
    Random random = new Random(2);
    Meter.assertAtMost(
        CONSTANT * 4 * LARGE,
        () -> {
          for (int i = 0; i < 4 * LARGE; i++) {
            long key = i % 2 == 0 ? 7 : random.nextLong();
            if (!handle.has(key)) {
              handle.add(key);
              handle.remove(key);
            }
          }
        });
    assertEquals(LARGE, handle.size());
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void drainingFromTheFrontIsLinear(Subject subject) {
    for (Handle handle : List.of(subject.scattered(LARGE), subject.filled(LARGE))) {
      Meter.assertAtMost(
          CONSTANT * LARGE,
          () -> {
            while (handle.size() > 0) {
              assertTrue(handle.keyed().discard(handle.keyed().iterator().next()));
            }
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void clearingAOnceHugeTableCostsWhatWasAdded(Subject subject) {
    Handle handle = subject.scattered(LARGE);
    handle.storage().clear();
    Random random = new Random(3);
    int rounds = 10_000;
    Meter.assertAtMost(
        CONSTANT * 3 * rounds,
        () -> {
          for (int round = 0; round < rounds; round++) {
            random.longs(3).forEach(handle::add);
            handle.storage().clear();
          }
        });
    assertEquals(subject.filled(3).storage(), handle.fill(0, 3).storage());
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void hoveringAtAThresholdDoesNotRebuildEachTime(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true)).fill(0, 2000);
    int full = handle.storage().capacity();
    long bytes = handle.fill(2000, full).storage().stats().bytes();
    for (int size = full; size > 0; size--) {
      // One growth and one shrink may fall among these hundred rounds, but not one in each.
      Meter.assertAtMost(
          CONSTANT * (size + 100),
          () -> {
            for (int i = 0; i < 100; i++) {
              handle.add(-1);
              handle.remove(-1);
            }
          });
      handle.remove(size - 1);
    }
    assertTrue(handle.storage().stats().bytes() < bytes / 20, "it passed the thresholds");
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  @Metered
  void drainingThroughAnyViewIsLinear(Subject subject, String name) {
    Handle handle = subject.scattered(MEDIUM);
    Iterable<Object> view = Views.of(handle, name);
    drains(
        handle,
        () -> {
          Iterator<Object> elements = view.iterator();
          elements.next();
          elements.remove();
        });
  }

  @Test
  @Metered
  void drainingThroughCursorsIsLinear() {
    Handle maps = Subject.DENSE_HASH_MAP.filled(MEDIUM);
    var map = (DenseHashMap<Object, Object>) maps.map();
    drains(maps, () -> map.eraseAt(map.begin()));
    Handle sets = Subject.DENSE_HASH_SET.filled(MEDIUM);
    var set = (DenseHashSet<Object>) sets.set();
    drains(sets, () -> set.eraseAt(set.begin()));
  }

  private static void drains(Handle handle, Runnable removeOne) {
    int size = handle.size();
    Meter.assertAtMost(
        CONSTANT * size, () -> IntStream.range(0, size).forEach(i -> removeOne.run()));
    assertEquals(0, handle.size());
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void pushingAndPoppingAtEitherEndIsAmortised(Subject subject) {
    Handle handle = subject.create();
    String[] names = {
      "pop", "popItem", "popFirst", "pollFirstEntry", "pollLastEntry", "removeFirst", "removeLast"
    };
    List<Runnable> pops = Views.calls(handle.storage(), names);
    assertFalse(pops.isEmpty());
    Random random = new Random(4);
    for (Runnable pop : pops) {
      random.longs(MEDIUM).forEach(handle::add);
      Meter.assertAtMost(
          CONSTANT * 4 * MEDIUM,
          () ->
              random
                  .longs(4 * MEDIUM)
                  .forEach(
                      key -> {
                        handle.add(key);
                        pop.run();
                      }));
      drains(handle, pop);
    }
  }

  /** Each key is new in the first round, and is moved from the far end in the later ones. */
  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  @Metered
  void addingOrMovingAtEitherEndIsAmortised(Subject subject) {
    List<IntPredicate> patterns =
        List.of(i -> true, i -> false, i -> i % 2 == 0, i -> i / 100 % 2 == 0);
    for (IntPredicate atFront : patterns) {
      for (int size : new int[] {4095, MEDIUM}) {
        Handle handle = subject.create();
        Meter.assertAtMost(
            CONSTANT * 5 * size,
            () ->
                IntStream.range(0, 5 * size)
                    .forEach(i -> place(handle, i % size, atFront.test(i))));
        assertEquals(size, handle.size());
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static void place(Handle handle, long key, boolean first) {
    if (handle.map() instanceof DenseHashMap<Object, Object> map) {
      BiConsumer<Object, Object> put = first ? map::putFirst : map::putLast;
      put.accept(key, "");
    } else if (handle.set() instanceof DenseHashSet<Object> set) {
      Consumer<Object> add = first ? set::addFirst : set::addLast;
      add.accept(key);
    } else {
      handle.add(key);
      // Each keys-first container has these two methods, but no public supertype declares them.
      String name = first ? "moveToFront" : "moveToEnd";
      Method move = findMethod(handle.storage().getClass(), name, Object.class).orElseThrow();
      invokeMethod(move, handle.storage(), key);
    }
  }

  @ParameterizedTest
  @EnumSource
  @Metered
  void reservingALittleMoreBeforeEachInsertIsAmortised(Subject subject) {
    List<Consumer<Storage>> requests =
        List.of(
            storage -> storage.reserve(storage.size() + 10), storage -> storage.reserveExtra(1));
    for (Consumer<Storage> request : requests) {
      // Each key goes again after this many more have come, which leaves tombstones to sweep.
      for (int window : new int[] {Integer.MAX_VALUE, 1014, 4086, 4095}) {
        Handle handle = subject.create();
        Meter.assertAtMost(
            CONSTANT * 30_000,
            () -> {
              for (long i = 0; i < 30_000; i++) {
                request.accept(handle.storage());
                handle.add(i);
                handle.remove(i - window);
              }
            });
        assertEquals(Math.min(window, 30_000), handle.size());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  @Metered
  void aPassOverATableThatHasEmptiedCostsWhatIsLeft(Subject subject) {
    Handle handle = subject.filled(LARGE);
    handle.set().removeIf(key -> (long) key % (LARGE / 10) != 77);
    for (String name : Views.namesOf(subject)) {
      Iterable<Object> view = Views.of(handle, name);
      Meter.assertAtMost(
          CONSTANT * 10 * 6,
          () -> {
            List<Object> seen = new ArrayList<>();
            view.forEach(seen::add);
            view.iterator().forEachRemaining(seen::add);
            Spliterator<Object> rest = view.spliterator();
            Stream.of(rest.trySplit(), rest)
                .filter(Objects::nonNull)
                .forEach(part -> part.forEachRemaining(seen::add));
            assertEquals(30, seen.size(), name);
            assertEquals(Views.of(handle.copy(), name).toString(), view.toString());
          });
    }
    Meter.assertAtMost(
        CONSTANT * 10 * 6,
        () -> {
          assertEquals(handle.storage(), handle.copy().storage());
          assertEquals(handle.storage().hashCode(), handle.copy().storage().hashCode());
          assertFalse(subject.isMap() && handle.map().containsValue(subject.value(-1)));
          assertFalse(handle.set().removeIf(key -> false));
          handle.storage().clear();
        });
  }

  @ParameterizedTest
  @MethodSource(Subject.FLAT)
  @Metered
  void aPassOverPrimitiveKeysCostsTheCapacityWhichShrinkingLowers(Subject subject) {
    Handle handle = subject.filled(LARGE);
    handle.set().removeIf(key -> ((Number) key).intValue() % (LARGE / 10) != 77);
    Runnable pass = () -> assertEquals(10, handle.keyed().toList().size());
    Meter.assertAtMost(4L * handle.storage().capacity(), pass);
    handle.storage().shrinkToFit();
    Meter.assertAtMost(CONSTANT * 10, pass);
  }

  /** A key or value that nothing but the container refers to. */
  private record Held(int number) implements Comparable<Held> {
    @Override
    public int compareTo(Held other) {
      return Integer.compare(number, other.number);
    }
  }

  @ParameterizedTest
  @MethodSource(Mode.ALL)
  @Tag("slow")
  void removedKeysAndValuesAreLetGo(Subject subject, Mode mode) {
    boolean holdsValues = subject.isMap() && subject.hasObjectValues();
    int each = (subject.isOrdered() ? 1 : 0) + (holdsValues ? 1 : 0);
    Object[] keys =
        IntStream.range(0, 100)
            .mapToObj(i -> subject.isOrdered() ? new Held(i) : subject.key(i * 16L))
            .toArray();
    Handle handle = mode.build(subject, keys, (to, key) -> to.addKey(key, 0));
    if (holdsValues) {
      handle.map().replaceAll((key, value) -> new Held(0));
    }
    IntStream.range(0, 100)
        .filter(i -> i == 0 || i % 2 == 1)
        .forEach(i -> handle.keyed().discard(keys[i]));
    assertEquals(49 * each, held(handle));
    handle.storage().rehash();
    assertEquals(49 * each, held(handle));
    handle.set().removeIf(List.of(keys).subList(2, 20)::contains);
    assertEquals(40 * each, held(handle));
    handle.storage().clear();
    assertEquals(0, held(handle));
  }

  private static int held(Handle handle) {
    return (int) GraphLayout.parseInstance(handle.storage()).getClassCounts().count(Held.class);
  }
}
