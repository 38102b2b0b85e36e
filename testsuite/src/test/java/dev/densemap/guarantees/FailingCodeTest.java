package dev.densemap.guarantees;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Storage;
import dev.densemap.dict.Dict;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** "Failing code" in docs/guarantees.md. */
class FailingCodeTest {
  private int fuse;

  private static final class Blown extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private <T> T burn(T result) {
    if (--fuse == 0) {
      throw new Blown();
    }
    return result;
  }

  /** Most keys share a hash, so that the script passes through every mode of the table. */
  private final class Key implements Comparable<Key> {
    final int number;

    Key(int number) {
      this.number = number;
    }

    @Override
    public int hashCode() {
      return burn(number % 4 == 0 ? number : 1);
    }

    @Override
    public boolean equals(Object other) {
      return burn(other instanceof Key key && key.number == number);
    }

    @Override
    public int compareTo(Key other) {
      return burn(Integer.compare(number, other.number));
    }
  }

  private List<Consumer<Handle>> script(Subject subject) {
    List<Consumer<Handle>> script = new ArrayList<>();
    for (int i = 0; i < 26; i++) {
      Object key = subject.isOrdered() ? new Key(i) : subject.key(i);
      Object earlier = subject.isOrdered() ? new Key(i / 2) : subject.key(i / 2);
      Object value = subject.value(i);
      if (subject.isMap()) {
        script.add(h -> h.map().computeIfAbsent(key, k -> burn(value)));
        script.add(h -> h.map().merge(earlier, value, (a, b) -> burn(b)));
        if (i % 8 == 0) {
          script.add(h -> h.map().compute(key, (k, v) -> burn(null)));
          script.add(h -> h.map().compute(key, (k, v) -> burn(value)));
          script.add(h -> h.map().computeIfPresent(earlier, (k, v) -> burn(value)));
        }
      } else {
        script.add(h -> h.set().add(key));
      }
      if (i % 5 == 4) {
        script.add(h -> h.keyed().discard(key));
        script.add(h -> h.set().removeIf(k -> burn(k == null)));
        script.add(h -> emplace(h, key, value));
        script.add(h -> h.storage().rehash());
      }
    }
    return script;
  }

  @SuppressWarnings("unchecked")
  private void emplace(Handle handle, Object key, Object value) {
    if (handle.storage() instanceof DenseHashMap<?, ?> map) {
      ((DenseHashMap<Object, Object>) map).emplace(key, () -> burn(value));
    } else if (handle.storage() instanceof Dict<?, ?> dict) {
      ((Dict<Object, Object>) dict).upsert(key, value, (a, b) -> burn(b));
    } else {
      handle.addKey(key, 0);
    }
  }

  /** Makes the nth call of user code throw, for every n, and looks for lost entries. */
  @ParameterizedTest
  @EnumSource
  void aFailedCallLeavesTheTableAsItWas(Subject subject) {
    List<Consumer<Handle>> script = script(subject);
    List<Object> expected = null;
    int failures = 0;
    for (int n = 0; n == 0 || n == failures + 1; n++) {
      Handle handle = subject.create();
      int left = n == 0 ? -1 : n;
      for (Consumer<Handle> step : script) {
        fuse = -1;
        List<Object> before = handle.contents();
        fuse = left;
        try {
          step.accept(handle);
          left = fuse;
        } catch (Blown e) {
          failures++;
          left = -1;
          assertEquals(before, handle.check().contents());
          step.accept(handle);
        }
      }
      fuse = -1;
      expected = n == 0 ? handle.contents() : expected;
      assertEquals(expected, handle.check().contents());
    }
    assertTrue(failures > 50, failures + " failures");
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aBulkInsertKeepsTheEntriesThatItHadFinished(Subject subject) {
    Map<Object, Object> source = new LinkedHashMap<>();
    IntStream.range(0, 20).forEach(i -> source.put(new Key(4 * i), subject.value(i)));
    for (int finished = 0; finished < 20; finished++) {
      Handle handle = subject.create();
      fuse = finished + 1;
      fails(
          Blown.class,
          subject.isMap()
              ? () -> handle.map().putAll(source)
              : () -> handle.set().addAll(source.keySet()));
      assertEquals(List.copyOf(source.keySet()).subList(0, finished), handle.keyed().toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBulkRemovalOrReplacementKeepsWhatItHadFinished(Subject subject) {
    Handle handle = subject.filled(20);
    List<Object> keys = handle.keyed().toList();
    fuse = 8;
    fails(Blown.class, () -> handle.set().removeIf(key -> burn(true)));
    assertEquals(Set.copyOf(keys.subList(7, 20)), handle.set());
    if (subject.isMap()) {
      Object value = subject.value(-1);
      fuse = 6;
      fails(Blown.class, () -> handle.map().replaceAll((key, old) -> burn(value)));
      assertEquals(5, Collections.frequency(handle.map().values(), value));
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aRebuildCallsNoUserCode(Subject subject) {
    for (int size : new int[] {6, 16, 100}) {
      Handle handle = subject.create();
      IntStream.range(0, size).forEach(i -> handle.addKey(new Key(i), i));
      handle.keyed().discard(new Key(2));
      Storage storage = handle.storage();
      fuse = 1;
      storage.rehash();
      storage.reserve(1000);
      storage.rehash(1 << 13);
      storage.maxLoadFactor(0.01f);
      storage.shrinkToFit();
      assertEquals(1, fuse);
      fuse = -1;
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void onlyAReadUnderAHasherTakesAFailedCastForAbsence(Subject subject) {
    Handle texts = Support.under(Hasher.ignoreCase(), subject, "a");
    assertFalse(texts.keyed().has(1) || texts.keyed().discard(1));
    fails(ClassCastException.class, () -> texts.addKey(1, 0));
    Object careless =
        new Object() {
          @Override
          public int hashCode() {
            throw new ClassCastException();
          }

          @Override
          public boolean equals(Object other) {
            return this == other;
          }
        };
    fails(ClassCastException.class, () -> subject.filled(1).keyed().has(careless));
  }
}
