package dev.densemap.kryo;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashOptions;
import dev.densemap.util.DenseHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The shell of the two classes that users extend, with what {@link Subclass} needs of them. */
interface DropInShell<T extends Storage> extends Shell<T> {
  T cloneOf(T container);

  /** Returns the table as a container of the plain class, whatever the overrides show of it. */
  T plainCopy(T container);

  /** Gives the first container the entries, options and order of the second, past any override. */
  void moveInto(T to, T from);

  /** Returns each key that the overrides show, followed by its value if it has one. */
  List<Object> parts(T container);

  /** Adds one entry through the overrides, and returns how many parts it took. */
  int add(T container, Supplier<Object> parts);

  /** Removes through the overrides all that they show. */
  void removeAll(T container);

  final class OfMap implements DropInShell<DenseHashMap<Object, Object>> {
    @Override
    public void write(DenseHashMap<Object, Object> map, Sink sink) {
      sink.putOptions(DenseHashOptions.of(map));
      sink.output().writeBoolean(DenseHashOptions.isAccessOrdered(map));
    }

    @Override
    public DenseHashMap<Object, Object> read(Source source) {
      Options<Object> options = source.nextOptions();
      return new DenseHashMap<>(options, source.input().readBoolean());
    }

    @Override
    public DenseHashMap<Object, Object> emptyLike(DenseHashMap<Object, Object> map) {
      return new DenseHashMap<>(DenseHashOptions.of(map), DenseHashOptions.isAccessOrdered(map));
    }

    @Override
    public DenseHashMap<Object, Object> cloneOf(DenseHashMap<Object, Object> map) {
      return map.clone();
    }

    @Override
    public DenseHashMap<Object, Object> plainCopy(DenseHashMap<Object, Object> map) {
      return map.copy(DenseHashOptions.of(map));
    }

    @Override
    public void moveInto(DenseHashMap<Object, Object> to, DenseHashMap<Object, Object> from) {
      DenseHashOptions.setAccessOrdered(to, DenseHashOptions.isAccessOrdered(from));
      to.swap(from);
    }

    @Override
    public List<Object> parts(DenseHashMap<Object, Object> map) {
      List<Object> parts = new ArrayList<>();
      for (Map.Entry<Object, Object> entry : map.entrySet()) {
        parts.add(entry.getKey());
        parts.add(entry.getValue());
      }
      return parts;
    }

    @Override
    public int add(DenseHashMap<Object, Object> map, Supplier<Object> parts) {
      map.put(parts.get(), parts.get());
      return 2;
    }

    @Override
    public void removeAll(DenseHashMap<Object, Object> map) {
      List<Object> parts = parts(map);
      for (int key = 0; key < parts.size(); key += 2) {
        map.remove(parts.get(key));
      }
    }
  }

  final class OfSet implements DropInShell<DenseHashSet<Object>> {
    @Override
    public void write(DenseHashSet<Object> set, Sink sink) {
      sink.putOptions(DenseHashOptions.of(set));
    }

    @Override
    public DenseHashSet<Object> read(Source source) {
      return new DenseHashSet<>(source.nextOptions());
    }

    @Override
    public DenseHashSet<Object> emptyLike(DenseHashSet<Object> set) {
      return new DenseHashSet<>(DenseHashOptions.of(set));
    }

    @Override
    public DenseHashSet<Object> cloneOf(DenseHashSet<Object> set) {
      return set.clone();
    }

    @Override
    public DenseHashSet<Object> plainCopy(DenseHashSet<Object> set) {
      return set.copy(DenseHashOptions.of(set));
    }

    @Override
    public void moveInto(DenseHashSet<Object> to, DenseHashSet<Object> from) {
      to.swap(from);
    }

    @Override
    public List<Object> parts(DenseHashSet<Object> set) {
      List<Object> parts = new ArrayList<>();
      set.iterator().forEachRemaining(parts::add);
      return parts;
    }

    @Override
    public int add(DenseHashSet<Object> set, Supplier<Object> parts) {
      set.add(parts.get());
      return 1;
    }

    @Override
    public void removeAll(DenseHashSet<Object> set) {
      parts(set).forEach(set::remove);
    }
  }
}
