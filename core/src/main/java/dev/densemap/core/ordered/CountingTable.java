package dev.densemap.core.ordered;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An ordered table of keys with an unboxed count beside each.
 *
 * @param <K> the type of key
 */
public final class CountingTable<K extends @Nullable Object> extends OrderedTable<K, Long> {
  private static final long[] NO_COUNTS = {};

  private long[] counts = NO_COUNTS;

  /** Makes an empty table with the default options. */
  public CountingTable() {
    super(false);
  }

  /** Returns the count at a live position. */
  public long countAt(int position) {
    return counts[position];
  }

  /** Sets the count at a live position. A newly appended key has none until this is called. */
  public void setCountAt(int position, long count) {
    counts[position] = count;
  }

  @Override
  void copyValue(OrderedTable<?, ? extends Long> other, int from, int to) {
    counts[to] = ((CountingTable<?>) other).counts[from];
  }

  @Override
  void compact(@Nullable Object @Nullable [] buffer) {
    int to = 0;
    for (int from = first(); from >= 0; from = after(from)) {
      counts[to++] = counts[from];
    }
    super.compact(buffer);
  }

  @Override
  void resize(int places) {
    long[] resized = places == 0 ? NO_COUNTS : Arrays.copyOf(counts, places);
    super.resize(places);
    counts = resized;
  }

  @Override
  long bytes() {
    return super.bytes() + (counts.length == 0 ? 0 : arrayBytes(counts.length, 8));
  }
}
