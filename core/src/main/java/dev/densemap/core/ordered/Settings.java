package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Options;
import org.jspecify.annotations.Nullable;

/** The state that few ordered tables need. The rest hold null in its place and stay small. */
final class Settings {
  Options<?> options;
  final Hasher<@Nullable Object> hasher;
  final int seed;
  int pins;
  @Nullable Overflow overflow;

  @SuppressWarnings("unchecked") // A key of the wrong type fails inside the hasher.
  Settings(Options<?> options) {
    this.options = options;
    hasher = (Hasher<@Nullable Object>) options.hasher();
    seed =
        options.seed().isPresent() ? Long.hashCode(options.seed().getAsLong()) : Slots.RANDOM_SEED;
  }
}
