<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.equimap</groupId>
    <artifactId>equimap-parent</artifactId>
    <version>1.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>equimap-kryo</artifactId>
  <name>Equimap for Kryo</name>
  <description>Lets Kryo write, read and copy Equimap's collections with their equivalences.</description>

  <properties>
    <osgi.name>dev.equimap.kryo</osgi.name>
    <osgi.exports>dev.equimap.kryo</osgi.exports>
    <manifest.more>Automatic-Module-Name: dev.equimap.kryo</manifest.more>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.equimap</groupId>
      <artifactId>equimap</artifactId>
    </dependency>
    <!-- The program brings its own, so that Kryo 5 never displaces the Kryo 4 of Spark. -->
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Kryo's ClosureSerializer needs this. -->
          <argLine>--add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argLine>
        </configuration>
        <executions>
          <execution>
            <id>kryo-of-spark</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <classpathDependencyExcludes>
                <exclude>com.esotericsoftware:kryo</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>com.esotericsoftware</groupId>
                  <artifactId>kryo-shaded</artifactId>
                  <version>4.0.3</version>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <kryo.major>4</kryo.major>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The demo needs neither this module nor its dependencies. -->
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <phase>none</phase>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
