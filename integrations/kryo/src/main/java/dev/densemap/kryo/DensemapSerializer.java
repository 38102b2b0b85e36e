package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.densemap.Storage;
import java.io.Serializable;

/**
 * Writes, reads and copies every mutable container, with its options, its hasher and its order.
 * Keys and values go through Kryo, so they need not be {@code Serializable}, and primitives are not
 * boxed.
 *
 * <p>The one class runs on Kryo 2.24, 4 and 5. It has no state, so any number of threads may share
 * it. In Flink, name it as the default serializer of {@link Storage}.
 */
public final class DensemapSerializer extends Serializer<Storage> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Flink keeps these bytes in savepoints, so each version must stay readable. */
  private static final int VERSION = 1;

  /** Makes a serializer, which {@link #register} does for you. */
  public DensemapSerializer() {}

  /**
   * Registers every mutable container under the next 18 free ids, and the frozen ones under the
   * four ids from 2,090,000. It also makes this the serializer of subclasses. A class that is
   * already registered keeps its id and gets our serializer.
   */
  public static void register(Kryo kryo) {
    DensemapSerializer serializer = new DensemapSerializer();
    for (Layout<?> layout : Layouts.ALL) {
      kryo.addDefaultSerializer(layout.type(), serializer);
      kryo.register(layout.type(), serializer);
    }
    FrozenSerializer.register(kryo);
    EarlierRegistrations.takeOver(kryo, serializer);
  }

  /**
   * Writes the container.
   *
   * @throws KryoException if its hasher or its factory cannot be serialized
   */
  @Override
  public void write(Kryo kryo, Output output, Storage container) {
    write(Layouts.of(container.getClass()), new Sink(kryo, output), container);
  }

  private static <T extends Storage> void write(Layout<T> layout, Sink sink, Storage container) {
    T typed = layout.type().cast(container);
    if (layout.shell() instanceof DropInShell<T> shell && typed.getClass() != layout.type()) {
      sink.output().writeBytes(Subclass.MARK);
      new Subclass<>(shell, typed.getClass(), sink.kryo()).write(typed, sink);
      return;
    }
    sink.output().writeByte(VERSION);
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
    return read(Layouts.of(type), new Source(kryo, input), type);
  }

  private static <T extends Storage> T read(Layout<T> layout, Source source, Class<?> type) {
    int version = source.input().readByte();
    DropInShell<T> ofSubclass =
        layout.shell() instanceof DropInShell<T> shell && type != layout.type() ? shell : null;
    if (ofSubclass != null
        && version == Subclass.MARK[0]
        && source.input().readByte() == Subclass.MARK[1]) {
      return new Subclass<>(ofSubclass, type, source.kryo()).read(source);
    }
    Source.checkVersion(version, VERSION, type);
    if (ofSubclass == null) {
      T container = layout.shell().read(source);
      source.kryo().reference(container);
      return fill(layout, container, source);
    }
    // Release 0.2.0 wrote every subclass as an emptied clone in Java's form, and then its table.
    T container = new Subclass<>(ofSubclass, type, source.kryo()).readClone(source);
    ofSubclass.moveInto(container, fill(layout, ofSubclass.emptyLike(container), source));
    return container;
  }

  /** Reserves no room: the size may be false, and a table never shrinks below what is reserved. */
  private static <T extends Storage> T fill(Layout<T> layout, T container, Source source) {
    int size = source.nextSize(container.maxSize());
    for (int read = 0; read < size; read++) {
      layout.readOne().accept(container, source);
      Source.checkAdded(container, read);
    }
    return container;
  }

  /** Returns a container with copies of the keys and values, and the same hasher and factory. */
  @Override
  public Storage copy(Kryo kryo, Storage original) {
    return copy(Layouts.of(original.getClass()), kryo, original);
  }

  private static <T extends Storage> T copy(Layout<T> layout, Kryo kryo, Storage original) {
    T typed = layout.type().cast(original);
    if (layout.shell() instanceof DropInShell<T> shell && typed.getClass() != layout.type()) {
      return new Subclass<>(shell, typed.getClass(), kryo).copy(typed);
    }
    T copy = layout.shell().emptyLike(typed);
    kryo.reference(copy);
    layout.copier().copyAll(typed, copy, kryo);
    return copy;
  }
}
