package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Options;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The state in which few ordered tables differ. The rest share one instance, which never changes,
 * and so stay small. A table takes one of its own before it sets a field here.
 */
final class RareState {
  /** Scatters later probes in tables that fix no seed. It never affects order. */
  private static final int RANDOM_SEED = ThreadLocalRandom.current().nextInt();

  static final RareState OF_SETS = new RareState(ValueKind.NONE, true);
  static final RareState OF_MAPS = new RareState(ValueKind.OBJECTS, true);

  final ValueKind kind;

  /** See {@link ValueKind#shift}. */
  final byte shift;

  final boolean shared;

  /** Whether the table itself is shared between containers, and so may not be written. */
  boolean blank;

  boolean accessOrder;
  Options<?> options = Options.defaults();

  /** The options' hasher, or null for the natural one. */
  @Nullable Hasher<@Nullable Object> hasher;

  int seed = RANDOM_SEED;
  int pins;

  /** The size that the user gave. The first arrays hold it, and no removal shrinks below it. */
  int requestedCapacity;

  @Nullable Overflow overflow;
  @Nullable Object attachment;

  /** See {@link AccessOrder}. Null where the order is that of the positions. */
  int @Nullable [] links;

  /** See {@link Column}. */
  @Nullable Object column;

  RareState(ValueKind kind, boolean shared) {
    this.kind = kind;
    this.shared = shared;
    shift = (byte) kind.shift();
    column = Column.empty(kind);
  }

  /** Returns the state of a new table. */
  static RareState of(ValueKind kind) {
    if (kind == ValueKind.OBJECTS) {
      return OF_MAPS;
    }
    return kind == ValueKind.NONE ? OF_SETS : new RareState(kind, false);
  }

  @SuppressWarnings("unchecked") // A key of the wrong type fails inside the hasher.
  void set(Options<?> options) {
    this.options = options;
    hasher =
        options.hasher() == Hasher.natural() ? null : (Hasher<@Nullable Object>) options.hasher();
    seed = options.seed().isPresent() ? Long.hashCode(options.seed().getAsLong()) : RANDOM_SEED;
  }
}
