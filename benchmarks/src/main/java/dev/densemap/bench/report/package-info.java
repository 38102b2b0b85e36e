/** Turns the JSON of a run into tables and charts. */
@NullMarked
package dev.densemap.bench.report;

import org.jspecify.annotations.NullMarked;
