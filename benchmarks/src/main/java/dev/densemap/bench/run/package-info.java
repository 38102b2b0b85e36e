/** Runs the benchmarks and writes the report. */
@NullMarked
package dev.densemap.bench.run;

import org.jspecify.annotations.NullMarked;
