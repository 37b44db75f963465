<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.condense</groupId>
    <artifactId>condense</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>examples</artifactId>
  <name>Condense examples</name>
  <description>Worked analyses, the studies of the papers, and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>org.condense</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.condense</groupId>
      <artifactId>bandwidth</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
