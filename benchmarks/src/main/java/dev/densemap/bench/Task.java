package dev.densemap.bench;

import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work of one cell.
 *
 * @param operations how many operations one call of the work makes, or 0 if nothing is timed
 * @param work returns a result that depends on all that it did, so that the JIT can drop nothing;
 *     the first result must be the same on every table
 * @param readings other figures by their units, taken once after the timing
 */
public record Task(int operations, LongSupplier work, Supplier<Map<String, Double>> readings) {
  /** The unit of a time. */
  public static final String NANOS = "ns";

  /** The unit of a size. */
  public static final String BYTES = "bytes";

  @SuppressWarnings("unused") // Written so that the JIT must build what it holds.
  private static @Nullable Object kept;

  public static Task timed(int operations, LongSupplier work) {
    return new Task(operations, work, Map::of);
  }

  public static Task untimed(Supplier<Map<String, Double>> readings) {
    return new Task(0, () -> 0, readings);
  }

  /** Adds a size to the figures. */
  public Task withBytes(LongSupplier bytes) {
    return new Task(operations, work, () -> Map.of(BYTES, (double) bytes.getAsLong()));
  }

  /** Makes the JIT build all of an object, which stays reachable until the next call. */
  public static <T> T keep(T object) {
    kept = object;
    return object;
  }
}
