module app {
  requires dev.densemap.dict;
}
