package dev.densemap.core;

import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;

/**
 * Puts a container's size to a stream's filter as the length of an array, as the JDK's collections
 * do. The stream gives out none of its counts, so those are the least that can be.
 */
record ArrayLimit(long arrayLength) implements ObjectInputFilter.FilterInfo {
  /** Throws if the stream's filter refuses an array of this length. */
  static void check(ObjectInputStream in, int size) throws InvalidClassException {
    ObjectInputFilter filter = in.getObjectInputFilter();
    // A filter that refuses even an empty array objects to its class, which is not in the stream.
    if (filter != null && refuses(filter, size) && !refuses(filter, 0)) {
      throw new InvalidClassException(
          "filter status: REJECTED, for a container of " + size + " entries");
    }
  }

  private static boolean refuses(ObjectInputFilter filter, int length) {
    return filter.checkInput(new ArrayLimit(length)) == ObjectInputFilter.Status.REJECTED;
  }

  /** A list of allowed classes lets every array of primitives through. */
  @Override
  public Class<?> serialClass() {
    return int[].class;
  }

  @Override
  public long depth() {
    return 1;
  }

  @Override
  public long references() {
    return 0;
  }

  @Override
  public long streamBytes() {
    return 0;
  }
}
