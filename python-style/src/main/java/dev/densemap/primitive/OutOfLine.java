package dev.densemap.primitive;

import org.jspecify.annotations.Nullable;

/**
 * The search of an item whose map has changed. HotSpot inlines no method of a {@code Throwable}, so
 * an item's {@code value()} stays small enough to be inlined itself, however often this runs.
 */
@SuppressWarnings({"serial", "ExtendsThrowable"})
final class OutOfLine extends Throwable {
  private OutOfLine() {}

  static int positionOf(IntKeyed map, int key) {
    return map.positionOf(key);
  }

  static int positionOf(LongKeyed map, long key) {
    return map.positionOf(key);
  }

  static int positionOf(ObjectKeyed<?> map, @Nullable Object key) {
    return map.positionOf(key);
  }
}
