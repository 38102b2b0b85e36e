/** The hash table engines. Nothing here is public API. */
@SuppressWarnings("module") // The modules that it names are compiled after this module.
module dev.densemap.core {
  requires transitive dev.densemap;
  requires static org.jspecify;

  exports dev.densemap.core to
      dev.densemap.dict,
      dev.densemap.util;
  exports dev.densemap.core.flat to
      dev.densemap.dict;
  exports dev.densemap.core.hooks to
      dev.densemap.dict,
      dev.densemap.util;
  exports dev.densemap.core.ordered to
      dev.densemap.dict,
      dev.densemap.util;

  // For the members that only Jackson calls.
  opens dev.densemap.core to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
  opens dev.densemap.core.hooks to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
