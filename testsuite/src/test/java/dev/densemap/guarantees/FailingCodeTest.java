package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.dict.Dict;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Makes the nth call of user code throw, for every n, and looks for lost entries. */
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
}
