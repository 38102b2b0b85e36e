<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project, whose only dependency is the jar of ours that invoker.properties picks. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <library>compat-javautil</library>
    <jdk>${java.home}</jdk>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.densemap</groupId>
      <artifactId>densemap-${library}</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/${sources}</sourceDirectory>
    <directory>target/${run}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <release>17</release>
          <fork>true</fork>
          <executable>${jdk}/bin/javac</executable>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>compile-on-class-path</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${jdk}/bin/javac</executable>
              <commandlineArgs>-Xlint:all -Werror -cp %classpath -d target/${run}/plain src/${sources}/app/Main.java</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>class-path</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${jdk}/bin/java</executable>
              <commandlineArgs>-cp %classpath app.Main class-path</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>module-path</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${jdk}/bin/java</executable>
              <commandlineArgs>-p %classpath -m app/app.Main module-path</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>link</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${jdk}/bin/jlink</executable>
              <commandlineArgs>-p %classpath --add-modules app --output target/${run}/image</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>image</id>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${project.build.directory}/image/bin/java</executable>
              <commandlineArgs>-m app/app.Main image</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
