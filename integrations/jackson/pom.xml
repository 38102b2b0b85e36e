<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-integrations</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-jackson</artifactId>
  <name>Densemap for Jackson</name>
  <description>Modules that have Jackson 2 and 3 treat the containers as maps and collections.</description>

  <properties>
    <module.name>dev.densemap.jackson</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson3.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
