package dev.densemap.core;

import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

/**
 * Puts a container's size to a stream's filter as the length of an array, as the JDK's collections
 * do. The stream gives out none of its counts, so those are the least that can be.
 */
record ArrayLimit(
    Class<?> serialClass, long arrayLength, long depth, long references, long streamBytes)
    implements ObjectInputFilter.FilterInfo {
  /** Throws if the stream's filter refuses an array of this length. */
  static void check(ObjectInputStream in, int size) throws InvalidClassException {
    ObjectInputFilter filter = in.getObjectInputFilter();
    // A filter that refuses even an empty array objects to its class, which is not in the stream.
    if (filter != null && refuses(filter, size) && !refuses(filter, 0)) {
      throw new InvalidClassException(
          "filter status: REJECTED, for a container of " + size + " entries");
    }
  }

  /** It asks about ints, since a list of allowed classes lets every array of primitives through. */
  private static boolean refuses(ObjectInputFilter filter, int length) {
    var array = new ArrayLimit(int[].class, length, 1, 0, 0);
    return filter.checkInput(array) == ObjectInputFilter.Status.REJECTED;
  }
}
