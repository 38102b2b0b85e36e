package dev.densemap.core.flat;

/** The sizes that a flat table grows and shrinks to, as pure functions. */
final class Sizing {
  static final int FIRST_SLOTS = 8;

  /** A table skips the sizes between its first and this one, which is fastutil's first. */
  private static final int SECOND_SLOTS = 32;

  /** Passing over the slots for fewer entries than this costs less than new arrays do. */
  private static final int SMALL_CAPACITY = 1024;

  /** Shrinking further would save a few bytes, and cost a growth soon after. */
  private static final int LEAST_SHRUNK_SLOTS = 16;

  private Sizing() {}

  /** Returns the slots for a full table of this size, given the fewest that hold one more. */
  static int grown(int size, int fewestSlots) {
    return Math.max(fewestSlots, size == 0 ? FIRST_SLOTS : SECOND_SLOTS);
  }

  /** Returns the slots for a table that shrinks by itself, given the fewest that hold its keys. */
  static int shrunk(int fewestSlots) {
    return Math.max(2 * fewestSlots, LEAST_SHRUNK_SLOTS);
  }

  /** Returns whether a table that was asked to give memory back should do so. */
  static boolean isSparse(int size, int capacity) {
    return size < capacity / 8;
  }

  /** Returns whether passing over every slot would cost far more than the keys are worth. */
  static boolean isNearlyEmpty(int size, int capacity) {
    return capacity >= SMALL_CAPACITY && size < capacity / 64;
  }

  /** Returns the least size at which the gaps between keys are short enough to cross unasked. */
  static int denseFrom(int slotCount) {
    return slotCount / 64 + 2;
  }
}
