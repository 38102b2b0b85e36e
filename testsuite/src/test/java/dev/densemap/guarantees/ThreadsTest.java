package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Soundness;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Views;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** "Threads" in docs/guarantees.md. */
class ThreadsTest {
  private static final int THREADS = 4;

  /** Fails if a thread does. The limit is no speed target: it turns a hang into a failure. */
  private static void inThreads(IntConsumer work) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<FutureTask<Object>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      int id = i;
      tasks.add(
          new FutureTask<>(
              () -> {
                start.await();
                work.accept(id);
                return null;
              }));
      Thread thread = new Thread(tasks.get(id));
      thread.setDaemon(true);
      thread.start();
    }
    for (FutureTask<Object> task : tasks) {
      task.get(3, TimeUnit.MINUTES);
    }
  }

  @ParameterizedTest
  @MethodSource(Mode.ALL)
  @Tag("slow")
  void readersGetRightAnswersAndWriteNothing(Subject subject, Mode mode) throws Exception {
    List<String> views = Views.namesOf(subject);
    for (int size : new int[] {0, 3, 100}) {
      Handle handle = mode.filled(subject, size);
      List<Object> state = Internals.snapshot(handle.storage());
      Handle twin = mode.filled(subject, size);
      List<Object> contents = twin.contents();
      inThreads(
          id -> {
            for (String name : views) {
              assertEquals(size, Views.toList(Views.of(handle, name)).size());
            }
            if (subject.isMap()) {
              assertEquals(twin.map().get(subject.key(1)), handle.map().get(subject.key(1)));
            }
            IntStream.range(0, 200).forEach(key -> assertEquals(key < size, handle.has(key)));
            assertEquals(contents, handle.contents());
            assertEquals(twin.storage(), handle.copy().storage());
            assertEquals(twin.storage().hashCode(), handle.storage().hashCode());
            assertEquals(size, handle.keyed().stream().toList().size());
            assertEquals(size, handle.storage().stats().size());
          });
      assertEquals(state, Internals.snapshot(handle.storage()));
    }
  }

  @Test
  void inAccessOrderAGetIsAWrite() {
    DenseHashMap<Integer, Integer> map = new DenseHashMap<>(16, 0.5f, true);
    IntStream.range(0, 3).forEach(key -> map.put(key, key));
    List<Object> state = Internals.snapshot(map);
    assertEquals(List.of(true, "{0=0, 1=1, 2=2}"), List.of(map.containsKey(0), map.toString()));
    assertEquals(state, Internals.snapshot(map));
    assertEquals(0, map.get(0));
    assertNotEquals(state, Internals.snapshot(map));
  }

  @ParameterizedTest
  @EnumSource
  void openingAPinIsAWrite(Subject subject) {
    Handle handle = subject.filled(3);
    List<Object> state = Internals.snapshot(handle.storage());
    try (var pin = handle.storage().pin()) {
      assertNotEquals(state, Internals.snapshot(handle.storage()));
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void racingWritersNeverSpinForEver(Subject subject) throws Exception {
    for (int round = 0; round < 12; round++) {
      Handle handle = doomed(subject, round);
      int kind = round;
      inThreads(
          id -> {
            Random random = new Random(id);
            IntStream.range(0, 5000).forEach(i -> write(handle, kind, random));
          });
    }
  }

  /**
   * Real threads seldom meet in the few instructions that matter, so here a seed picks the spot.
   */
  @ParameterizedTest
  @EnumSource
  @Metered
  void aWriterInterruptedByAnotherAtAnyPointNeverSpinsForEver(Subject subject) {
    for (int round = 0; round < 120; round++) {
      Handle handle = doomed(subject, round);
      Random random = new Random(round);
      int kind = round;
      Runnable write = () -> write(handle, kind, random);
      for (int i = 0; i < 400; i++) {
        int[] countdown = {1 + random.nextInt(random.nextBoolean() ? 8 : 100)};
        Runnable rival =
            () -> {
              if (--countdown[0] == 0) {
                IntStream.rangeClosed(0, random.nextInt(4)).forEach(n -> write.run());
              }
            };
        Meter.assertAtMost(20_000_000, () -> Meter.interleave(write, rival));
      }
    }
  }

  /** A long race loses many updates, and can leave the size far out, or below zero. */
  @ParameterizedTest
  @EnumSource
  @Metered
  void aWrongSizeMakesNoWriterSpinForEver(Subject subject) {
    for (int error : new int[] {-1000, -100, -10, 10, 100}) {
      for (int round = 0; round < 12; round++) {
        Handle handle = doomed(subject, round).fill(1, 20);
        Internals.miscount(handle.storage(), error);
        Random random = new Random(round);
        int kind = round;
        for (int i = 0; i < 50; i++) {
          Meter.assertAtMost(20_000_000, () -> write(handle, kind, random));
        }
      }
    }
  }

  /** Empty containers share a table or its arrays, which a race must not reach. */
  @ParameterizedTest
  @EnumSource
  @Metered
  void aRaceOnTheFirstKeyHarmsNoOtherContainer(Subject subject) {
    List<Object> empty = Internals.snapshot(subject.create().storage());
    List<Consumer<Handle>> calls =
        List.of(
            handle -> handle.add(0),
            handle -> handle.add(5),
            handle -> handle.storage().clearAndFree(),
            handle -> handle.storage().reserve(20));
    for (Consumer<Handle> first : calls) {
      for (Consumer<Handle> second : calls) {
        for (int point = 0; point < 2 * 40; point++) {
          Handle handle = doomed(subject, 0).fill(1, 1 + point % 2);
          int[] countdown = {point / 2};
          Meter.interleave(
              () -> tolerate(() -> first.accept(handle)),
              () -> {
                if (countdown[0]-- == 0) {
                  tolerate(() -> second.accept(handle));
                }
              });
          tolerate(() -> handle.add(6));
          assertEquals(empty, Internals.snapshot(subject.create().storage()));
        }
      }
    }
  }

  private static Handle doomed(Subject subject, int round) {
    Options<Object> options = Options.defaults();
    Handle handle = subject.create(round % 2 == 0 ? options : options.maxLoadFactor(0.9f));
    Soundness.exempt(handle.storage());
    return handle;
  }

  /** The rounds take turns at small and large tables, and at keys that scatter or share a hash. */
  private static void write(Handle handle, int round, Random random) {
    long stride = round % 3 == 0 ? 0x100000001L : 0x2C1B3C6DL;
    long key = random.nextInt(round % 4 < 2 ? 300 : 20) * stride;
    switch (random.nextInt(8)) {
      case 0, 1 -> tolerate(() -> handle.remove(key));
      case 2 -> tolerate(() -> handle.keyed().discard(handle.keyed().iterator().next()));
      default -> tolerate(() -> handle.add(key));
    }
  }

  private static void tolerate(Runnable write) {
    try {
      write.run();
    } catch (RuntimeException allowed) {
      // A corrupted table may throw anything.
    }
  }
}
