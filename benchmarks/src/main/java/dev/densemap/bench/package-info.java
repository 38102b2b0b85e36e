/** The benchmarks and their data. */
@NullMarked
package dev.densemap.bench;

import org.jspecify.annotations.NullMarked;
