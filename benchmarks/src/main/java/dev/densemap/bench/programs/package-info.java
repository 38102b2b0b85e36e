/** Published libraries at work, each on generated input. */
@NullMarked
package dev.densemap.bench.programs;

import org.jspecify.annotations.NullMarked;
