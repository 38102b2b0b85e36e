<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-core</artifactId>
  <name>Densemap core</name>
  <description>The hash table engines behind the containers. Not an API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
