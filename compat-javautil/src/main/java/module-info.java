/** A drop-in {@code Map} and {@code Set} that also speak the C++ {@code unordered_map} surface. */
@SuppressWarnings("module") // Jackson need not be there.
module dev.densemap.util {
  requires transitive dev.densemap;
  requires dev.densemap.core;
  requires static com.fasterxml.jackson.annotation;
  requires static org.jspecify;

  exports dev.densemap.util;
}
