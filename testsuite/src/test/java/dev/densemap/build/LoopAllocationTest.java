package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntSet;
import dev.densemap.primitive.LongObjectMap;
import dev.densemap.primitive.ObjectDoubleMap;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Loops make a view, an iterator and an entry for each step, and count on the JIT to keep them off
 * the heap. That holds only while every call on them is inlined, which a small change can undo.
 */
@Tag("slow")
class LoopAllocationTest {
  @Test
  void compiledLoopsAllocateNothing() throws Exception {
    // -Xbatch compiles in the foreground, so a busy machine changes nothing.
    assertEquals("", Support.runJava(List.of("-Xmx64m", "-XX:+UseG1GC", "-Xbatch"), Loops.class));
  }

  /** Prints each loop that still allocates. They share a JVM, and so their type profiles. */
  static final class Loops {
    private static final int ENTRIES = 40;
    private static final int CALLS = 1000;
    private static final int ROUNDS = 30;

    private final Map<String, Runnable> loops = new LinkedHashMap<>();
    private final DenseHashMap<String, String> map = new DenseHashMap<>();
    private final DenseHashSet<String> set = new DenseHashSet<>();
    private final Dict<String, String> dict = new Dict<>();
    private final KeySet<String> keySet = new KeySet<>();
    private final Counter<String> counter = new Counter<>();
    private final IntIntMap ints = new IntIntMap();
    private final LongObjectMap<String> longs = new LongObjectMap<>();
    private final IntSet intSet = new IntSet();
    private final ObjectIntMap<String> counts = new ObjectIntMap<>();
    private final ObjectDoubleMap<String> weights = new ObjectDoubleMap<>();
    private long sum;

    private Loops() {
      // The numbers are too large for the caches of boxes.
      for (int i = 1000; i < 1000 + ENTRIES; i++) {
        String key = "key" + i;
        map.put(key, key);
        set.add(key);
        dict.set(key, key);
        keySet.add(key);
        counter.add(key, i);
        ints.set(i, i);
        longs.set(i, key);
        intSet.add(i);
        counts.set(key, i);
        weights.set(key, i);
      }
    }

    public static void main(String[] args) {
      Loops all = new Loops();
      all.addJavaUtilLoops();
      all.addDictLoops();
      all.addPrimitiveLoops();
      Map<String, Long> bytes = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        all.loops.forEach((name, loop) -> bytes.put(name, bytesPerCall(loop)));
      }
      bytes.entrySet().removeIf(loop -> loop.getValue() <= allowedBytes(loop.getKey()));
      bytes.forEach((name, count) -> System.out.println(name + " allocates " + count + " bytes"));
    }

    /**
     * No loop may allocate for each entry. Some may keep their iterator on the heap: one that
     * writes, and those over unboxed items, where Java 17 inlines every call and still drops the
     * iterator in only some compilations. Later JITs inline less of what runs once for a loop.
     */
    private static long allowedBytes(String loop) {
      boolean mayKeepIterator =
          loop.equals("Entry.setValue")
              || loop.endsWith("Map.items")
              || Runtime.version().feature() > 17;
      return mayKeepIterator ? 64 : 0;
    }

    private static long bytesPerCall(Runnable loop) {
      return Support.bytesAllocatedBy(
              () -> {
                for (int i = 0; i < CALLS; i++) {
                  loop.run();
                }
              })
          / CALLS;
    }

    private void addJavaUtilLoops() {
      loops.put(
          "DenseHashMap.entrySet",
          () -> {
            for (var entry : map.entrySet()) {
              sum += entry.getKey().length() + entry.getValue().length();
            }
          });
      loops.put(
          "Entry.setValue",
          () -> {
            for (var entry : map.entrySet()) {
              entry.setValue(entry.getKey());
            }
          });
      loops.put(
          "DenseHashMap.keySet",
          () -> {
            for (String key : map.keySet()) {
              sum += key.length();
            }
          });
      loops.put(
          "DenseHashMap.values",
          () -> {
            for (String value : map.values()) {
              sum += value.length();
            }
          });
      loops.put("DenseHashMap.forEach", () -> map.forEach((key, value) -> sum += key.length()));
      loops.put(
          "DenseHashSet",
          () -> {
            for (String key : set) {
              sum += key.length();
            }
          });
      loops.put("DenseHashSet.forEach", () -> set.forEach(key -> sum += key.length()));
      loops.put("DenseHashMap.find", () -> sum += map.find("key1007").value().length());
    }

    private void addDictLoops() {
      loops.put(
          "Dict",
          () -> {
            for (String key : dict) {
              sum += key.length();
            }
          });
      loops.put(
          "Dict.keys",
          () -> {
            for (String key : dict.keys()) {
              sum += key.length();
            }
          });
      loops.put(
          "Dict.values",
          () -> {
            for (String value : dict.values()) {
              sum += value.length();
            }
          });
      loops.put(
          "Dict.items",
          () -> {
            for (var item : dict.items()) {
              sum += item.key().length() + item.value().length();
            }
          });
      loops.put("Dict.forEach", () -> dict.forEach((key, value) -> sum += key.length()));
      loops.put(
          "KeySet",
          () -> {
            for (String key : keySet) {
              sum += key.length();
            }
          });
      loops.put(
          "Counter",
          () -> {
            for (String key : counter) {
              sum += key.length();
            }
          });
      loops.put("Counter.forEach", () -> counter.forEach((key, count) -> sum += count));
    }

    private void addPrimitiveLoops() {
      loops.put(
          "IntIntMap.items",
          () -> {
            for (var item : ints.items()) {
              sum += item.key() + item.value();
            }
          });
      loops.put(
          "LongObjectMap.items",
          () -> {
            for (var item : longs.items()) {
              sum += item.key() + item.value().length();
            }
          });
      loops.put(
          "ObjectIntMap.items",
          () -> {
            for (var item : counts.items()) {
              sum += item.key().length() + item.value();
            }
          });
      loops.put(
          "ObjectDoubleMap.items",
          () -> {
            for (var item : weights.items()) {
              sum += item.key().length() + (long) item.value();
            }
          });
      loops.put(
          "LongObjectMap.values",
          () -> {
            for (String value : longs.values()) {
              sum += value.length();
            }
          });
      loops.put(
          "ObjectIntMap",
          () -> {
            for (String key : counts) {
              sum += key.length();
            }
          });
      loops.put(
          "ObjectDoubleMap.keys",
          () -> {
            for (String key : weights.keys()) {
              sum += key.length();
            }
          });
      loops.put(
          "ObjectIntMap.values",
          () -> {
            for (var values = counts.values().iterator(); values.hasNext(); ) {
              sum += values.nextInt();
            }
          });
      loops.put(
          "ObjectDoubleMap.values",
          () -> {
            for (var values = weights.values().iterator(); values.hasNext(); ) {
              sum += (long) values.nextDouble();
            }
          });
      loops.put("ObjectIntMap.forEach", () -> counts.forEach((key, count) -> sum += count));
      loops.put(
          "ObjectDoubleMap.forEach", () -> weights.forEach((key, weight) -> sum += (long) weight));
      loops.put(
          "IntIntMap.values",
          () -> {
            for (var values = ints.values().iterator(); values.hasNext(); ) {
              sum += values.nextInt();
            }
          });
      loops.put("IntIntMap.forEach", () -> ints.forEach((key, value) -> sum += key + value));
      loops.put(
          "IntSet",
          () -> {
            for (var keys = intSet.iterator(); keys.hasNext(); ) {
              sum += keys.nextInt();
            }
          });
    }
  }
}
