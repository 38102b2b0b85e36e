package dev.densemap.kryo;

import com.esotericsoftware.kryo.KryoException;
import dev.densemap.Storage;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.IntDoubleMap;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntLongMap;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.primitive.IntSet;
import dev.densemap.primitive.LongDoubleMap;
import dev.densemap.primitive.LongIntMap;
import dev.densemap.primitive.LongLongMap;
import dev.densemap.primitive.LongObjectMap;
import dev.densemap.primitive.LongSet;
import dev.densemap.primitive.ObjectDoubleMap;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The layout of each container. */
final class Layouts {
  /**
   * Registration ids follow this order, and a program's own follow them, so this list must never
   * change. A new class needs a fixed id, as in {@link FrozenSerializer}.
   */
  static final List<Layout<?>> ALL =
      List.of(
          Layouts.<DenseHashMap<Object, Object>>map(
              generic(DenseHashMap.class), new DropInShell.OfMap(), map -> map),
          Layouts.<DenseHashSet<Object>>set(
              generic(DenseHashSet.class), new DropInShell.OfSet(), set -> set),
          Layouts.<DefaultDict<Object, Object>>map(
              generic(DefaultDict.class), new Shell.WithFactory(), Dict::asMap),
          Layouts.<Dict<Object, Object>>map(generic(Dict.class), Shell.of(Dict::new), Dict::asMap),
          Layouts.<KeySet<Object>>set(generic(KeySet.class), Shell.of(KeySet::new), KeySet::asSet),
          new Layout<Counter<Object>>(
              generic(Counter.class),
              Shell.of(Counter::new),
              (counter, out) -> counter.forEach((k, count) -> out.putObject(k).put(count)),
              (counter, in) -> counter.setCount(in.nextObject(), in.nextLong()),
              (from, to, kryo) -> from.forEach((k, count) -> to.setCount(kryo.copy(k), count))),
          new Layout<>(
              IntIntMap.class,
              Shell.of(IntIntMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).put(v)),
              (map, in) -> map.set(in.nextInt(), in.nextInt()),
              (from, to, kryo) -> to.update(from)),
          new Layout<>(
              IntLongMap.class,
              Shell.of(IntLongMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).put(v)),
              (map, in) -> map.set(in.nextInt(), in.nextLong()),
              (from, to, kryo) -> to.update(from)),
          new Layout<>(
              IntDoubleMap.class,
              Shell.of(IntDoubleMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).put(v)),
              (map, in) -> map.set(in.nextInt(), in.nextDouble()),
              (from, to, kryo) -> to.update(from)),
          new Layout<IntObjectMap<Object>>(
              generic(IntObjectMap.class),
              Shell.of(IntObjectMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).putObject(v)),
              (map, in) -> map.set(in.nextInt(), in.nextObject()),
              (from, to, kryo) -> from.forEach((k, v) -> to.set(k, kryo.copy(v)))),
          new Layout<>(
              IntSet.class,
              Shell.of(IntSet::new),
              (set, out) -> set.forEach((int key) -> out.put(key)),
              (set, in) -> set.add(in.nextInt()),
              (from, to, kryo) -> to.update(from)),
          new Layout<>(
              LongIntMap.class,
              Shell.of(LongIntMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).put(v)),
              (map, in) -> map.set(in.nextLong(), in.nextInt()),
              (from, to, kryo) -> to.update(from)),
          new Layout<>(
              LongLongMap.class,
              Shell.of(LongLongMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).put(v)),
              (map, in) -> map.set(in.nextLong(), in.nextLong()),
              (from, to, kryo) -> to.update(from)),
          new Layout<>(
              LongDoubleMap.class,
              Shell.of(LongDoubleMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).put(v)),
              (map, in) -> map.set(in.nextLong(), in.nextDouble()),
              (from, to, kryo) -> to.update(from)),
          new Layout<LongObjectMap<Object>>(
              generic(LongObjectMap.class),
              Shell.of(LongObjectMap::new),
              (map, out) -> map.forEach((k, v) -> out.put(k).putObject(v)),
              (map, in) -> map.set(in.nextLong(), in.nextObject()),
              (from, to, kryo) -> from.forEach((k, v) -> to.set(k, kryo.copy(v)))),
          new Layout<>(
              LongSet.class,
              Shell.of(LongSet::new),
              (set, out) -> set.forEach((long key) -> out.put(key)),
              (set, in) -> set.add(in.nextLong()),
              (from, to, kryo) -> to.update(from)),
          new Layout<ObjectIntMap<Object>>(
              generic(ObjectIntMap.class),
              Shell.of(ObjectIntMap::new),
              (map, out) -> map.forEach((k, v) -> out.putObject(k).put(v)),
              (map, in) -> map.set(in.nextObject(), in.nextInt()),
              (from, to, kryo) -> from.forEach((k, v) -> to.set(kryo.copy(k), v))),
          new Layout<ObjectDoubleMap<Object>>(
              generic(ObjectDoubleMap.class),
              Shell.of(ObjectDoubleMap::new),
              (map, out) -> map.forEach((k, v) -> out.putObject(k).put(v)),
              (map, in) -> map.set(in.nextObject(), in.nextDouble()),
              (from, to, kryo) -> from.forEach((k, v) -> to.set(kryo.copy(k), v))));

  private Layouts() {}

  static boolean covers(Class<?> type) {
    return ALL.stream().anyMatch(layout -> layout.type().isAssignableFrom(type));
  }

  static Layout<?> of(Class<?> type) {
    for (Layout<?> layout : ALL) {
      if (layout.type().isAssignableFrom(type)) {
        return layout;
      }
    }
    throw new KryoException(
        type.getName() + " is not one of Densemap's containers: register a serializer for it");
  }

  private static <T extends Storage> Layout<T> map(
      Class<T> type, Shell<T> shell, Function<T, Map<Object, Object>> view) {
    return new Layout<>(
        type,
        shell,
        (map, out) -> view.apply(map).forEach((k, v) -> out.putObject(k).putObject(v)),
        (map, in) -> view.apply(map).put(in.nextObject(), in.nextObject()),
        (from, to, kryo) ->
            view.apply(from).forEach((k, v) -> view.apply(to).put(kryo.copy(k), kryo.copy(v))));
  }

  private static <T extends Storage> Layout<T> set(
      Class<T> type, Shell<T> shell, Function<T, Set<Object>> view) {
    return new Layout<>(
        type,
        shell,
        (set, out) -> view.apply(set).forEach(out::putObject),
        (set, in) -> view.apply(set).add(in.nextObject()),
        (from, to, kryo) -> view.apply(from).forEach(key -> view.apply(to).add(kryo.copy(key))));
  }

  @SuppressWarnings("unchecked")
  private static <T> Class<T> generic(Class<? super T> raw) {
    return (Class<T>) raw;
  }
}
