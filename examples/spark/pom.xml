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

  <artifactId>equimap-spark-example</artifactId>
  <name>Equimap Spark example</name>
  <description>Groups by Equimap's keys on two executors.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- Spark's classes carry annotations from jars that it does not ship. -->
    <xlint>-Xlint:all,-classfile,-path</xlint>
    <spark.home>${project.build.directory}/spark-home</spark.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.equimap</groupId>
      <artifactId>equimap-kryo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A worker starts its executors with the jars of a Spark installation, so this makes one. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${spark.home}/assembly/target/scala-2.13/jars</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${spark.home}/assembly/target/scala-2.13/jars</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${spark.home}</workingDirectory>
              <environmentVariables>
                <JAVA_HOME>${java.home}</JAVA_HOME>
                <SPARK_HOME>${spark.home}</SPARK_HOME>
                <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
                <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                <SPARK_LOCAL_HOSTNAME>localhost</SPARK_LOCAL_HOSTNAME>
              </environmentVariables>
              <arguments>
                <!-- Spark's own needs, which spark-submit would supply. -->
                <argument>--add-opens=java.base/java.lang.invoke=ALL-UNNAMED</argument>
                <argument>--add-opens=java.base/java.nio=ALL-UNNAMED</argument>
                <argument>--add-opens=java.base/java.util=ALL-UNNAMED</argument>
                <argument>--add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argument>
                <argument>-classpath</argument>
                <argument>assembly/target/scala-2.13/jars/*</argument>
                <argument>dev.equimap.spark.GroupByKeys</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
