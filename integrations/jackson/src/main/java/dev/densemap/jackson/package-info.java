/** Modules for Jackson 2 and Jackson 3. */
@NullMarked
package dev.densemap.jackson;

import org.jspecify.annotations.NullMarked;
