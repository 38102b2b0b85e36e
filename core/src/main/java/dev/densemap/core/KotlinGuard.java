package dev.densemap.core;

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

  /** Returns whether the key is a Kotlin function of one argument. */
  public static boolean isFunction(@Nullable Object key) {
    return PREDICATE != null && PREDICATE.isInstance(key);
  }

  /** Throws for a function that was counted among these keys, unless it could be one of them. */
  public static void checkHoldsFunctions(Iterable<?> keys) {
    boolean empty = true;
    for (Object key : keys) {
      if (isFunction(key)) {
        return;
      }
      empty = false;
    }
    if (!empty) {
      throw new IllegalArgumentException(
          "count(key) was given a Kotlin function: to count matches, call"
              + " asSequence().count(predicate)");
    }
  }
}
