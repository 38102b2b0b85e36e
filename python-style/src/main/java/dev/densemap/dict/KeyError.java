package dev.densemap.dict;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Thrown when a key is missing, or when there is nothing to pop. */
public final class KeyError extends NoSuchElementException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object key;

  /** Makes the error for a missing key. */
  public KeyError(@Nullable Object key) {
    this(key, "no such key: " + key);
  }

  /** Makes an error with a message of its own. The key is {@code null} if there is none. */
  public KeyError(@Nullable Object key, String message) {
    super(message);
    this.key = key;
  }

  /** Returns the missing key: {@code null} for a pop from nothing, and after deserialization. */
  public @Nullable Object key() {
    return key;
  }
}
