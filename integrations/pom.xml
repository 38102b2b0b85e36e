<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-integrations</artifactId>
  <packaging>pom</packaging>
  <name>Densemap integrations</name>
  <description>Optional artifacts that teach other libraries the containers.</description>

  <modules>
    <module>gson</module>
    <module>jackson</module>
    <module>kryo</module>
  </modules>

  <properties>
    <!-- "classfile" reports what other libraries' annotations refer to and do not bring. -->
    <lint>-Xlint:all,-processing,-classfile</lint>
    <absentFromFirstRelease>true</absentFromFirstRelease>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-python-style</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- Not a module-info, which would have to pick one version of the other library. -->
              <Automatic-Module-Name>${module.name}</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- On the class path, since Spark's jar cannot be a module. -->
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>development</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <modules>
        <module>tests</module>
      </modules>
    </profile>
  </profiles>
</project>
