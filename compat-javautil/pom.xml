<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>densemap-compat-javautil</artifactId>
  <name>Densemap for java.util</name>
  <description>A drop-in Map and Set that also speak the C++ unordered_map surface.</description>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
