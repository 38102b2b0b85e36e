package dev.densemap.core;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Prints containers as Python does, with an ellipsis where one holds itself at any depth. */
public final class Repr {
  private static final ThreadLocal<Set<Object>> OPEN =
      ThreadLocal.withInitial(() -> Collections.newSetFromMap(new IdentityHashMap<>()));

  private Repr() {}

  /** Returns the parts between a prefix and a suffix, with commas between them. */
  public static String join(
      Object container, String prefix, String suffix, Consumer<StringJoiner> parts) {
    Set<Object> open = OPEN.get();
    if (!open.add(container)) {
      return prefix + "..." + suffix;
    }
    try {
      StringJoiner text = new StringJoiner(", ", prefix, suffix);
      parts.accept(text);
      return text.toString();
    } finally {
      open.remove(container);
      if (open.isEmpty()) {
        OPEN.remove();
      }
    }
  }
}
