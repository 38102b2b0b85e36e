/** The engine for object keys. This package is internal. */
@NullMarked
package dev.densemap.core.ordered;

import org.jspecify.annotations.NullMarked;
