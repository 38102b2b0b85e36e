/** Plans and runs the benchmarks. */
@NullMarked
package dev.densemap.bench.run;

import org.jspecify.annotations.NullMarked;
