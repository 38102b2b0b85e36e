package dev.densemap.bench;

/** A library's job. Its constructor makes the input, and is not timed. */
public interface Program {
  /**
   * What a job made.
   *
   * @param digest depends on the job's output, but not on the order of a {@code HashMap}
   * @param retained what an application would keep; closed, if it can be, when it is let go
   */
  record Outcome(long digest, Object retained) {
    long release() throws Exception {
      if (retained instanceof AutoCloseable resource) {
        resource.close();
      }
      return digest;
    }
  }

  Outcome run() throws Exception;
}
