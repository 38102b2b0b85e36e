package dev.densemap.core;

import dev.densemap.Options;
import dev.densemap.Storage;
import java.util.ConcurrentModificationException;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the two engines share: the counts, removal, the limits that follow from options, and pins.
 */
public abstract class Table implements Storage {
  /** The largest power of two that an array can be long. */
  public static final int MAX_SLOTS = 1 << 30;

  protected int size;

  protected Table() {}

  /** Returns the options in force. Their expected size is always 0. */
  public abstract Options<?> options();

  /** Adds to the number of open pins. */
  protected abstract void addPins(int delta);

  protected abstract boolean isPinned();

  @Override
  public final int size() {
    return size;
  }

  /**
   * Returns a number to hand to {@link #checkUnchanged} after user code has run. It changes
   * whenever a key is added or removed, or an explicit call moves entries.
   */
  public abstract int modCount();

  /** Throws unless the keys are as they were when {@link #modCount()} gave this number. */
  public final void checkUnchanged(int expectedModCount) {
    if (modCount() != expectedModCount) {
      throw concurrentChange("the table's keys changed during an iteration or a callback");
    }
  }

  /** Returns what a user's supplier gives, and throws if it has changed the keys. */
  public final <T extends @Nullable Object> T supplied(Supplier<T> supplier) {
    int expected = modCount();
    T value = supplier.get();
    checkUnchanged(expected);
    return value;
  }

  /** Returns the position after this one, or the first for -1. There must be one. */
  public abstract int nextPosition(int position);

  /** Removes the entry at a position, and leaves every other where it is. */
  public abstract void removeInPlace(int position);

  /** Gives memory back after a removal, if the options ask for that. Cursors outlive it. */
  public abstract void shrinkIfSparse();

  /** Removes the entry at a position. The table may shrink, which moves the others. */
  public final void removeAt(int position) {
    removeInPlace(position);
    shrinkIfSparse();
  }

  /** As {@link #removeAt}, for what a search gave. Returns false for -1. */
  public final boolean removeFound(int position) {
    if (position >= 0) {
      removeAt(position);
    }
    return position >= 0;
  }

  /** Removes each entry whose position passes a test, and returns how many. It may shrink. */
  public final int removeIf(IntPredicate test) {
    int before = size;
    for (int left = before, position = -1; left > 0; left--) {
      position = nextPosition(position);
      int expected = modCount();
      boolean doomed = test.test(position);
      checkUnchanged(expected);
      if (doomed) {
        removeInPlace(position);
      }
    }
    if (size < before) {
      shrinkIfSparse();
    }
    return before - size;
  }

  /** Returns what to throw for a change that a caller did not expect. */
  public ConcurrentModificationException concurrentChange(String problem) {
    return new ConcurrentModificationException(problem);
  }

  /** Returns what to throw from a probe loop that has read every slot. */
  public static ConcurrentModificationException corrupted() {
    return new ConcurrentModificationException("the table was corrupted by racing writers");
  }

  /** Throws if a pin is open. */
  public final void checkNotPinned() {
    if (isPinned()) {
      throw new IllegalStateException("the table is pinned: its keys cannot change");
    }
  }

  @Override
  public final Pin pin() {
    Pin pin =
        new Pin() {
          private boolean closed;

          @Override
          public void close() {
            if (!closed) {
              closed = true;
              addPins(-1);
            }
          }
        };
    addPins(1);
    return pin;
  }

  @Override
  public final float maxLoadFactor() {
    return options().maxLoadFactor();
  }

  @Override
  public int maxBucketCount() {
    return MAX_SLOTS;
  }

  @Override
  public final int maxSize() {
    return threshold(maxBucketCount());
  }

  /** Returns how many entries this many slots may hold. */
  public final int threshold(int slotCount) {
    return (int) (slotCount * (double) maxLoadFactor());
  }

  /** Returns the fewest slots that may hold this many entries, at most {@link #maxSize()}. */
  public final int slotsFor(int count) {
    return powerOfTwoFrom((int) Math.ceil(count / (double) maxLoadFactor()));
  }

  public static int powerOfTwoFrom(int least) {
    return least <= 2 ? 2 : Integer.highestOneBit(least - 1) << 1;
  }

  /** Throws unless another key may be added. */
  public final void checkCanGrow() {
    checkNotPinned();
    if (size >= maxSize()) {
      throw new IllegalStateException(
          "size would be " + (size + 1) + "; it must be at most maxSize(), " + maxSize());
    }
  }

  protected final void checkCapacity(int count) {
    checkRange("capacity", count, "maxSize()", maxSize());
  }

  protected final void checkBuckets(int buckets) {
    checkRange("bucket count", buckets, "maxBucketCount()", maxBucketCount());
  }

  private static void checkRange(String name, int value, String limitName, int limit) {
    if (value < 0 || value > limit) {
      throw new IllegalArgumentException(
          name + " is " + value + "; it must be from 0 to " + limitName + ", " + limit);
    }
  }

  /** Throws unless the present entries fit under this load factor. */
  protected final void checkLoadFactor(float factor) {
    if (size > maxBucketCount() * (double) factor) {
      throw new IllegalArgumentException(
          "load factor is %s; for %s entries it must be at least %s"
              .formatted(factor, size, (double) size / maxBucketCount()));
    }
  }

  /** Returns the heap that an array takes, given its 16-byte header and 8-byte alignment. */
  public static long arrayBytes(int length, int elementBytes) {
    return (16 + (long) length * elementBytes + 7) & -8L;
  }
}
