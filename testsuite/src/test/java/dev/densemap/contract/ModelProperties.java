package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.suite.Scripts;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support.Hashing;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Every container against {@code LinkedHashMap} or {@code LinkedHashSet}. */
class ModelProperties extends Scripts {
  private static final long[] EXTREMES = {
    0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE
  };

  @Property(seed = "1", tries = 1500)
  void behavesAsTheJdkDoes(
      @ForAll Subject subject,
      @ForAll("options") Options<Object> options,
      @ForAll("hashings") Hashing hashing,
      @ForAll("scripts") List<Step> script) {
    run(subject.create(subject.isOrdered() ? with(options, hashing) : options), script);
  }

  @Property(seed = "2", tries = 500)
  void behavesAsTheJdkDoesByDefault(@ForAll Subject subject, @ForAll("scripts") List<Step> script) {
    run(subject.create(), script);
  }

  private static void run(Handle handle, List<Step> script) {
    Subject subject = handle.subject();
    Map<Object, Object> model = new LinkedHashMap<>();
    Set<Object> modelKeys = subject.isMap() ? model.keySet() : new LinkedHashSet<>();
    for (Step step : script) {
      Object key = keyOf(subject, step.key());
      if (step.kind() % 31 == 0) {
        manage(handle.storage(), step);
      } else if (step.kind() % 7 == 0 || !subject.isMap()) {
        assertEquals(onSet(modelKeys, subject, step, key), onSet(handle.set(), subject, step, key));
      } else {
        Object value =
            (subject.hasObjectValues() && step.value() == 0) ? null : subject.value(step.value());
        assertEquals(
            onMap(model, subject, step, key, value),
            onMap(handle.map(), subject, step, key, value));
      }
      if (step.kind() % 5 == 0) {
        agree(handle, model, modelKeys);
      }
    }
    agree(handle, model, modelKeys);
    agree(handle.copy(), model, modelKeys);
  }

  /** Keys end in all-ones bits now and then, so that flat runs wrap around the end of the array. */
  private static Object keyOf(Subject subject, int number) {
    if (number == 1 && subject.isOrdered()) {
      return null;
    }
    return subject.key(
        number < EXTREMES.length ? EXTREMES[number] : number % 3 == 0 ? number * 64L - 1 : number);
  }

  private static void agree(Handle handle, Map<Object, Object> model, Set<Object> keys) {
    handle.check();
    assertEquals(keys, handle.set());
    assertEquals(keys.size(), handle.keyed().stream().count());
    if (handle.subject().isOrdered()) {
      assertEquals(new ArrayList<>(keys), handle.keyed().toList());
    }
    if (handle.map() != null) {
      assertEquals(model, handle.map());
      assertEquals(handle.map(), model);
      assertEquals(model.hashCode(), handle.map().hashCode());
    }
  }

  private static Object onSet(Set<Object> set, Subject subject, Step step, Object key) {
    List<Object> some = Arrays.asList(key, keyOf(subject, step.key() + 1), "foreign");
    int kind = step.kind() / 7 % 100;
    if (kind < 55) {
      return outcome(() -> set.add(key));
    } else if (kind < 80) {
      return set.remove(key);
    } else if (kind < 90) {
      return set.contains(key);
    } else if (kind < 95) {
      return set.removeAll(some);
    } else if (kind < 97) {
      return set.removeIf(k -> Objects.hashCode(k) % 4 == step.value());
    } else if (kind < 99) {
      return set.retainAll(
          set.stream().filter(k -> Objects.hashCode(k) % 7 != step.value()).toList());
    }
    set.clear();
    return set.isEmpty();
  }

  private static Object onMap(
      Map<Object, Object> map, Subject subject, Step step, Object key, Object value) {
    Object other = subject.value(step.key() % 5);
    Object maybe = step.key() % 4 == 0 ? null : value;
    return switch (step.kind() % 16) {
      case 0, 1, 2 -> map.put(key, value);
      case 3 -> map.putIfAbsent(key, value);
      case 4 -> map.remove(key);
      case 5 -> map.remove(key, value);
      case 6 -> map.getOrDefault(key, other);
      case 7 -> map.replace(key, value);
      case 8 -> map.replace(key, other, value);
      case 9 -> map.computeIfAbsent(key, k -> maybe);
      case 10 -> map.computeIfPresent(key, (k, v) -> maybe);
      case 11 -> map.compute(key, (k, v) -> v == null ? value : maybe);
      case 12 -> map.merge(key, other, (a, b) -> a.equals(b) ? null : b);
      case 13 -> map.containsValue(value);
      case 14 -> map.entrySet().remove(new AbstractMap.SimpleEntry<>(key, value));
      default -> {
        map.replaceAll((k, v) -> Objects.equals(v, other) ? value : v);
        yield map.get(key);
      }
    };
  }

  @Example
  @Tag("slow")
  void longRunsPassAHundredThousandEntries() {
    for (Subject subject :
        List.of(
            Subject.DENSE_HASH_MAP,
            Subject.DENSE_HASH_SET,
            Subject.COUNTER,
            Subject.LONG_OBJECT_MAP)) {
      Handle handle = subject.create();
      Map<Object, Object> model = new LinkedHashMap<>();
      for (Step step : script(3, 700_000, 250_000)) {
        Object key = subject.key(step.key() * 0x2C1B3C6DL);
        if (step.kind() % 3 == 0) {
          assertEquals(model.remove(key) != null, handle.keyed().discard(key));
        } else {
          handle.addKey(key, step.value());
          model.put(key, subject.value(step.value()));
        }
      }
      assertTrue(model.size() > 100_000);
      agree(handle, model, model.keySet());
    }
  }
}
