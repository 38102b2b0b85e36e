package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.ObjectIntMap;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Views;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A new container shares an empty table, or has none, until its first write. */
class FirstWriteTest {
  /** A key whose first {@code hashCode} runs some code. */
  private static final class Meddler {
    Runnable once;

    @Override
    public int hashCode() {
      Runnable now = once;
      once = () -> {};
      now.run();
      return 1;
    }

    @Override
    public boolean equals(Object other) {
      return other == this;
    }
  }

  private static void assertKeepsInnerKey(Subject subject, BiConsumer<Handle, Object> insert) {
    for (boolean addsItself : new boolean[] {false, true}) {
      Handle handle = subject.create();
      Meddler key = new Meddler();
      key.once = () -> handle.addKey(addsItself ? key : "inner", 1);
      insert.accept(handle, key);
      assertEquals(addsItself ? List.of(key) : List.of("inner", key), handle.keyed().toList());
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aHashCodeMayInsertDuringTheFirstInsert(Subject subject) {
    assertKeepsInnerKey(subject, (handle, key) -> handle.addKey(key, 1));
    if (subject.isMap()) {
      Object value = subject.value(1);
      assertKeepsInnerKey(subject, (handle, key) -> handle.map().putIfAbsent(key, value));
      assertKeepsInnerKey(subject, (handle, key) -> handle.map().merge(key, value, (a, b) -> b));
      assertKeepsInnerKey(subject, (handle, key) -> handle.map().computeIfAbsent(key, k -> value));
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void norDoTheOtherInsertsLoseItsKey() {
    List<BiConsumer<Dict<Object, Object>, Object>> ofDict =
        List.of(
            (dict, key) -> dict.setDefault(key, 1),
            (dict, key) -> dict.computeIfAbsent(key, k -> 1),
            (dict, key) -> dict.upsert(key, 1, (a, b) -> b),
            Dict::at);
    for (var call : ofDict) {
      assertKeepsInnerKey(
          Subject.DEFAULT_DICT, (h, key) -> call.accept((Dict<Object, Object>) h.storage(), key));
    }
    assertKeepsInnerKey(Subject.COUNTER, (h, key) -> ((Counter<Object>) h.storage()).add(key));
    assertKeepsInnerKey(
        Subject.OBJECT_INT_MAP, (h, key) -> ((ObjectIntMap<Object>) h.storage()).addTo(key, 1));
  }

  /** Objenesis and mocking libraries make objects in this way. */
  @ParameterizedTest
  @EnumSource
  void aContainerWorksThoughNoConstructorRan(Subject subject) throws Exception {
    Field field = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
    field.setAccessible(true);
    Object made =
        field
            .getType()
            .getMethod("allocateInstance", Class.class)
            .invoke(field.get(null), subject.create().storage().getClass());
    Handle handle = subject.wrap(made);
    assertFalse(handle.has(1) || handle.remove(1));
    Views.namesOf(subject)
        .forEach(name -> assertFalse(Views.of(handle, name).iterator().hasNext()));
    assertEquals(subject.create().storage(), made);
    assertEquals(0, handle.storage().stats().size());
    handle.storage().clear();
    assertTrue(handle.fill(0, 40).has(39));
    assertEquals(subject.filled(40).storage(), made);
  }
}
