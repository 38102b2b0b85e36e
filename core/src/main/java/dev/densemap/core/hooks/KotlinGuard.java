package dev.densemap.core.hooks;

import java.util.Map;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Catches Kotlin's {@code count(predicate)}. Kotlin prefers a member to an extension, so that call
 * reaches our {@code count(key)}, which would answer 0.
 */
public final class KotlinGuard {
  /** Null without Kotlin, and the JIT then drops the check. */
  private static final @Nullable Class<?> PREDICATE = find("kotlin.jvm.functions.Function1");

  private KotlinGuard() {}

  private static @Nullable Class<?> find(String name) {
    try {
      return Class.forName(name, false, KotlinGuard.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /** Throws if the key is a Kotlin function, and the map or set has only keys of other kinds. */
  public static void checkCounted(@Nullable Object key, Object container) {
    if (PREDICATE != null && PREDICATE.isInstance(key)) {
      checkHolds(
          PREDICATE, container instanceof Map<?, ?> map ? map.keySet() : (Iterable<?>) container);
    }
  }

  static void checkHolds(Class<?> function, Iterable<?> keys) {
    if (keys.iterator().hasNext()
        && StreamSupport.stream(keys.spliterator(), false).noneMatch(function::isInstance)) {
      throw new IllegalArgumentException(
          "count(key) was given a Kotlin function: to count matches, call"
              + " asSequence().count(predicate)");
    }
  }
}
