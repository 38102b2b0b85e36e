package dev.densemap.util;

import java.util.Collections;
import java.util.Iterator;

/**
 * The entries that have one key, from {@code equalRange}: one or none. Iterating gives their
 * cursors.
 *
 * @param <C> the type of cursor
 */
public final class Range<C> implements Iterable<C> {
  private final C first;
  private final C last;

  Range(C first, C last) {
    this.first = first;
    this.last = last;
  }

  /** Returns the cursor to the entry, or the end if the key is absent. */
  public C first() {
    return first;
  }

  /** Returns the cursor past the entry, or the end if the key is absent. */
  public C last() {
    return last;
  }

  /** Returns an iterator over the cursor to the entry, or over nothing if the key is absent. */
  @Override
  public Iterator<C> iterator() {
    return first.equals(last)
        ? Collections.emptyIterator()
        : Collections.singleton(first).iterator();
  }
}
