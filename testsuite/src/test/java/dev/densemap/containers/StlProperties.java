package dev.densemap.containers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.suite.Scripts;
import dev.densemap.suite.Support.Hashing;
import dev.densemap.util.Cursor;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import dev.densemap.util.SetCursor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The C++ surface and both ends. A map, a set and a plain model go through one script in step. */
class StlProperties extends Scripts {
  private static final class Trio {
    final DenseHashMap<Integer, Integer> map;
    final DenseHashSet<Integer> set;
    Map<Integer, Integer> model = new LinkedHashMap<>();

    Trio(Options<Object> options) {
      map = new DenseHashMap<>(options);
      set = new DenseHashSet<>(options);
    }

    List<Integer> keys() {
      return new ArrayList<>(model.keySet());
    }

    /** Finds a key from its digits. */
    Lookup<String, Integer> digits() {
      return Lookup.of(
          text -> map.hashFunction().hash(Integer.valueOf(text)),
          (text, key) -> text.equals("" + key));
    }

    void agree() {
      Internals.check(map);
      Internals.check(set);
      List<Map.Entry<Integer, Integer>> walked = new ArrayList<>();
      for (var cursor = map.cbegin(); !cursor.equals(map.cend()); cursor = cursor.next()) {
        walked.add(Map.entry(cursor.key(), cursor.value()));
      }
      assertEquals(new ArrayList<>(model.entrySet()), walked);
      List<Integer> elements = new ArrayList<>();
      for (var cursor = set.cbegin(); !cursor.equals(set.cend()); cursor = cursor.next()) {
        elements.add(cursor.key());
      }
      assertEquals(keys(), elements);
    }
  }

  @Property(seed = "4", tries = 500)
  void eachCallMatchesTheModel(
      @ForAll("options") Options<Object> options,
      @ForAll("hashings") Hashing hashing,
      @ForAll("hashings") Hashing otherHashing,
      @ForAll("scripts") List<Step> script) {
    Trio a = new Trio(with(options, hashing));
    Trio b = new Trio(with(Options.defaults(), otherHashing));
    for (Step step : script) {
      Trio target = step.kind() % 13 == 0 ? b : a;
      int kind = step.kind() / 13 % 101;
      if (kind < 50) {
        insert(target, kind % 9, step.key(), step.value());
      } else if (kind < 65) {
        read(target, step.key());
      } else if (kind < 95) {
        erase(target, kind % 10, step.key(), step.value());
      } else if (kind < 98) {
        manage(target.map, step);
        manage(target.set, step);
      } else {
        transfer(a, step.value() == 0 ? a : b, kind);
        b.agree();
      }
      if (step.kind() % 3 == 0) {
        target.agree();
      }
    }
    a.agree();
    b.agree();
  }

  private static void insert(Trio t, int kind, int key, int value) {
    boolean absent = !t.model.containsKey(key);
    int kept = t.model.getOrDefault(key, value);
    t.model.putIfAbsent(key, value);
    switch (kind) {
      case 0 -> {
        var result = t.map.insert(key, value);
        assertEquals(List.of(absent, kept), List.of(result.inserted(), result.cursor().value()));
        assertEquals(absent, t.set.insert(key).inserted());
      }
      case 1 -> {
        assertEquals(absent, t.map.insertOrAssign(key, value).inserted());
        assertEquals(key, t.set.intern(key));
        t.model.put(key, value);
      }
      case 2 -> {
        assertEquals(absent, t.map.emplace(key, () -> absent ? value : null).inserted());
        assertEquals(absent, t.set.emplace(key).inserted());
      }
      case 3 -> {
        Object expected = absent ? key : IllegalArgumentException.class;
        assertEquals(expected, outcome(() -> t.map.insertNew(key, value).key()));
        assertEquals(expected, outcome(() -> t.set.insertNew(key).key()));
      }
      case 4 -> {
        assertEquals(kept, t.map.getOrInsert(key, () -> value));
        assertEquals(key, t.set.insert(key).cursor().key());
      }
      case 5, 6 -> {
        assertEquals(
            absent, t.map.emplace("" + key, t.digits(), Integer::valueOf, () -> value).inserted());
        assertEquals(absent, t.set.emplace("" + key, t.digits(), Integer::valueOf).inserted());
      }
      default -> {
        if (kind == 7 || absent) {
          assertEquals(absent ? null : kept, t.map.putLast(key, kept));
        } else {
          assertEquals(kept, t.map.getAndMoveLast(key));
        }
        t.set.addLast(key);
        t.model.put(key, t.model.remove(key));
      }
    }
  }

