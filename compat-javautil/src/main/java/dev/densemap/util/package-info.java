/**
 * {@link dev.densemap.util.DenseHashMap} and {@link dev.densemap.util.DenseHashSet}, which replace
 * {@code HashMap}, {@code HashSet} and the linked ones, and the cursors of their C++ surface.
 *
 * @serial exclude
 */
@NullMarked
package dev.densemap.util;

import org.jspecify.annotations.NullMarked;
