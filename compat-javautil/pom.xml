<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-compat-javautil</artifactId>
  <name>Densemap for java.util</name>
  <description>A drop-in Map and Set that also have the methods of C++'s unordered_map.</description>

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

  <build>
    <plugins>
      <!-- Java 21's version of one class. It is compiled for 17, against stand-ins for the JDK's three
           sequenced interfaces, so that every JDK builds the same jar. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>java21</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java21</root>
              </compileSourceRoots>
              <proc>none</proc>
              <implicit>none</implicit>
              <compilerArgs combine.self="override">
                <arg>${lint}</arg>
                <!-- As outputDirectory, this folder would stand for the module in the reactor. -->
                <arg>-d</arg>
                <arg>${project.build.outputDirectory}/META-INF/versions/21</arg>
                <arg>--patch-module=java.base=${project.basedir}/src/main/stand-ins</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
