module app {
  requires dev.densemap.util;
}
