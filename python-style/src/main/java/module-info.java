/** Keys-first containers in the style of Python, for object keys and for unboxed ones. */
@SuppressWarnings("module") // Jackson need not be there.
module dev.densemap.dict {
  requires transitive dev.densemap;
  requires dev.densemap.core;
  requires static com.fasterxml.jackson.annotation;
  requires static org.jspecify;

  exports dev.densemap.dict;
  exports dev.densemap.primitive;

  // For the members that only Jackson calls, and the frozen fields that our Kryo module sets.
  opens dev.densemap.dict to
      dev.densemap.kryo,
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.densemap.primitive to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
