/** A drop-in {@code Map} and {@code Set} that also speak the C++ {@code unordered_map} surface. */
module dev.densemap.util {
  requires transitive dev.densemap;
  requires dev.densemap.core;
  requires static org.jspecify;

  exports dev.densemap.util;
}
