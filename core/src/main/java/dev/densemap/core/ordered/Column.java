package dev.densemap.core.ordered;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The array that holds a table's unboxed values, by position: an {@code int[]}, or a {@code long[]}
 * of longs or of the bits of doubles. A place that holds no entry holds 0.
 */
final class Column {
  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};

  private Column() {}

  /** Returns a column with no places, or null if these values need none. */
  static @Nullable Object empty(ValueKind kind) {
    return switch (kind) {
      case NONE, OBJECTS -> null;
      case INTS -> NO_INTS;
      case LONGS, DOUBLES -> NO_LONGS;
    };
  }

  static Object resized(Object column, int places) {
    if (column instanceof int[] ints) {
      return places == 0 ? NO_INTS : Arrays.copyOf(ints, places);
    }
    return places == 0 ? NO_LONGS : Arrays.copyOf((long[]) column, places);
  }

  /** Copies a value between two columns of one type, or within one. */
  static void copy(Object source, int from, Object target, int to) {
    if (source instanceof int[] ints) {
      ((int[]) target)[to] = ints[from];
    } else {
      ((long[]) target)[to] = ((long[]) source)[from];
    }
  }

  static void erase(Object column, int from, int to) {
    if (column instanceof int[] ints) {
      Arrays.fill(ints, from, to, 0);
    } else {
      Arrays.fill((long[]) column, from, to, 0);
    }
  }

  static Object boxed(ValueKind kind, Object column, int position) {
    if (column instanceof int[] ints) {
      return ints[position];
    }
    long bits = ((long[]) column)[position];
    return kind == ValueKind.LONGS ? (Object) bits : (Object) Double.longBitsToDouble(bits);
  }

  static void unbox(ValueKind kind, Object column, int position, Object box) {
    if (column instanceof int[] ints) {
      ints[position] = (Integer) box;
    } else {
      ((long[]) column)[position] =
          kind == ValueKind.LONGS ? (Long) box : Double.doubleToRawLongBits((Double) box);
    }
  }

  static int bytesPerValue(Object column) {
    return column instanceof int[] ? Integer.BYTES : Long.BYTES;
  }
}
