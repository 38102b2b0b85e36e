/**
 * The two engines: {@link dev.densemap.core.ordered.OrderedTable} for object keys and the flat
 * tables for primitive keys. An engine names each entry by its position, and the public containers
 * build their calls on that.
 *
 * <p>This package is internal. It may change in any release.
 */
@NullMarked
package dev.densemap.core;

import org.jspecify.annotations.NullMarked;
