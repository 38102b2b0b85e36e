/**
 * {@link dev.densemap.util.DenseHashMap} and {@link dev.densemap.util.DenseHashSet}, which replace
 * {@code HashMap} and {@code HashSet}, and the cursors of their C++ surface.
 */
@NullMarked
package dev.densemap.util;

import org.jspecify.annotations.NullMarked;
