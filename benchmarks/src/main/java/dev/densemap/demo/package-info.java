/** A small real program: counting words. */
@NullMarked
package dev.densemap.demo;

import org.jspecify.annotations.NullMarked;
