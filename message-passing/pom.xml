<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.viewfront</groupId>
    <artifactId>viewfront</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>message-passing</artifactId>
  <name>Viewfront message-passing</name>
  <description>Case study: message passing, written against the public API.</description>

  <properties>
    <!-- It has no public API. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>verifier</artifactId>
    </dependency>
  </dependencies>
</project>
