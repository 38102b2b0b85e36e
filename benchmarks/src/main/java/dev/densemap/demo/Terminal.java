package dev.densemap.demo;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Where the demo and the benchmarks print. */
public final class Terminal {
  private Terminal() {}

  /** Returns standard output. With no locale set, that would turn all but ASCII into "?". */
  public static PrintStream out() {
    boolean ascii =
        List.of("ANSI_X3.4-1968", "US-ASCII").contains(System.getProperty("native.encoding", ""));
    return ascii ? new PrintStream(System.out, true, StandardCharsets.UTF_8) : System.out;
  }
}
