package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Storage;
import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.LongObjectMap;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Entries and items stay off the heap whatever the JIT has seen before. Each loop is a method whose
 * caller visits many maps, and it reads either every value or one in 65,536.
 */
@Tag("slow")
class CallerShapesTest {
  /** What a program does before the loops run. */
  enum Prelude {
    NOTHING,
    /** The JIT first meets the body of each loop as code that never runs. */
    EMPTY_MAPS,
    /** The getter is already compiled, with the search for a key that has moved or gone. */
    KEPT_ENTRIES
  }

  @ParameterizedTest
  @EnumSource
  void noLoopAllocatesForEachEntry(Prelude prelude) throws Exception {
    // -Xbatch compiles in the foreground, so a busy machine changes nothing.
    var flags = List.of("-Xmx64m", "-XX:+UseG1GC", "-Xbatch", "-Dprelude=" + prelude);
    assertEquals("", Support.runJava(flags, Loops.class));
  }

  /** The loops over one class of map. */
  abstract static class Shape<M extends Storage> {
    private static final int ENTRIES = 40;
    private static final int MAPS = 200;

    /** A loop may keep its view and iterator on the heap. Entries would take 24 bytes each. */
    private static final int BYTES_PER_LOOP = 96;

    private final String name;
    private final Supplier<M> create;
    private final BiConsumer<M, String> put;
    private int turn;
    long sum;

    Shape(String name, Supplier<M> create, BiConsumer<M, String> put) {
      this.name = name;
      this.create = create;
      this.put = put;
    }

    abstract void readEveryValue(M map);

    abstract void readRareValue(M map);

    /** Returns a read of the value of the map's first entry. */
    abstract Runnable keptEntry(M map);

    final boolean isRareTurn() {
      return (++turn & 0xFFFF) == 0;
    }

    private List<M> maps(int entries) {
      List<M> maps = new ArrayList<>();
      for (int i = 0; i < MAPS; i++) {
        maps.add(create.get());
        for (int key = 0; key < entries; key++) {
          put.accept(maps.get(i), "key" + key);
        }
      }
      return maps;
    }

    private long bytesPerLoop(List<M> maps, boolean rare) {
      Runnable caller =
          () -> {
            for (M map : maps) {
              if (rare) {
                readRareValue(map);
              } else {
                readEveryValue(map);
              }
            }
          };
      long bytes = 0;
      for (int round = 0; round < 150; round++) {
        bytes = Support.bytesAllocatedBy(caller);
      }
      return bytes / MAPS;
    }

    /** Prints each loop that allocates for its entries. */
    final void check(Prelude prelude) {
      if (prelude == Prelude.EMPTY_MAPS) {
        bytesPerLoop(maps(0), true);
        bytesPerLoop(maps(0), false);
      } else if (prelude == Prelude.KEPT_ENTRIES) {
        for (M map : maps(ENTRIES)) {
          Runnable read = keptEntry(map);
          for (int i = 0; i < 300; i++) {
            if (i == 100) {
              map.clear();
            } else if (i == 200) {
              List.of("other", "key0").forEach(key -> put.accept(map, key));
            }
            read.run();
          }
        }
      }
      for (boolean rare : new boolean[] {true, false}) {
        long bytes = bytesPerLoop(maps(ENTRIES), rare);
        if (bytes > BYTES_PER_LOOP) {
          System.out.println(
              name + (rare ? ", rare value: " : ", every value: ") + bytes + " bytes");
        }
      }
    }
  }

  /** All the classes share a JVM, and so their type profiles. */
  static final class Loops {
    private Loops() {}

    public static void main(String[] args) {
      Prelude prelude = Prelude.valueOf(System.getProperty("prelude"));
      List.of(
              ofDenseHashMap(),
              ofDict(),
              ofCounter(),
              ofObjectIntMap(),
              ofIntIntMap(),
              ofLongObjectMap())
          .forEach(shape -> shape.check(prelude));
    }

