/** Serializes every container with Kryo, alone or inside Spark and Flink. */
@NullMarked
package dev.densemap.kryo;

import org.jspecify.annotations.NullMarked;
