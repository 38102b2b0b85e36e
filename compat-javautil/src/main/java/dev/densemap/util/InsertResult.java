package dev.densemap.util;

/**
 * What an insert did: C++'s {@code pair<iterator, bool>}.
 *
 * @param cursor the entry that has the key, new or not
 * @param inserted whether the key was absent
 * @param <C> the type of cursor
 */
public record InsertResult<C>(C cursor, boolean inserted) {}
