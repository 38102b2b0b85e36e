<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-integrations</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-gson</artifactId>
  <name>Densemap for Gson</name>
  <description>A TypeAdapterFactory for every container.</description>

  <properties>
    <module.name>dev.densemap.gson</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
