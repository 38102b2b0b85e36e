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
   * a scheduler might run another thread there. The rival itself is not interrupted.
   */
  public static void interleave(Runnable work, Runnable other) {
    rival = other;
    try {
      work.run();
    } finally {
      rival = null;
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

  /** Called by the instrumented product. */
  public static void mayBeInterrupted() {
    Runnable other = rival;
    if (other != null) {
      rival = null;
      try {
        other.run();
      } finally {
        rival = other;
      }
    }
  }
}
