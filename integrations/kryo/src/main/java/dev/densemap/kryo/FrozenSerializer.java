package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.densemap.Options;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Writes, reads and copies {@link FrozenKeySet}, {@link FrozenDict}, and the maps and lists of a
 * frozen tree. Those that share a key set within one object graph still do afterwards, whether or
 * not Kryo tracks references.
 *
 * <p>{@link DensemapSerializer#register} registers it, so only Flink needs its name. It has no
 * state, so any number of threads may share it.
 */
public final class FrozenSerializer extends Serializer<Object> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  /**
   * The id of the first frozen class. To take the next free ids would move those of the classes
   * that a program registers after ours, and so make its stored data unreadable.
   */
  private static final int FIRST_ID = 2_090_000;

  /** The keys under which Kryo's context for one graph holds the key sets that it has met. */
  private enum KeySets {
    WRITTEN,
    READ
  }

  /** Makes a serializer, as Flink does. */
  public FrozenSerializer() {}

  static void register(Kryo kryo) {
    FrozenSerializer serializer = new FrozenSerializer();
    int id = FIRST_ID;
    for (Class<?> type : Blanks.TYPES) {
      kryo.addDefaultSerializer(type, serializer);
      if (kryo.getClassResolver().getRegistration(type) != null) {
        kryo.register(type, serializer);
      } else if (kryo.getRegistration(id) == null) {
        kryo.register(type, serializer, id);
      }
      id++;
    }
  }

  /**
   * Writes the container.
   *
   * @throws KryoException if its hasher cannot be serialized
   */
  @Override
  public void write(Kryo kryo, Output output, Object frozen) {
    Sink sink = new Sink(kryo, output);
    output.writeByte(VERSION);
    if (frozen instanceof FrozenKeySet<?> keys) {
      writeKeys(keys, sink);
    } else if (frozen instanceof List<?> list) {
      list.forEach(sink.put(list.size())::putObject);
    } else {
      FrozenDict<?, ?> dict = asDict(frozen);
      writeKeys(dict.keys(), sink);
      dict.values().forEach(sink.put(dict.size())::putObject);
    }
  }

  /** Writes the set's number if the graph has had it, or else the number's complement and keys. */
  private static void writeKeys(FrozenKeySet<?> keys, Sink sink) {
    IdentityHashMap<Object, Integer> numbers =
        ofGraph(sink.kryo(), KeySets.WRITTEN, IdentityHashMap::new);
    int next = numbers.size();
    Integer known = numbers.putIfAbsent(keys, next);
    sink.put(known == null ? ~next : known);
    if (known == null) {
      sink.putOptions(Options.defaults().hasher(keys.hasher()));
      keys.forEach(sink.put(keys.size())::putObject);
    }
  }

  /**
   * Reads a container.
   *
   * @throws KryoException if the bytes are not ours, or two of the keys in them are now equal
   */
  @Override
  public Object read(Kryo kryo, Input input, Class<?> type) {
    Source source = new Source(kryo, input);
    Source.checkVersion(input.readByte(), VERSION, type);
    if (type == FrozenKeySet.class) {
      return readKeys(source, true);
    }
    Object blank = Blanks.of(type);
    kryo.reference(blank);
    if (blank instanceof List) {
      return Blanks.fillList(blank, readAll(source));
    }
    return fillRow(blank, readKeys(source, false), readAll(source));
  }

  private static FrozenKeySet<?> readKeys(Source source, boolean alone) {
    Map<Integer, FrozenKeySet<?>> sets = ofGraph(source.kryo(), KeySets.READ, HashMap::new);
    int number = source.nextInt();
    FrozenKeySet<?> keys = number < 0 ? FrozenKeySet.of() : sets.get(number);
    if (keys == null) {
      throw new KryoException("the stream refers to key set " + number + ", which was not read");
    }
    if (alone) {
      source.kryo().reference(keys);
    }
    if (number < 0) {
      sets.put(~number, keys);
      fillKeys(keys, source.nextOptions(), readAll(source));
    }
    return keys;
  }

  private static List<Object> readAll(Source source) {
    List<Object> parts = new ArrayList<>();
    for (int left = source.nextSize(Integer.MAX_VALUE); left > 0; left--) {
      parts.add(source.nextObject());
    }
    return parts;
  }

  /** Returns a container with copies of the keys and values. Immutable keys keep their key set. */
  @Override
  @SuppressWarnings("unchecked")
  public Object copy(Kryo kryo, Object original) {
    if (original instanceof FrozenKeySet<?> keys
        && keys.stream().allMatch(FieldValues::isImmutable)) {
      return original;
    }
    Object blank = Blanks.of(original.getClass());
    kryo.reference(blank);
    if (original instanceof FrozenKeySet) {
      var keys = (FrozenKeySet<Object>) original;
      return fillKeys(blank, Options.defaults().hasher(keys.hasher()), copyAll(kryo, keys));
    } else if (original instanceof List<?> list) {
      return Blanks.fillList(blank, copyAll(kryo, list));
    }
    FrozenDict<?, ?> dict = asDict(original);
    return fillRow(blank, kryo.copy(dict.keys()), copyAll(kryo, dict.values()));
  }

  private static List<Object> copyAll(Kryo kryo, Iterable<?> parts) {
    List<Object> copies = new ArrayList<>();
    parts.forEach(part -> copies.add(kryo.copy(part)));
    return copies;
  }

  private static Object fillKeys(Object blank, Options<Object> options, List<Object> keys) {
    FrozenKeySet<Object> whole = FrozenKeySet.from(keys, options.hasher());
    if (whole.size() != keys.size()) {
      throw new KryoException("a frozen key set of " + keys.size() + " keys repeats a key");
    }
    return Blanks.fill(blank, whole);
  }

  private static Object fillRow(Object blank, FrozenKeySet<?> keys, List<Object> values) {
    if (keys.size() != values.size()) {
      throw new KryoException(
          "a frozen map has %s values for %s keys: the stream is damaged, or one of the keys leads to another map with the same key set"
              .formatted(values.size(), keys.size()));
    }
    return Blanks.fill(blank, keys.withValuesFrom(values));
  }

  private static FrozenDict<?, ?> asDict(Object frozen) {
    return frozen instanceof Map<?, ?> map ? FrozenDict.from(map) : (FrozenDict<?, ?>) frozen;
  }

  @SuppressWarnings("unchecked")
  private static <T> T ofGraph(Kryo kryo, KeySets key, Supplier<T> maker) {
    T known = (T) kryo.getGraphContext().get(key);
    if (known == null) {
      known = maker.get();
      kryo.getGraphContext().put(key, known);
    }
    return known;
  }
}
