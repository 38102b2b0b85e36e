/** Keys-first containers in the style of Python, for object keys and for unboxed ones. */
module dev.densemap.dict {
  requires transitive dev.densemap;
  requires dev.densemap.core;
  requires static com.fasterxml.jackson.annotation;
  requires static org.jspecify;

  exports dev.densemap.dict;
  exports dev.densemap.primitive;
}
