<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.densemap</groupId>
    <artifactId>densemap-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>densemap-javadoc</artifactId>
  <name>Densemap Javadoc</name>
  <description>One linked set of pages for every published package.</description>

  <properties>
    <japicmp.skip>true</japicmp.skip>
    <absentFromFirstRelease>true</absentFromFirstRelease>
    <maven.source.skip>true</maven.source.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <skipTests>${maven.javadoc.skip}</skipTests>
    <lint>-Xlint:all,-processing,-classfile,-path</lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-gson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-jackson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-kryo</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- What the integrations expect their users to bring. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson3.version}</version>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>${spark.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <!-- One run cannot mix modules with the integrations, which have no module-info. -->
          <legacyMode>true</legacyMode>
          <sourcepath>src/main/stand-ins:../api/src/main/java:../compat-javautil/src/main/java:../compat-javautil/target/generated-sources/templates:../python-style/src/main/java:../python-style/target/generated-sources/templates:../integrations/gson/src/main/java:../integrations/jackson/src/main/java:../integrations/kryo/src/main/java</sourcepath>
          <sourceFileExcludes>
            <sourceFileExclude>**/Sequenced.java</sourceFileExclude>
            <sourceFileExclude>module-info.java</sourceFileExclude>
          </sourceFileExcludes>
          <use>false</use>
          <!-- The tree lists supertypes that are not public. -->
          <notree>true</notree>
          <doctitle>Densemap ${project.version}</doctitle>
          <windowtitle>Densemap ${project.version}</windowtitle>
          <groups>
            <group>
              <title>Containers</title>
              <packages>dev.densemap:dev.densemap.util:dev.densemap.dict:dev.densemap.primitive</packages>
            </group>
            <group>
              <title>Integrations</title>
              <packages>dev.densemap.gson:dev.densemap.jackson:dev.densemap.kryo</packages>
            </group>
          </groups>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <!-- By now the pages are written. -->
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
