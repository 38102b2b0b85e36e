package dev.densemap.suite;

import dev.densemap.Keyed;
import dev.densemap.KeyedContainer;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.UnboxedMap;
import dev.densemap.core.Internals;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Every container, behind one handle, so that a test is written once and runs on all. */
public enum Subject {
  DENSE_HASH_MAP,
  DENSE_HASH_SET,
  DICT,
  DEFAULT_DICT,
  KEY_SET,
  COUNTER,
  INT_INT_MAP,
  INT_LONG_MAP,
  INT_DOUBLE_MAP,
  INT_OBJECT_MAP,
  INT_SET,
  LONG_INT_MAP,
  LONG_LONG_MAP,
  LONG_DOUBLE_MAP,
  LONG_OBJECT_MAP,
  LONG_SET,
  OBJECT_INT_MAP,
  OBJECT_DOUBLE_MAP;

  public static final String MAPS = "dev.densemap.suite.Subject#maps";
  public static final String ORDERED = "dev.densemap.suite.Subject#ordered";
  public static final String FLAT = "dev.densemap.suite.Subject#flat";

  public static Stream<Subject> maps() {
    return Stream.of(values()).filter(Subject::isMap);
  }

  public static Stream<Subject> ordered() {
    return Stream.of(values()).filter(Subject::isOrdered);
  }

  public static Stream<Subject> flat() {
    return Stream.of(values()).filter(subject -> !subject.isOrdered());
  }

  public boolean isMap() {
    return !name().endsWith("SET");
  }

  public boolean isOrdered() {
    return !name().startsWith("INT_") && !name().startsWith("LONG_");
  }

  public boolean hasObjectValues() {
    return value(0) instanceof String;
  }

  /** Returns a number as this container's type of key. */
  public Object key(long number) {
    return name().startsWith("INT_") ? (Object) (int) number : (Object) number;
  }

  /** Returns a number as this container's type of value. */
  public Object value(int number) {
    return switch (this) {
      case INT_INT_MAP, LONG_INT_MAP, OBJECT_INT_MAP -> (Object) number;
      case COUNTER, INT_LONG_MAP, LONG_LONG_MAP -> (Object) (number * 0x100000001L);
      case INT_DOUBLE_MAP, LONG_DOUBLE_MAP, OBJECT_DOUBLE_MAP -> (Object) (number + 0.5);
      default -> "v" + number;
    };
  }

  public Handle create() {
    return create(Options.defaults());
  }

  public Handle create(Options<Object> options) {
    boolean plain = options == Options.defaults();
    return wrap(
        switch (this) {
          case DENSE_HASH_MAP -> plain ? new DenseHashMap<>() : new DenseHashMap<>(options);
          case DENSE_HASH_SET -> plain ? new DenseHashSet<>() : new DenseHashSet<>(options);
          case DICT -> plain ? new Dict<>() : new Dict<>(options);
          case DEFAULT_DICT -> new DefaultDict<>(Blank.INSTANCE, options);
          case KEY_SET -> plain ? new KeySet<>() : new KeySet<>(options);
          case COUNTER -> plain ? new Counter<>() : new Counter<>(options);
          case INT_INT_MAP -> plain ? new IntIntMap() : new IntIntMap(options);
          case INT_LONG_MAP -> plain ? new IntLongMap() : new IntLongMap(options);
          case INT_DOUBLE_MAP -> plain ? new IntDoubleMap() : new IntDoubleMap(options);
          case INT_OBJECT_MAP -> plain ? new IntObjectMap<>() : new IntObjectMap<>(options);
          case INT_SET -> plain ? new IntSet() : new IntSet(options);
          case LONG_INT_MAP -> plain ? new LongIntMap() : new LongIntMap(options);
          case LONG_LONG_MAP -> plain ? new LongLongMap() : new LongLongMap(options);
          case LONG_DOUBLE_MAP -> plain ? new LongDoubleMap() : new LongDoubleMap(options);
          case LONG_OBJECT_MAP -> plain ? new LongObjectMap<>() : new LongObjectMap<>(options);
          case LONG_SET -> plain ? new LongSet() : new LongSet(options);
          case OBJECT_INT_MAP -> plain ? new ObjectIntMap<>() : new ObjectIntMap<>(options);
          case OBJECT_DOUBLE_MAP ->
              plain ? new ObjectDoubleMap<>() : new ObjectDoubleMap<>(options);
        });
  }

  /** Returns a container from the constructor that takes a capacity. */
  public Handle sized(int capacity) {
    return switch (this) {
      case DENSE_HASH_MAP -> wrap(new DenseHashMap<>(capacity));
      case DENSE_HASH_SET -> wrap(new DenseHashSet<>(capacity));
      default -> create(Options.defaults().expectedSize(capacity));
    };
  }

  /** Returns a container of the keys from 0 up to the count. */
  public Handle filled(int count) {
    return create().fill(0, count);
  }

  /** Returns a container of this many keys drawn at random, the same ones each time. */
  public Handle scattered(int count) {
    Handle handle = create();
    Random random = new Random(1);
    while (handle.size() < count) {
      handle.add(random.nextLong());
    }
    return handle;
  }

  @SuppressWarnings("unchecked")
  public Handle wrap(Object container) {
    Soundness.watch(container);
    Keyed<Object> keyed =
        (Keyed<Object>) (container instanceof DenseHashMap<?, ?> dense ? dense.keys() : container);
    Object map = container;
    if (container instanceof UnboxedMap<?, ?> unboxed) {
      map = unboxed.asMap();
    } else if (container instanceof Mapping<?, ?> mapping) {
      map = mapping.asMap();
    }
    return isMap()
        ? new Handle(
            this,
            (Storage) container,
            keyed,
            (Map<Object, Object>) map,
            ((Map<Object, Object>) map).keySet())
        : new Handle(this, (Storage) container, keyed, null, keyed.asSet());
  }

  /** A factory whose name is in a golden stream. */
  public enum Blank implements DefaultDict.Factory<Object> {
    INSTANCE;

    @Override
    public Object get() {
      return "";
    }
  }

  /** One container and its views. A set has no map. */
  public record Handle(
      Subject subject,
      Storage storage,
      Keyed<Object> keyed,
      Map<Object, Object> map,
      Set<Object> set) {
    public void add(long number) {
      addKey(subject.key(number), (int) number);
    }

    public void addKey(Object key, int value) {
      if (map == null) {
        set.add(key);
      } else {
        map.put(key, subject.value(value));
      }
    }

    public Handle fill(int from, int to) {
      for (int number = from; number < to; number++) {
        add(number);
      }
      return this;
    }

    public boolean has(long number) {
      return keyed.has(subject.key(number));
    }

    public boolean remove(long number) {
      return keyed.discard(subject.key(number));
    }

    public int size() {
      return storage.size();
    }

    /** Returns the keys and values in order, for comparing states. */
    public List<Object> contents() {
      List<Object> contents = new ArrayList<>(set);
      if (map != null) {
        contents.addAll(map.values());
      }
      return contents;
    }

    public Handle copy() {
      return subject.wrap(
          switch (subject) {
            case DENSE_HASH_MAP -> ((DenseHashMap<?, ?>) storage).copy();
            case DENSE_HASH_SET -> ((DenseHashSet<?>) storage).copy();
            default -> ((KeyedContainer<?>) storage).copy();
          });
    }

    public Handle check() {
      Internals.check(storage);
      return this;
    }
  }
}