    private static Shape<DenseHashMap<String, String>> ofDenseHashMap() {
      return new Shape<DenseHashMap<String, String>>(
          "DenseHashMap", DenseHashMap::new, (map, key) -> map.put(key, key)) {
        @Override
        void readEveryValue(DenseHashMap<String, String> map) {
          for (var entry : map.entrySet()) {
            sum += entry.getKey().length() + entry.getValue().length();
          }
        }

        @Override
        void readRareValue(DenseHashMap<String, String> map) {
          for (var entry : map.entrySet()) {
            sum += entry.getKey().length();
            if (isRareTurn()) {
              sum += entry.getValue().length();
            }
          }
        }

        @Override
        Runnable keptEntry(DenseHashMap<String, String> map) {
          var entry = map.entrySet().iterator().next();
          return () -> sum += entry.getValue().length();
        }
      };
    }

    private static Shape<Dict<String, String>> ofDict() {
      return new Shape<Dict<String, String>>("Dict", Dict::new, (map, key) -> map.set(key, key)) {
        @Override
        void readEveryValue(Dict<String, String> map) {
          for (var entry : map.items()) {
            sum += entry.key().length() + entry.value().length();
          }
        }

        @Override
        void readRareValue(Dict<String, String> map) {
          for (var entry : map.items()) {
            sum += entry.key().length();
            if (isRareTurn()) {
              sum += entry.value().length();
            }
          }
        }

        @Override
        Runnable keptEntry(Dict<String, String> map) {
          var entry = map.items().iterator().next();
          return () -> sum += entry.value().length();
        }
      };
    }

    private static Shape<Counter<String>> ofCounter() {
      return new Shape<Counter<String>>("Counter", Counter::new, (map, key) -> map.add(key, 2)) {
        @Override
        void readEveryValue(Counter<String> map) {
          for (var entry : map.items()) {
            sum += entry.key().length() + entry.value();
          }
        }

        @Override
        void readRareValue(Counter<String> map) {
          for (var entry : map.items()) {
            sum += entry.key().length();
            if (isRareTurn()) {
              sum += entry.value();
            }
          }
        }

        @Override
        Runnable keptEntry(Counter<String> map) {
          var entry = map.items().iterator().next();
          return () -> sum += entry.value();
        }
      };
    }

    private static Shape<ObjectIntMap<String>> ofObjectIntMap() {
      return new Shape<ObjectIntMap<String>>(
          "ObjectIntMap", ObjectIntMap::new, (map, key) -> map.set(key, 2)) {
        @Override
        void readEveryValue(ObjectIntMap<String> map) {
          for (var entry : map.items()) {
            sum += entry.key().length() + entry.value();
          }
        }

        @Override
        void readRareValue(ObjectIntMap<String> map) {
          for (var entry : map.items()) {
            sum += entry.key().length();
            if (isRareTurn()) {
              sum += entry.value();
            }
          }
        }

        @Override
        Runnable keptEntry(ObjectIntMap<String> map) {
          var entry = map.items().iterator().next();
          return () -> sum += entry.value();
        }
      };
    }

    private static Shape<IntIntMap> ofIntIntMap() {
      return new Shape<IntIntMap>(
          "IntIntMap", IntIntMap::new, (map, key) -> map.set(key.hashCode(), 2)) {
        @Override
        void readEveryValue(IntIntMap map) {
          for (var entry : map.items()) {
            sum += entry.key() + entry.value();
          }
        }

        @Override
        void readRareValue(IntIntMap map) {
          for (var entry : map.items()) {
            sum += entry.key();
            if (isRareTurn()) {
              sum += entry.value();
            }
          }
        }

        @Override
        Runnable keptEntry(IntIntMap map) {
          var entry = map.items().iterator().next();
          return () -> sum += entry.value();
        }
      };
    }

    private static Shape<LongObjectMap<String>> ofLongObjectMap() {
      return new Shape<LongObjectMap<String>>(
          "LongObjectMap", LongObjectMap::new, (map, key) -> map.set(key.hashCode(), key)) {
        @Override
        void readEveryValue(LongObjectMap<String> map) {
          for (var entry : map.items()) {
            sum += entry.key() + entry.value().length();
          }
        }

        @Override
        void readRareValue(LongObjectMap<String> map) {
          for (var entry : map.items()) {
            sum += entry.key();
            if (isRareTurn()) {
              sum += entry.value().length();
            }
          }
        }

        @Override
        Runnable keptEntry(LongObjectMap<String> map) {
          var entry = map.items().iterator().next();
          return () -> sum += entry.value().length();
        }
      };
    }
  }
}
