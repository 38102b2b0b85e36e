package dev.densemap.bench;

import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectLinkedOpenHashSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A map of objects and the set that goes with it, at their defaults. */
record Boxed(Supplier<Map<Object, Object>> maps, Supplier<Set<Object>> sets, boolean fastutil) {
  static final Object VALUE = new Object();

  /** Returns the pair with this name. Add a new peer here. */
  static Boxed named(String name) {
    return switch (name) {
      case "Densemap" -> new Boxed(DenseHashMap::new, DenseHashSet::new, false);
      case "HashMap" -> new Boxed(HashMap::new, HashSet::new, false);
      case "LinkedHashMap" -> new Boxed(LinkedHashMap::new, LinkedHashSet::new, false);
      case "fastutil" ->
          new Boxed(Object2ObjectLinkedOpenHashMap::new, ObjectLinkedOpenHashSet::new, true);
      default -> throw Workload.unknown("table", name);
    };
  }

  /** Returns a map from each key to one value, built by single puts. */
  Map<Object, Object> mapOf(Object[] keys) {
    Map<Object, Object> map = maps.get();
    for (Object key : keys) {
      map.put(key, VALUE);
    }
    return map;
  }

  Set<Object> setOf(Object[] keys) {
    Set<Object> set = sets.get();
    for (Object key : keys) {
      set.add(key);
    }
    return set;
  }
}
