/** The engine for int and long keys. This package is internal. */
@NullMarked
package dev.densemap.core.flat;

import org.jspecify.annotations.NullMarked;
