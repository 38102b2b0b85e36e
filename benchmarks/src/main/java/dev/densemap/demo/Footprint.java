package dev.densemap.demo;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** Heap sizes, from JOL. */
public final class Footprint {
  static {
    // JOL greets with notes on the optional agents that it did not find.
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      VM.current();
    } finally {
      System.setOut(out);
    }
  }

  private Footprint() {}

  /**
   * Returns the bytes that a table takes beyond these other objects, such as its keys and values.
   */
  public static long of(Object table, Object... contents) {
    Object[] withTable = Arrays.copyOf(contents, contents.length + 1, Object[].class);
    long without = GraphStats.parseInstance((Object) withTable).totalSize();
    withTable[contents.length] = table;
    return GraphStats.parseInstance((Object) withTable).totalSize() - without;
  }
}
