<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-api</artifactId>
  <name>Densemap API</name>
  <description>The interfaces, hashers and options that all of Densemap's containers share.</description>
</project>
