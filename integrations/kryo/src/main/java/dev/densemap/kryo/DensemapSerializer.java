package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.densemap.Storage;
import java.io.Serializable;

/**
 * Writes, reads and copies every container, with its options, its hasher and its order. Keys and
 * values go through Kryo, so they need not be {@code Serializable}, and primitives are not boxed.
 *
 * <p>The one class runs on Kryo 2.24, 4 and 5. It has no state, so any number of threads may share
 * it. In Flink, name it as the default serializer of {@link Storage}.
 */
public final class DensemapSerializer extends Serializer<Storage> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Flink keeps these bytes in savepoints, so each version must stay readable. */
  private static final int VERSION = 1;

  /** The most entries that a claimed size reserves room for, since it may be false. */
  private static final int MAX_RESERVED = 1 << 16;

  /** Makes a serializer, which {@link #register} does for you. */
  public DensemapSerializer() {}

  /**
   * Registers every container under the next free ids, and makes this the serializer of subclasses.
   * A class that is already registered keeps its id and gets this serializer.
   */
  public static void register(Kryo kryo) {
    DensemapSerializer serializer = new DensemapSerializer();
    for (Layout<?> layout : Layouts.ALL) {
      kryo.addDefaultSerializer(layout.type(), serializer);
      kryo.register(layout.type(), serializer);
    }
    // Kryo picks a class's serializer as it is registered, which Spark does before it calls us.
    for (int id = 0, end = kryo.getNextRegistrationId(); id < end; id++) {
      Registration known = kryo.getRegistration(id);
      if (known != null && Layouts.covers(known.getType()) && isKryosOwn(known.getSerializer())) {
        known.setSerializer(serializer);
      }
    }
  }

  private static boolean isKryosOwn(Serializer<?> serializer) {
    return serializer.getClass().getName().startsWith(Kryo.class.getPackageName());
  }

  /**
   * Writes the container.
   *
   * @throws KryoException if its hasher or its factory cannot be serialized
   */
  @Override
  public void write(Kryo kryo, Output output, Storage container) {
    output.writeByte(VERSION);
    write(Layouts.of(container.getClass()), new Sink(kryo, output), container);
  }

  private static <T extends Storage> void write(Layout<T> layout, Sink sink, Storage container) {
    T typed = layout.type().cast(container);
    layout.shell().write(typed, sink);
    sink.put(typed.size());
    layout.writeAll().accept(typed, sink);
  }

  /**
   * Reads a container.
   *
   * @throws KryoException if the bytes are not ours, or two of the keys in them are now equal
   */
  @Override
  public Storage read(Kryo kryo, Input input, Class<? extends Storage> type) {
    int version = input.readByte();
    if (version != VERSION) {
      throw new KryoException(
          "the %s has format version %s, and this release reads %s: read it with the serializer that wrote it"
              .formatted(type.getName(), version, VERSION));
    }
    return read(Layouts.of(type), new Source(kryo, input), type);
  }

  private static <T extends Storage> T read(Layout<T> layout, Source source, Class<?> type) {
    T container = layout.shell().read(type, source);
    source.kryo().reference(container);
    int size = source.nextInt();
    if (size < 0 || size > container.maxSize()) {
      throw new KryoException(
          "the stream claims a size of %s; it must be from 0 to %s"
              .formatted(size, container.maxSize()));
    }
    layout
        .shell()
        .fill(
            container,
            target -> {
              target.reserve(Math.min(size, MAX_RESERVED));
              for (int read = 0; read < size; read++) {
                layout.readOne().accept(target, source);
                if (target.size() != read + 1) {
                  throw new KryoException("entry " + read + " of the stream repeats a key");
                }
              }
            });
    return container;
  }

  /** Returns a container with copies of the keys and values, and the same hasher and factory. */
  @Override
  public Storage copy(Kryo kryo, Storage original) {
    return copy(Layouts.of(original.getClass()), kryo, original);
  }

  private static <T extends Storage> T copy(Layout<T> layout, Kryo kryo, Storage original) {
    T typed = layout.type().cast(original);
    T copy = layout.shell().emptyLike(typed);
    kryo.reference(copy);
    layout
        .shell()
        .fill(
            copy,
            target -> {
              target.reserve(typed.size());
              layout.copier().copyAll(typed, target, kryo);
            });
    return copy;
  }
}
