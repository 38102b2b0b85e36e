package dev.densemap.core;

import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.StreamCorruptedException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of a frozen map or list: a version, a size, a key set or null, the values and an
 * end mark. A stream writes an object once, so rows that share a key set still do.
 * docs/serial-form.md specifies it.
 */
public final class ValuesForm {
  private static final int VERSION = 1;

  /** The most that a claimed size allocates before any value has arrived. */
  private static final int FIRST_CAPACITY = 64;

  private final @Nullable Object keys;
  private @Nullable Object[] values = {};

  /** Writes a map, or with no keys a list. */
  public static void write(ObjectOutputStream out, @Nullable Object keys, @Nullable Object[] values)
      throws IOException {
    out.defaultWriteObject();
    out.writeByte(VERSION);
    out.writeInt(values.length);
    out.writeObject(keys);
    for (Object value : values) {
      out.writeObject(value);
    }
    out.writeInt(SerialForm.END_MARK);
  }

  /** Reads what {@link #write} wrote. */
  public ValuesForm(ObjectInputStream in) throws IOException, ClassNotFoundException {
    try {
      in.defaultReadObject();
      int size = readSize(in);
      keys = in.readObject();
      for (int index = 0; index < size; index++) {
        if (index == values.length) {
          values = Arrays.copyOf(values, (int) Math.min(size, 2L * index + FIRST_CAPACITY));
        }
        values[index] = in.readObject();
      }
      if (in.readInt() != SerialForm.END_MARK) {
        throw new InvalidObjectException(
            "the stream claims a size of " + size + " but its values do not end there");
      }
    } catch (EOFException | OptionalDataException | StreamCorruptedException | RuntimeException e) {
      var failure = new InvalidObjectException("a frozen container is truncated or damaged: " + e);
      failure.initCause(e);
      throw failure;
    }
  }

  private static int readSize(ObjectInputStream in) throws IOException {
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw new InvalidObjectException(
          "the stream has format version " + version + "; this release reads " + VERSION);
    }
    int size = in.readInt();
    if (size < 0) {
      throw new InvalidObjectException(
          "the stream claims a size of " + size + "; it must be at least 0");
    }
    ArrayLimit.check(in, size);
    return size;
  }

  /** Returns what the stream had for a key set, which may be anything. */
  public @Nullable Object keys() {
    return keys;
  }

  /** Returns the values, in an array to which the stream has no reference. */
  public @Nullable Object[] values() {
    return values;
  }
}
