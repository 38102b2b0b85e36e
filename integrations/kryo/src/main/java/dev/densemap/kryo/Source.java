package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Reads what {@link Sink} wrote. */
record Source(Kryo kryo, Input input) {
  private static final int CHUNK = 4096;

  static void checkVersion(int version, int known, Class<?> type) {
    if (version != known) {
      throw new KryoException(
          "the %s has format version %s, and this release reads %s: read it with the serializer that wrote it"
              .formatted(type.getName(), version, known));
    }
  }

  int nextInt() {
    return input.readInt(false);
  }

  int nextSize(int most) {
    int size = nextInt();
    if (size < 0 || size > most) {
      throw new KryoException(
          "the stream claims a size of %s; it must be from 0 to %s".formatted(size, most));
    }
    return size;
  }

  /** Throws unless the container grew with each entry, up to the one with this index. */
  static void checkAdded(Storage container, int entry) {
    if (container.size() != entry + 1) {
      throw new KryoException("entry " + entry + " of the stream repeats a key");
    }
  }

  long nextLong() {
    return input.readLong(false);
  }

  double nextDouble() {
    return Double.longBitsToDouble(input.readLong());
  }

  Object nextObject() {
    return kryo.readClassAndObject(input);
  }

  @SuppressWarnings("unchecked")
  Options<Object> nextOptions() {
    int form = input.readByte();
    if (form == 0 || form == 2) {
      return form == 0 ? Sink.HALF_FULL : Sink.THREE_QUARTERS_FULL;
    } else if (form != 1) {
      throw new KryoException("the stream's options have form " + form + "; it must be 0, 1 or 2");
    }
    Options<Object> options =
        Options.defaults()
            .maxLoadFactor(input.readFloat())
            .inlineItems(nextInt())
            .shrinkWhenSparse(input.readBoolean());
    if (input.readBoolean()) {
      options = options.seed(nextLong());
    }
    int builtIn = nextInt();
    if (builtIn >= Sink.BUILT_IN.size()) {
      throw new KryoException("the stream names hasher " + builtIn + ", which does not exist");
    }
    return options.hasher((Hasher<Object>) (builtIn < 0 ? nextPart() : Sink.BUILT_IN.get(builtIn)));
  }

  Object nextPart() {
    if (!input.readBoolean()) {
      return nextObject();
    }
    // In chunks, so that a false length runs out of input and not out of memory.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int left = nextInt(); left > 0; left -= CHUNK) {
      bytes.writeBytes(input.readBytes(Math.min(left, CHUNK)));
    }
    try {
      return JavaForm.read(kryo, bytes.toByteArray());
    } catch (IOException | ClassNotFoundException e) {
      throw new KryoException("the container's hasher, factory or a field is unreadable: " + e, e);
    }
  }
}
