<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bravo.mt</groupId>
    <artifactId>bravo</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mt-cli</artifactId>
  <description>The bravo command</description>

  <dependencies>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-pipeline</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
