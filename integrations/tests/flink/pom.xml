<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-neighbours</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-neighbours-flink</artifactId>
  <name>Densemap in Flink</name>
  <description>The serializers of Flink 1 and 2, with the containers in a child class loader.</description>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-neighbours-samples</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-kryo</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-core</artifactId>
      <version>1.20.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>flink-2</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Dflink=2</argLine>
              <includes>
                <include>FlinkTest.java</include>
              </includes>
              <classpathDependencyExcludes>
                <exclude>org.apache.flink:*</exclude>
                <exclude>com.esotericsoftware.*:*</exclude>
                <exclude>org.objenesis:*</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.flink</groupId>
                  <artifactId>flink-core</artifactId>
                  <version>2.3.0</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
