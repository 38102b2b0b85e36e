package dev.densemap;

/**
 * Control over when a container allocates. Every container implements it.
 *
 * <p>A call that rebuilds the table takes time linear in its capacity, keeps insertion order, and
 * may make open iterators and cursors fail. A call that throws leaves the table as it was.
 */
public interface Storage {
  /** Returns the number of entries. */
  int size();

  /** Returns how many entries, counting those present, fit before the table next grows. */
  int capacity();

  /**
   * Returns the number of slots. A table too small to have an index counts as the smallest index
   * that would hold it, and one that owns no array as 0.
   */
  int bucketCount();

  /** Returns the most slots that the table can have. */
  int maxBucketCount();

  /**
   * Returns the most entries that the table can hold at its maximum load factor. An insert beyond
   * that throws {@link IllegalStateException}.
   */
  int maxSize();

  /** Returns the size divided by the number of slots, or 0 if there are none. */
  default float loadFactor() {
    return size() == 0 ? 0 : (float) size() / bucketCount();
  }

  /** Returns the load factor above which the table grows. */
  float maxLoadFactor();

  /**
   * Sets the load factor above which the table grows, and rebuilds at once if the load is above it.
   * A factor above 0.9 is taken as 0.9.
   *
   * @throws IllegalArgumentException if the factor is zero, negative, NaN, or so small that the
   *     present entries would not fit
   */
  void maxLoadFactor(float factor);

  /**
   * Makes room for this many entries in all, rebuilding if need be, so that inserting up to that
   * size allocates nothing. It never shrinks the table. The room stays until {@link #shrinkToFit}
   * or {@link #clearAndFree}.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxSize()}
   */
  void reserve(int count);

  /**
   * Makes room, as {@link #reserve} does, for this many more entries than there are now.
   *
   * @throws IllegalArgumentException if the count is negative or the sum is above {@link
   *     #maxSize()}
   */
  default void reserveExtra(int count) {
    if (count < 0 || count > maxSize() - size()) {
      throw new IllegalArgumentException(
          "extra count is %s; with %s entries and maxSize() %s it must be from 0 to %s"
              .formatted(count, size(), maxSize(), maxSize() - size()));
    }
    reserve(size() + count);
  }

  /** Sweeps away what removals left behind, in place, in time linear in the capacity. */
  default void rehash() {
    rehash(0);
  }

  /**
   * Sweeps as {@link #rehash()} does, and grows to at least this many slots. It never shrinks.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxBucketCount()}
   */
  void rehash(int buckets);

  /** Rebuilds the table in the least memory that holds its entries. It never takes more. */
  void shrinkToFit();

  /**
   * Removes every entry and keeps the arrays, though a table with primitive keys trades nearly
   * empty ones for smaller, down to any size that was reserved. Over many calls the cost follows
   * the entries added and that size, not the most that the table once held.
   */
  void clear();

  /** Removes every entry and gives up the arrays. */
  void clearAndFree();

  /**
   * Freezes the keys until the returned pin is closed: a call that would add, remove or reorder a
   * key throws {@link IllegalStateException} instead. Values may still change. Pins nest. Taking or
   * closing one counts as a write, so it is no lock between threads.
   */
  Pin pin();

  /** Measures the table, in time linear in its capacity. */
  TableStats stats();

  /** A hold on a table's keys, from {@link Storage#pin()}. */
  interface Pin extends AutoCloseable {
    /** Lets go. Closing again does nothing. */
    @Override
    void close();
  }
}
