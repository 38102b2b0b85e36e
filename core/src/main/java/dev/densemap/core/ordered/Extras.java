package dev.densemap.core.ordered;

import dev.densemap.Hasher;
import dev.densemap.Options;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The state in which few ordered tables differ. The rest share one instance, which never changes,
 * and so stay small. A table takes a {@link #writable} one before it sets a field here.
 */
final class Extras {
  /** Scatters later probes in tables that fix no seed. It never affects order. */
  private static final int RANDOM_SEED = ThreadLocalRandom.current().nextInt();

  private static final Extras OF_SETS = new Extras(ValueKind.NONE, true);
  private static final Extras OF_MAPS = new Extras(ValueKind.OBJECTS, true);

  final ValueKind values;

  /** See {@link ValueKind#shift}. */
  final byte shift;

  final boolean shared;

  /** Whether the table itself is shared between faces, and so may not be written. */
  boolean blank;

  boolean accessOrder;
  Options<?> options = Options.defaults();

  /** The options' hasher, or null for the natural one. */
  @Nullable Hasher<@Nullable Object> hasher;

  int seed = RANDOM_SEED;
  int pins;

  /** The capacity that the table's first arrays must have; 0 once it has them. */
  int promised;

  @Nullable Overflow overflow;

  @Nullable Object attachment;

  /** See {@link Ring}. Null where the order is that of the positions. */
  int @Nullable [] ring;

  /** See {@link Column}. */
  @Nullable Object column;

  private Extras(ValueKind values, boolean shared) {
    this.values = values;
    this.shared = shared;
    shift = (byte) values.shift();
    column = Column.empty(values);
  }

  /** Returns the extras of a new table. */
  static Extras of(ValueKind values) {
    if (values == ValueKind.OBJECTS) {
      return OF_MAPS;
    }
    return values == ValueKind.NONE ? OF_SETS : new Extras(values, false);
  }

  /** Returns extras that may be changed: these, or new ones if these are shared. */
  Extras writable() {
    return shared ? new Extras(values, false) : this;
  }

  @SuppressWarnings("unchecked") // A key of the wrong type fails inside the hasher.
  void set(Options<?> options) {
    this.options = options;
    hasher =
        options.hasher() == Hasher.natural() ? null : (Hasher<@Nullable Object>) options.hasher();
    seed = options.seed().isPresent() ? Long.hashCode(options.seed().getAsLong()) : RANDOM_SEED;
  }
}
