package dev.densemap.core.ordered;

/**
 * What an ordered table keeps with each key.
 *
 * <p>Methods that loops call can be told this, although the table knows it. Where a caller passes a
 * constant, the JIT folds the layout into the code, and a loop over a small map gains a sixth.
 */
public enum ValueKind {
  /** Nothing: the table is a set. */
  NONE,
  /** A reference, in the cell after its key's. */
  OBJECTS,
  /** An unboxed {@code int}. */
  INTS,
  /** An unboxed {@code long}. */
  LONGS,
  /** An unboxed {@code double}. */
  DOUBLES;

  /** Returns what shifts a position to its key's cell: 1 if values lie among the keys, else 0. */
  int shift() {
    return this == OBJECTS ? 1 : 0;
  }
}
