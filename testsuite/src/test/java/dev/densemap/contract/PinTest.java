package dev.densemap.contract;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Storage;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A pin freezes the keys, and nothing else. */
class PinTest {
  @ParameterizedTest
  @EnumSource
  void aPinFreezesTheKeys(Subject subject) {
    Handle handle = subject.filled(20);
    Storage.Pin outer = handle.storage().pin();
    Storage.Pin inner = handle.storage().pin();
    inner.close();
    inner.close();
    fails(IllegalStateException.class, () -> handle.add(20), "pinned");
    fails(IllegalStateException.class, () -> handle.remove(3), "pinned");
    fails(IllegalStateException.class, () -> handle.set().removeIf(key -> true), "pinned");
    fails(IllegalStateException.class, handle.storage()::clear, "pinned");
    fails(IllegalStateException.class, handle.storage()::clearAndFree, "pinned");
    assertFalse(handle.remove(20));
    assertEquals(subject.filled(20).contents(), handle.fill(0, 20).check().contents());
    assertTrue(handle.copy().remove(3));
    outer.close();
    assertTrue(handle.fill(20, 21).remove(3));

    Handle empty = subject.create();
    Storage.Pin unused = empty.storage().pin();
    fails(IllegalStateException.class, () -> empty.add(1), "pinned");
    assertEquals(1, subject.create().fill(1, 2).size(), "empty containers share no pin");
  }
}
