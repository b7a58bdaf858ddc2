<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.viewfront</groupId>
    <artifactId>viewfront</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>verifier</artifactId>
  <name>Viewfront verifier</name>
  <description>The front door for Java users.</description>

  <dependencies>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>abstract-semantics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>explorer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>prob-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>report-gen</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <!-- Named here so that users get this version too; Guice's own makes Java 25 warn. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Most of these tests wait for one ProB, which uses one core. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
