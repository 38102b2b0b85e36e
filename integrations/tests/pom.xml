<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-integrations</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-neighbours</artifactId>
  <packaging>pom</packaging>
  <name>Densemap among other libraries</name>
  <description>Tests against other libraries, in one module for each class path.</description>

  <modules>
    <module>samples</module>
    <module>libraries</module>
  </modules>

  <properties>
    <unpublished>true</unpublished>
    <module.name>dev.densemap.neighbours</module.name>
    <nullaway>-Xep:NullAway:OFF</nullaway>
    <!-- "path" reports the entries of other jars' manifests that lead nowhere. -->
    <lint>-Xlint:all,-processing,-classfile,-path</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-compat-javautil</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The neighbours that are slow to download or to start. -->
    <profile>
      <id>neighbours</id>
      <modules>
        <module>flink</module>
        <module>spark</module>
        <module>tools</module>
      </modules>
    </profile>
  </profiles>
</project>
