/** Reads and writes every container with Gson. */
@NullMarked
package dev.densemap.gson;

import org.jspecify.annotations.NullMarked;
