package dev.densemap.suite;

import dev.densemap.core.Internals;
import java.util.ArrayDeque;
import java.util.Deque;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * After each test, checks the invariants of the containers that it got from {@link Subject}. JUnit
 * finds this class as a service, so no test has to ask for it.
 */
public final class Soundness implements BeforeEachCallback, AfterEachCallback {
  /** A test that makes containers in a loop has its latest ones checked, and the rest collected. */
  private static final int KEPT = 32;

  private static final ThreadLocal<Deque<Object>> WATCHED = new ThreadLocal<>();

  /** Leaves out a container that the test breaks on purpose, as by changing a stored key. */
  public static void exempt(Object container) {
    if (WATCHED.get() != null) {
      WATCHED.get().removeIf(watched -> watched == container);
    }
  }

  static void watch(Object container) {
    Deque<Object> watched = WATCHED.get();
    if (watched != null) {
      watched.addLast(container);
      if (watched.size() > KEPT) {
        watched.removeFirst();
      }
    }
  }

  static void begin() {
    WATCHED.set(new ArrayDeque<>());
  }

  static void checkAll() {
    Deque<Object> watched = WATCHED.get();
    WATCHED.remove();
    if (watched != null) {
      watched.forEach(Internals::check);
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    begin();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (context.getExecutionException().isEmpty()) {
      checkAll();
    }
  }
}
