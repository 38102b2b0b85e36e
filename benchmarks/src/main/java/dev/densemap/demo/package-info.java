/** Counts real words, and races four jobs. */
@NullMarked
package dev.densemap.demo;

import org.jspecify.annotations.NullMarked;
