/** The types that both faces of Densemap share. */
module dev.densemap {
  requires static com.fasterxml.jackson.annotation;
  requires static org.jspecify;

  exports dev.densemap;
}
