package dev.densemap.suite;

import static org.junit.jupiter.api.Assertions.assertTrue;

/**
 * Counts the product's work in steps, which unlike time are the same in every run. A step is one
 * turn of a loop, or one array cell that is allocated, filled or copied in bulk. It knows nothing
 * of the engines, so it also sees a scan that gives the right answer. It works on one thread, in a
 * test marked {@link Metered}.
 */
public final class Meter {
  private static long steps;
  private static long limit = Long.MAX_VALUE;
  private static Runnable rival;
  private static Object lock;
  private static int allocationsLeft = -1;

  private Meter() {}

  /** Returns the steps that some work takes. */
  public static long stepsOf(Runnable work) {
    return assertAtMost(Long.MAX_VALUE / 2, work);
  }

  /** Fails as soon as the work passes this many steps, and otherwise returns how many it took. */
  public static long assertAtMost(long allowed, Runnable work) {
    assertTrue(Meter.class.getClassLoader() != Metered.class.getClassLoader(), "needs @Metered");
    steps = 0;
    limit = allowed;
    try {
      work.run();
      return steps;
    } finally {
      limit = Long.MAX_VALUE;
    }
  }

  /**
   * Does some work, and runs the rival before each of the product's writes and turns of a loop, as
   * a scheduler might run another thread there. Neither the rival nor a synchronized method is
   * interrupted.
   */
  public static void interleave(Runnable work, Runnable other) {
    rival = other;
    try {
      work.run();
    } finally {
      rival = null;
    }
  }

  /**
   * Does some work in a heap that runs out after this many of the product's arrays and the engines'
   * objects, and returns whether it did run out.
   */
  public static boolean runsOutOfMemory(int allocations, Runnable work) {
    allocationsLeft = allocations;
    try {
      work.run();
      return false;
    } catch (OutOfMemoryError e) {
      return true;
    } finally {
      allocationsLeft = -1;
    }
  }

  /** Called by the instrumented product. */
  public static void allocating() {
    if (allocationsLeft == 0) {
      throw new OutOfMemoryError("simulated");
    } else if (allocationsLeft > 0) {
      allocationsLeft--;
    }
  }

  /** Called by the instrumented product. */
  public static void count(int more) {
    steps += Math.max(more, 0);
    if (steps > limit) {
      throw new AssertionError("the work took more than " + limit + " steps");
    }
    mayBeInterrupted();
  }

  /** Called by the instrumented product, on entering a synchronized method. */
  public static void locked(Object owner) {
    lock = owner;
  }

  /** Called by the instrumented product. */
  public static void mayBeInterrupted() {
    Runnable other = rival;
    if (other != null && (lock == null || !Thread.holdsLock(lock))) {
      rival = null;
      try {
        other.run();
      } finally {
        rival = other;
      }
    }
  }
}
