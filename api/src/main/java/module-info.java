/** The interfaces, hashers and options that all of Densemap's containers share. */
@SuppressWarnings("module") // Jackson need not be there.
module dev.densemap {
  requires static com.fasterxml.jackson.annotation;
  requires static org.jspecify;

  exports dev.densemap;

  // For the members that only Jackson calls.
  opens dev.densemap to
      com.fasterxml.jackson.databind,
      tools.jackson.databind;
}
