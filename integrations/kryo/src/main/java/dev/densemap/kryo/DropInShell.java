package dev.densemap.kryo;

import com.esotericsoftware.kryo.KryoException;
import dev.densemap.Options;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashOptions;
import dev.densemap.util.DenseHashSet;
import java.util.function.Consumer;

/**
 * The shell of the two classes that users extend. A subclass has fields of its own and may lack a
 * constructor to call, so its shell is an emptied clone in Java's serial form. Entries come and go
 * by {@code swap}, which runs none of its overrides, such as one that evicts.
 */
abstract class DropInShell<T> implements Shell<T> {
  private final Class<?> plainClass;

  DropInShell(Class<?> plainClass) {
    this.plainClass = plainClass;
  }

  abstract void writePlain(T container, Sink sink);

  abstract T readPlain(Source source);

  /** Returns an empty container of the plain class with the same settings. */
  abstract T plainLike(T container);

  abstract T cloneOf(T container);

  abstract void swap(T a, T b);

  @Override
  public final void write(T container, Sink sink) {
    if (container.getClass() == plainClass) {
      writePlain(container, sink);
    } else {
      sink.putPart("subclass", emptyLike(container));
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public final T read(Class<?> type, Source source) {
    if (type == plainClass) {
      return readPlain(source);
    }
    Object shell = source.nextPart();
    if (shell.getClass() != type) {
      throw new KryoException("the stream holds a " + shell.getClass() + ", not a " + type);
    }
    return (T) shell;
  }

  @Override
  public final T emptyLike(T container) {
    if (container.getClass() == plainClass) {
      return plainLike(container);
    }
    T clone = cloneOf(container);
    swap(clone, plainLike(container));
    return clone;
  }

  @Override
  public final void fill(T container, Consumer<T> filler) {
    if (container.getClass() == plainClass) {
      filler.accept(container);
    } else {
      T plain = plainLike(container);
      filler.accept(plain);
      swap(container, plain);
    }
  }

  static final class OfMap extends DropInShell<DenseHashMap<Object, Object>> {
    OfMap() {
      super(DenseHashMap.class);
    }

    @Override
    void writePlain(DenseHashMap<Object, Object> map, Sink sink) {
      sink.putOptions(DenseHashOptions.of(map));
      sink.output().writeBoolean(DenseHashOptions.isAccessOrdered(map));
    }

    @Override
    DenseHashMap<Object, Object> readPlain(Source source) {
      return make(source.nextOptions(), source.input().readBoolean());
    }

    @Override
    DenseHashMap<Object, Object> plainLike(DenseHashMap<Object, Object> map) {
      return make(DenseHashOptions.of(map), DenseHashOptions.isAccessOrdered(map));
    }

    private static DenseHashMap<Object, Object> make(Options<Object> options, boolean accessOrder) {
      return new DenseHashMap<>(options, accessOrder);
    }

    @Override
    DenseHashMap<Object, Object> cloneOf(DenseHashMap<Object, Object> map) {
      return map.clone();
    }

    @Override
    void swap(DenseHashMap<Object, Object> a, DenseHashMap<Object, Object> b) {
      a.swap(b);
    }
  }

  static final class OfSet extends DropInShell<DenseHashSet<Object>> {
    OfSet() {
      super(DenseHashSet.class);
    }

    @Override
    void writePlain(DenseHashSet<Object> set, Sink sink) {
      sink.putOptions(DenseHashOptions.of(set));
    }

    @Override
    DenseHashSet<Object> readPlain(Source source) {
      return new DenseHashSet<>(source.nextOptions());
    }

    @Override
    DenseHashSet<Object> plainLike(DenseHashSet<Object> set) {
      return new DenseHashSet<>(DenseHashOptions.of(set));
    }

    @Override
    DenseHashSet<Object> cloneOf(DenseHashSet<Object> set) {
      return set.clone();
    }

    @Override
    void swap(DenseHashSet<Object> a, DenseHashSet<Object> b) {
      a.swap(b);
    }
  }
}
