/**
 * Keys-first containers with the meanings of CPython's {@code dict}, {@code set}, {@code
 * defaultdict} and {@code Counter}, and algorithms that serve maps and sets alike. {@link
 * dev.densemap.dict.FrozenDict} and {@link dev.densemap.dict.FrozenKeySet} are their immutable
 * forms.
 *
 * <p>All keep insertion order and allow {@code null}. Adding or removing a key under an iterator,
 * other than through its {@code remove}, makes it throw {@link
 * java.util.ConcurrentModificationException}; so does doing that inside a callback.
 *
 * @serial exclude
 */
@NullMarked
package dev.densemap.dict;

import org.jspecify.annotations.NullMarked;