  private static void read(Trio t, int key) {
    Integer value = t.model.get(key);
    int count = value == null ? 0 : 1;
    assertEquals(
        value == null ? NoSuchElementException.class : value, outcome(() -> t.map.at(key)));
    assertEquals(List.of(count, count), List.of(t.map.count(key), t.set.count(key)));
    assertEquals(count == 1, t.map.contains(key));
    assertEquals(count == 1, t.set.contains("" + key, t.digits()));
    assertEquals(value, t.map.get("" + key, t.digits()));
    assertEquals(t.map.find(key), t.map.find("" + key, t.digits()));
    assertEquals(t.set.find(key), t.set.find("" + key, t.digits()));
    assertEquals(count == 0, t.map.find(key).isEnd());
    List<Integer> inRange = new ArrayList<>();
    t.map.equalRange(key).forEach(cursor -> inRange.add(cursor.key()));
    t.set.equalRange(key).forEach(cursor -> inRange.add(cursor.key()));
    assertEquals(count == 0 ? List.of() : List.of(key, key), inRange);
    assertEquals(t.map.find(key), t.map.equalRange(key).first());
    assertEquals(count == 0 ? t.set.end() : t.set.find(key).next(), t.set.equalRange(key).last());
    if (count == 1) {
      assertEquals(value, t.map.find(key).setValue(value + 1));
      t.model.put(key, value + 1);
      assertEquals(t.keys().get(0), t.map.firstEntry().getKey());
      assertEquals(t.keys().get(0), t.set.getFirst());
      assertEquals(t.keys().get(t.model.size() - 1), t.map.lastEntry().getKey());
      assertEquals(t.keys().get(t.model.size() - 1), t.set.getLast());
    } else {
      assertEquals(null, t.map.getAndMoveLast(key));
    }
  }

  private static void erase(Trio t, int kind, int key, int span) {
    List<Integer> keys = t.keys();
    int at = keys.indexOf(key);
    if (kind >= 8) {
      Integer end = keys.isEmpty() ? null : keys.get(kind == 8 ? 0 : keys.size() - 1);
      Integer value = t.model.remove(end);
      assertEquals(
          end == null ? null : Map.entry(end, value),
          kind == 8 ? t.map.pollFirstEntry() : t.map.pollLastEntry());
      assertEquals(
          end == null ? NoSuchElementException.class : end,
          outcome(kind == 8 ? t.set::removeFirst : t.set::removeLast));
    } else if (kind == 7 && span == 0) {
      t.model.keySet().removeIf(k -> k % 3 == 0);
      assertEquals(keys.size() - t.model.size(), t.map.eraseIf((k, v) -> k % 3 == 0));
      assertEquals(keys.size() - t.model.size(), t.set.eraseIf(k -> k % 3 == 0));
    } else if (kind >= 5 && at >= 0) {
      int to = kind == 5 ? at + 1 : Math.min(at + span, keys.size());
      Integer next = to < keys.size() ? keys.get(to) : null;
      Cursor<Integer, Integer> last = t.map.find(next);
      SetCursor<Integer> setLast = t.set.find(next);
      assertEquals(
          last,
          kind == 5 ? t.map.eraseAt(t.map.find(key)) : t.map.eraseRange(t.map.find(key), last));
      assertEquals(
          setLast,
          kind == 5 ? t.set.eraseAt(t.set.find(key)) : t.set.eraseRange(t.set.find(key), setLast));
      keys.subList(at, to).forEach(t.model::remove);
    } else if (kind >= 3) {
      Integer value = t.model.remove(key);
      assertEquals(at < 0 ? null : Map.entry(key, value), t.map.extract(key));
      assertEquals(at < 0 ? null : key, t.set.extract(key));
    } else {
      int count = t.model.remove(key) == null ? 0 : 1;
      assertEquals(count, kind == 0 ? t.map.erase(key) : t.map.erase("" + key, t.digits()));
      assertEquals(count, kind == 0 ? t.set.erase(key) : t.set.erase("" + key, t.digits()));
    }
  }

  private static void transfer(Trio a, Trio b, int kind) {
    Object otherHasher = b.map.hashFunction();
    Map<Integer, Integer> mine = a.model;
    if (kind == 98) {
      a.map.merge(b.map);
      a.set.merge(b.set);
      for (Integer key : b.keys()) {
        if (!mine.containsKey(key)) {
          mine.put(key, b.model.remove(key));
        }
      }
      return;
    }
    if (kind == 99) {
      a.map.swap(b.map);
      a.set.swap(b.set);
    } else {
      a.map.moveFrom(b.map);
      a.set.moveFrom(b.set);
      assertSame(otherHasher, b.map.hashFunction());
    }
    a.model = b.model;
    b.model = (kind == 99 || a == b) ? mine : new LinkedHashMap<>();
    assertSame(otherHasher, a.set.hashFunction());
    assertTrue(a.map.keyEq().test(1000, 1000));
  }
}
