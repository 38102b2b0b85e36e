package dev.densemap.bench;

import java.util.function.LongSupplier;

/**
 * Runs a long loop as many short calls. The JIT then compiles the loop as a whole method, as it
 * does a program's, and not from the middle of one long call.
 */
final class Slices {
  /** A loop over a range of a script. */
  interface Loop {
    long over(int from, int to);
  }

  private Slices() {}

  /** Runs the whole script, and returns the sum of the results. */
  static long all(int length, int slice, Loop loop) {
    long sum = 0;
    for (int from = 0; from < length; from += slice) {
      sum += loop.over(from, Math.min(length, from + slice));
    }
    return sum;
  }

  static long all(int length, Loop loop) {
    return all(length, 1024, loop);
  }

  /** Calls a script so many times, and returns the sum of the results. */
  static long repeat(int times, LongSupplier script) {
    return all(times, 1, (from, to) -> script.getAsLong());
  }

  /** Returns work that runs the next slice at each call, round a script of whole slices. */
  static LongSupplier rotating(int length, int slice, Loop loop) {
    int[] next = {0};
    return () -> {
      int from = next[0];
      next[0] = (from + slice) % length;
      return loop.over(from, from + slice);
    };
  }
}
