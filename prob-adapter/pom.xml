<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.viewfront</groupId>
    <artifactId>viewfront</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>prob-adapter</artifactId>
  <name>Viewfront prob-adapter</name>
  <description>Model-checks Event-B machines with ProB.</description>

  <dependencies>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>refinement</artifactId>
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
    <!-- ProB itself and its command API. Its Groovy, logging, parsers and test libraries are not needed. -->
    <dependency>
      <groupId>de.hhu.stups</groupId>
      <artifactId>de.prob2.kernel</artifactId>
      <version>3.2.11</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>de.hhu.stups</groupId>
      <artifactId>answerparser</artifactId>
      <version>2.9.12</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>de.hhu.stups</groupId>
      <artifactId>prologlib</artifactId>
      <version>2.9.12</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
