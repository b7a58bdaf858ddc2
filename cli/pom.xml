<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.viewfront</groupId>
    <artifactId>viewfront</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cli</artifactId>
  <name>Viewfront cli</name>
  <description>The viewfront command.</description>

  <dependencies>
    <dependency>
      <groupId>org.viewfront</groupId>
      <artifactId>verifier</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- What bin/viewfront runs: target/launcher/viewfront.jar, with its libraries beside it. -->
    <profile>
      <id>launcher</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${project.build.directory}/launcher</outputDirectory>
              <archive>
                <manifest>
                  <mainClass>org.viewfront.cli.Main</mainClass>
                  <addClasspath>true</addClasspath>
                  <classpathLayoutType>custom</classpathLayoutType>
                  <customClasspathLayout>lib/$${artifact.groupId}.$${artifact.artifactId}-$${artifact.baseVersion}$${dashClassifier?}.$${artifact.extension}</customClasspathLayout>
                </manifest>
              </archive>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/launcher/lib</outputDirectory>
                  <includeScope>runtime</includeScope>
                  <prependGroupId>true</prependGroupId>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
        <finalName>viewfront</finalName>
      </build>
    </profile>
  </profiles>
</project>
