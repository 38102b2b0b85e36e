<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-neighbours</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-neighbours-samples</artifactId>
  <name>Densemap samples</name>
  <description>One of each container, for the tests beside this module.</description>
</project>
