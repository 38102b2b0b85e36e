package dev.densemap.core.ordered;

/** What an ordered table keeps with each key. */
public enum Values {
  /** Nothing: the table is a set. */
  NONE,
  /** A reference, in the cell after its key's. */
  OBJECTS,
  /** An unboxed {@code int}. */
  INTS,
  /** An unboxed {@code long}. */
  LONGS,
  /** An unboxed {@code double}. */
  DOUBLES
}
