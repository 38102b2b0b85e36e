/** Runs the benchmarks, and turns their results into tables and a chart. */
@NullMarked
package dev.densemap.bench.run;

import org.jspecify.annotations.NullMarked;
