/**
 * One stateless adapter for each table. A fork loads just one, so every call through it is inlined,
 * and each table pays the same for it: a cast.
 */
@NullMarked
package dev.densemap.bench.peers;

import org.jspecify.annotations.NullMarked;
