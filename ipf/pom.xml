<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>townsfolk</groupId>
    <artifactId>townsfolk</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>townsfolk-ipf</artifactId>

  <dependencies>
    <dependency>
      <groupId>townsfolk</groupId>
      <artifactId>townsfolk-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
