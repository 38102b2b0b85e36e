/**
 * What every Densemap container shares: the interfaces for keys and values, hashers, options and
 * storage control.
 *
 * <p>Throughout the library an operation takes expected, amortised O(1) time unless it says
 * otherwise. Any number of threads may read a container that none is writing. A {@code null} is
 * refused with a {@link java.lang.NullPointerException} everywhere but as an object key or value.
 */
@NullMarked
package dev.densemap;

import org.jspecify.annotations.NullMarked;
