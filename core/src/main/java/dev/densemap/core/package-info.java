/**
 * The two engines: {@link dev.densemap.core.ordered.OrderedTable} for object keys and the flat
 * tables for primitive keys. An engine speaks in positions, and a face turns those into its own
 * idiom.
 *
 * <p>This package is internal. It may change in any release.
 */
@NullMarked
package dev.densemap.core;

import org.jspecify.annotations.NullMarked;
