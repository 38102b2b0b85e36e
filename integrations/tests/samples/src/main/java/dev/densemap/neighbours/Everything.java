package dev.densemap.neighbours;

import dev.densemap.Hasher;
import dev.densemap.Options;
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
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * A user's class with a field for every container. Object values are small {@code Long}s, which a
 * reader that lost their type would give back as something else.
 */
public final class Everything implements Serializable {
  private static final long serialVersionUID = 1;

  public DenseHashMap<String, Long> denseHashMap;
  public DenseHashSet<String> denseHashSet;
  public Dict<String, Long> dict;
  public DefaultDict<String, Long> defaultDict;
  public KeySet<String> keySet;
  public Counter<String> counter;
  public ObjectIntMap<String> objectInt;
  public ObjectDoubleMap<String> objectDouble;
  public IntIntMap intInt;
  public IntLongMap intLong;
  public IntDoubleMap intDouble;
  public IntObjectMap<Long> intObject;
  public IntSet intSet;
  public LongIntMap longInt;
  public LongLongMap longLong;
  public LongDoubleMap longDouble;
  public LongObjectMap<Long> longObject;
  public LongSet longSet;

  /** One field, with its declared type. */
  public record Sample(String name, Type type, Storage container) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Makes empty containers with the default options. */
  public Everything() {
    this(Options.defaults(), Options.defaults());
  }

  private Everything(Options<String> objects, Options<Object> numbers) {
    denseHashMap = new DenseHashMap<>(objects);
    denseHashSet = new DenseHashSet<>(objects);
    dict = new Dict<>(objects);
    defaultDict = new DefaultDict<>(() -> 42L, objects);
    keySet = new KeySet<>(objects);
    counter = new Counter<>(objects);
    objectInt = new ObjectIntMap<>(objects);
    objectDouble = new ObjectDoubleMap<>(objects);
    intInt = new IntIntMap(numbers);
    intLong = new IntLongMap(numbers);
    intDouble = new IntDoubleMap(numbers);
    intObject = new IntObjectMap<>(numbers);
    intSet = new IntSet(numbers);
    longInt = new LongIntMap(numbers);
    longLong = new LongLongMap(numbers);
    longDouble = new LongDoubleMap(numbers);
    longObject = new LongObjectMap<>(numbers);
    longSet = new LongSet(numbers);
  }

  /** Returns empty containers in which no option is the default. */
  public static Everything tuned() {
    Options<Object> options =
        Options.defaults().maxLoadFactor(0.625f).seed(-9).inlineItems(4).shrinkWhenSparse(true);
    return new Everything(options.hasher(Hasher.ignoreCase()), options);
  }

  /** Adds enough entries for every table to grow, with 0 and negative numbers among the keys. */
  public Everything fill() {
    return fill(-5, 20);
  }

  /** Adds an entry for each number of the range, the highest first. */
  public Everything fill(int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      String name = "key" + i;
      long wide = (long) i << 33;
      denseHashMap.put(name, i + 1L);
      denseHashSet.add(name);
      dict.set(name, i + 2L);
      defaultDict.set(name, i + 3L);
      keySet.add(name);
      counter.add(name, wide);
      objectInt.set(name, -i);
      objectDouble.set(name, i / 3.0);
      intInt.set(i, i + 4);
      intLong.set(i, wide);
      intDouble.set(i, i / 7.0);
      intObject.set(i, i + 5L);
      intSet.add(i);
      longInt.set(wide, i + 6);
      longLong.set(wide, -wide);
      longDouble.set(wide, i / 9.0);
      longObject.set(wide, i + 7L);
      longSet.add(wide);
    }
    return this;
  }

  /** Returns the fields. */
  public List<Sample> samples() {
    return Stream.of(Everything.class.getFields()).map(this::sample).toList();
  }

  private Sample sample(Field field) {
    try {
      return new Sample(field.getName(), field.getGenericType(), (Storage) field.get(this));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  /** Returns all that a round trip must keep of each field. */
  public List<String> describe() {
    return samples().stream().map(sample -> Contents.describe(sample.container())).toList();
  }
}
