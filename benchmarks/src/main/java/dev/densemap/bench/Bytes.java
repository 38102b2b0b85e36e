package dev.densemap.bench;

import dev.densemap.bench.Program.Outcome;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;
import org.openjdk.jol.vm.VM;

/** Heap sizes from JOL. A table grows by single puts, and what it holds is not counted. */
public final class Bytes {
  static {
    // JOL greets with notes on the optional agents that it did not find.
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    VM.current();
    System.setOut(out);
  }

  private Bytes() {}

  /** Returns the bytes for a cell of the plan, such as {@code Bytes.map size=12}. */
  public static long of(String what, String table, Map<String, String> params) throws Exception {
    int size = Integer.parseInt(params.getOrDefault("size", "0"));
    return switch (what) {
      case "map" -> objects(Boxed.named(table)::mapOf, size);
      case "set" -> objects(Boxed.named(table)::setOf, size);
      case "cache" -> objects(keys -> Cache.turnedOver(table, keys), size);
      case "objectInt" -> objects(keys -> ObjectInts.counted(table, keys, 0, size), size);
      case "int", "long" -> unboxed(Unboxed.named(table, what), size);
      case "merge", "counter", "pairs" -> words(what, table, params.getOrDefault("file", ""));
      case "row" -> row(table);
      case "languages" -> total(Rows.languages(table));
      case "library" -> library(Programs.load(params.getOrDefault("library", ""), table));
      default -> throw Workload.unknown("kind of bytes", what);
    };
  }

  /** Returns the bytes that an object reaches and the others do not. */
  static long beyond(Object measured, Object... others) {
    return total(new Object[] {others, measured}) - total(new Object[] {others, null});
  }

  private static long total(Object root) {
    return GraphStats.parseInstance(root).totalSize();
  }

  /** Weighing a table beside its twin leaves out the keys, and what all tables share. */
  private static long objects(Function<Object[], Object> build, int size) {
    Object[] keys = Data.keys("Long", 0, size);
    Object table = build.apply(keys);
    // Walks are slow, so a large table has just one, and its keys are taken off.
    return size < 10_000
        ? beyond(table, build.apply(keys))
        : beyond(table, Boxed.VALUE) - size * total(keys[0]);
  }

  private static long unboxed(Unboxed<Object> peer, int size) {
    Object table = peer.create().get();
    peer.putAll(
        peer.put(), table, IntStream.range(0, size).mapToLong(Data::randomInt).toArray(), 0, size);
    return beyond(table, peer.create().get());
  }

  /** Boxed counts and boxed pairs are counted, and the words are not. */
  private static long words(String method, String table, String file) throws Exception {
    WordCounts counts = new WordCounts();
    counts.table = table;
    counts.file = file;
    counts.prepare(method);
    Object made = WordCounts.class.getMethod(method).invoke(counts);
    return beyond(made, Stream.of(counts.words).distinct().toArray());
  }

  /** One more row, beyond its keys and values. */
  private static long row(String table) {
    Object[] rows = Rows.made(table, 2);
    return beyond(rows[1], rows[0], Rows.VALUES);
  }

  /** All that a job's result keeps alive, without what two results share. */
  private static long library(Program program) throws Exception {
    Outcome first = program.run();
    Outcome second = program.run();
    long bytes = beyond(second.retained(), first.retained());
    first.release();
    second.release();
    return bytes;
  }
}
