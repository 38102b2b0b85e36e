package dev.densemap.bench.peers;

import com.carrotsearch.hppc.ObjectHashSet;
import com.carrotsearch.hppc.ObjectObjectHashMap;
import dev.densemap.dict.Dict;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A map or set with object keys. A set ignores values.
 *
 * @param <T> the table
 */
public interface ObjectPeer<T> {
  T create();

  void put(T table, Object key, Object value);

  /** Looks the key up, reading its value if there is one, and returns whether it was found. */
  boolean finds(T table, Object key);

  void remove(T table, Object key);

  /** Hands each key and value to the sink, in the table's fastest idiom. */
  void iterate(T table, Blackhole sink);

  /** Returns the adapter with this name. Add a new peer here. */
  @SuppressWarnings("unchecked")
  static ObjectPeer<Object> named(String name) {
    ObjectPeer<?> peer =
        switch (name) {
          case "DenseHashMap" -> new JavaMap<>(DenseHashMap::new);
          case "HashMap" -> new JavaMap<>(HashMap::new);
          case "LinkedHashMap" -> new JavaMap<>(LinkedHashMap::new);
          case "fastutil" -> new FastutilMap();
          case "HPPC" -> new HppcMap();
          case "Eclipse" -> new EclipseMap();
          case "Dict" -> new DictMap();
          case "DenseHashSet" -> new JavaSet(DenseHashSet::new);
          case "HashSet" -> new JavaSet(HashSet::new);
          case "LinkedHashSet" -> new JavaSet(LinkedHashSet::new);
          case "fastutil-set" -> new JavaSet(ObjectOpenHashSet::new);
          case "HPPC-set" -> new HppcSet();
          case "Eclipse-set" -> new JavaSet(UnifiedSet::new);
          default -> throw new IllegalArgumentException("unknown table: " + name);
        };
    return (ObjectPeer<Object>) peer;
  }

  /** Any {@code Map}, iterated through its entry set. */
  class JavaMap<M extends Map<Object, Object>> implements ObjectPeer<M> {
    private final Supplier<M> factory;

    JavaMap(Supplier<M> factory) {
      this.factory = factory;
    }

    @Override
    public M create() {
      return factory.get();
    }

    @Override
    public void put(M table, Object key, Object value) {
      table.put(key, value);
    }

    @Override
    public boolean finds(M table, Object key) {
      return table.get(key) != null;
    }

    @Override
    public void remove(M table, Object key) {
      table.remove(key);
    }

    @Override
    public void iterate(M table, Blackhole sink) {
      for (Map.Entry<Object, Object> entry : table.entrySet()) {
        consume(sink, entry.getKey(), entry.getValue());
      }
    }
  }

  private static void consume(Blackhole sink, Object key, @Nullable Object value) {
    sink.consume(key);
    sink.consume(value);
  }

  /** fastutil, whose fast iterator reuses one entry. */
  final class FastutilMap extends JavaMap<Object2ObjectOpenHashMap<Object, Object>> {
    FastutilMap() {
      super(Object2ObjectOpenHashMap::new);
    }

    @Override
    public void iterate(Object2ObjectOpenHashMap<Object, Object> table, Blackhole sink) {
      table.object2ObjectEntrySet().fastForEach(e -> consume(sink, e.getKey(), e.getValue()));
    }
  }

  /** Eclipse Collections, which iterates fastest from within. */
  final class EclipseMap extends JavaMap<UnifiedMap<Object, Object>> {
    EclipseMap() {
      super(UnifiedMap::new);
    }

    @Override
    public void iterate(UnifiedMap<Object, Object> table, Blackhole sink) {
      table.forEachKeyValue((key, value) -> consume(sink, key, value));
    }
  }

  /** HPPC's map. */
  final class HppcMap implements ObjectPeer<ObjectObjectHashMap<Object, Object>> {
    @Override
    public ObjectObjectHashMap<Object, Object> create() {
      return new ObjectObjectHashMap<>();
    }

    @Override
    public void put(ObjectObjectHashMap<Object, Object> table, Object key, Object value) {
      table.put(key, value);
    }

    @Override
    public boolean finds(ObjectObjectHashMap<Object, Object> table, Object key) {
      return table.get(key) != null;
    }

    @Override
    public void remove(ObjectObjectHashMap<Object, Object> table, Object key) {
      table.remove(key);
    }

    @Override
    public void iterate(ObjectObjectHashMap<Object, Object> table, Blackhole sink) {
      com.carrotsearch.hppc.procedures.ObjectObjectProcedure<Object, Object> visit =
          (key, value) -> consume(sink, key, value);
      table.forEach(visit);
    }
  }

  /** The keys-first face. */
  final class DictMap implements ObjectPeer<Dict<Object, Object>> {
    @Override
    public Dict<Object, Object> create() {
      return new Dict<>();
    }

    @Override
    public void put(Dict<Object, Object> table, Object key, Object value) {
      table.set(key, value);
    }

    @Override
    public boolean finds(Dict<Object, Object> table, Object key) {
      return table.get(key) != null;
    }

    @Override
    public void remove(Dict<Object, Object> table, Object key) {
      table.discard(key);
    }

    @Override
    public void iterate(Dict<Object, Object> table, Blackhole sink) {
      for (var item : table.items()) {
        consume(sink, item.key(), item.value());
      }
    }
  }

  /** Any {@code Set}. */
  record JavaSet(Supplier<Set<Object>> factory) implements ObjectPeer<Set<Object>> {
    @Override
    public Set<Object> create() {
      return factory.get();
    }

    @Override
    public void put(Set<Object> table, Object key, Object value) {
      table.add(key);
    }

    @Override
    public boolean finds(Set<Object> table, Object key) {
      return table.contains(key);
    }

    @Override
    public void remove(Set<Object> table, Object key) {
      table.remove(key);
    }

    @Override
    public void iterate(Set<Object> table, Blackhole sink) {
      table.forEach(sink::consume);
    }
  }

  /** HPPC's set. */
  final class HppcSet implements ObjectPeer<ObjectHashSet<Object>> {
    @Override
    public ObjectHashSet<Object> create() {
      return new ObjectHashSet<>();
    }

    @Override
    public void put(ObjectHashSet<Object> table, Object key, Object value) {
      table.add(key);
    }

    @Override
    public boolean finds(ObjectHashSet<Object> table, Object key) {
      return table.contains(key);
    }

    @Override
    public void remove(ObjectHashSet<Object> table, Object key) {
      table.remove(key);
    }

    @Override
    public void iterate(ObjectHashSet<Object> table, Blackhole sink) {
      com.carrotsearch.hppc.procedures.ObjectProcedure<Object> visit = sink::consume;
      table.forEach(visit);
    }
  }
}
