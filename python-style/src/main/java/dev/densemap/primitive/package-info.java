/**
 * Maps and sets with unboxed {@code int} and {@code long} keys. They speak as {@link
 * dev.densemap.dict.Dict} and {@link dev.densemap.dict.KeySet} do.
 *
 * <p>Every number is a legal key, and no value stands for "absent". Order is unspecified and
 * changes as keys come and go, but the same operations give the same order in every run, unless
 * keys chosen to collide have forced a random seed. A walk takes time linear in the capacity.
 * Adding or removing a key under an iterator, other than through its {@code remove}, or inside a
 * callback, throws {@link java.util.ConcurrentModificationException}.
 */
@NullMarked
package dev.densemap.primitive;

import org.jspecify.annotations.NullMarked;
