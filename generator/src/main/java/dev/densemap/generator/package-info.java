/** The build step that expands templates into the primitive tables. */
@NullMarked
package dev.densemap.generator;

import org.jspecify.annotations.NullMarked;
