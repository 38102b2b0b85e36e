/**
 * Maps and sets with unboxed {@code int} and {@code long} keys, and maps from objects to unboxed
 * numbers. Their methods are named as in {@link dev.densemap.dict.Dict} and {@link
 * dev.densemap.dict.KeySet}.
 *
 * <p>Every number is a legal key or value, and none stands for "absent". Adding or removing a key
 * under an iterator, other than through its {@code remove}, or inside a callback, throws {@link
 * java.util.ConcurrentModificationException}.
 *
 * <p>Object keys are in insertion order. The order of primitive keys is unspecified and changes as
 * keys come and go, but the same operations give the same order in every run, unless keys chosen to
 * collide have forced a random seed. Iterating over primitive keys takes time linear in the
 * capacity, so a cost given as O(n) assumes a table that is not mostly empty.
 *
 * @serial exclude
 */
@NullMarked
package dev.densemap.primitive;

import org.jspecify.annotations.NullMarked;
