<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bravo.mt</groupId>
    <artifactId>bravo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>mt-shield</artifactId>
  <description>Keeps tags, placeholders, brackets and quantities whole while a text is translated</description>

  <dependencies>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
    </dependency>
  </dependencies>
</project>
