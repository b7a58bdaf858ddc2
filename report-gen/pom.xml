<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.viewfront</groupId>
    <artifactId>viewfront</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>report-gen</artifactId>
  <name>Viewfront report-gen</name>
  <description>Rodin archives, and reports as text, JSON and HTML.</description>

  <dependencies>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>refinement</artifactId>
    </dependency>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>program</artifactId>
    </dependency>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>proof-outlines</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.2</version>
    </dependency>
    <dependency>
      <groupId>com.github.spullara.mustache.java</groupId>
      <artifactId>compiler</artifactId>
      <version>0.9.14</version>
    </dependency>
  </dependencies>
</project>
