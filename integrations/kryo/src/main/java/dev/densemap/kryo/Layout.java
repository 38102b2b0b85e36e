package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import dev.densemap.Storage;
import java.util.function.BiConsumer;

/** How one class of container is taken apart and put together. */
record Layout<T extends Storage>(
    Class<T> type,
    Shell<T> shell,
    BiConsumer<T, Sink> writeAll,
    BiConsumer<T, Source> readOne,
    Copier<T> copier) {

  /** Fills an empty container with Kryo's copies of another's entries. */
  interface Copier<T> {
    void copyAll(T from, T to, Kryo kryo);
  }
}
