<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.condense</groupId>
    <artifactId>condense</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>cli</artifactId>
  <name>Condense cli</name>
  <description>The condense command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.condense</groupId>
      <artifactId>charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.condense</groupId>
      <artifactId>bandwidth</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
