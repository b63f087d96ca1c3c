<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>bravo.mt</groupId>
    <artifactId>bravo</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>mt-documents</artifactId>
  <description>Document formats: files that are translated into files of the same kind</description>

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
      <artifactId>mt-io</artifactId>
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
      <version>76.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
    </dependency>
    <dependency>
      <groupId>bravo.mt</groupId>
      <artifactId>mt-support</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
