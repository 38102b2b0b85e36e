/** Measurements that JMH cannot make, each run in a JVM of its own. */
@NullMarked
package dev.densemap.bench.probes;

import org.jspecify.annotations.NullMarked;
