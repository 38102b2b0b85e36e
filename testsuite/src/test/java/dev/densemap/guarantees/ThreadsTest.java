package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Readers may share a table. Writers may not, but must not hang if they do. */
class ThreadsTest {
  private static final int THREADS = 4;

  /** The limit is no speed target: it only turns an endless loop into a failure. */
  private static void inThreads(IntConsumer work) throws InterruptedException {
    List<Thread> threads =
        IntStream.range(0, THREADS).mapToObj(id -> new Thread(() -> work.accept(id))).toList();
    threads.forEach(thread -> thread.setDaemon(true));
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join(60_000);
      assertFalse(thread.isAlive(), () -> "stuck at " + List.of(thread.getStackTrace()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void readersGetRightAnswersAndChangeNothing(Subject subject) throws InterruptedException {
    Handle handle = subject.create();
    IntStream.range(0, 5000).forEach(i -> handle.add(i * 0x100000001L * 2));
    List<Object> contents = handle.contents();
    int modCount = Internals.modCount(handle.storage());
    AtomicInteger right = new AtomicInteger();
    inThreads(
        id -> {
          boolean found =
              IntStream.range(0, 10_000)
                  .allMatch(i -> handle.has(i * 0x100000001L) == (i % 2 == 0));
          right.addAndGet((found && handle.contents().equals(contents)) ? 1 : 0);
        });
    assertEquals(THREADS, right.get());
    assertEquals(modCount, Internals.modCount(handle.check().storage()));
  }

  @ParameterizedTest
  @EnumSource
  void racingWritersNeverSpinForEver(Subject subject) throws InterruptedException {
    AtomicInteger attempts = new AtomicInteger();
    for (int round = 0; round < 30; round++) {
      Handle handle =
          subject.create(Options.defaults().maxLoadFactor(round % 2 == 0 ? 0.5f : 0.9f));
      long stride = round % 3 == 0 ? 0x100000001L : 0x2C1B3C6DL;
      inThreads(
          id -> {
            Random random = new Random(id);
            for (int i = 0; i < 5000; i++) {
              long key = random.nextInt(300) * stride;
              attempts.incrementAndGet();
              try {
                if (random.nextInt(3) == 0) {
                  handle.remove(key);
                } else if (!handle.has(key)) {
                  handle.add(key);
                }
              } catch (RuntimeException allowed) {
                // A corrupted table may throw anything.
              }
            }
          });
    }
    assertTrue(attempts.get() == 30 * THREADS * 5000);
  }
}
