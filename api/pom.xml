<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>townsfolk</groupId>
    <artifactId>townsfolk</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>townsfolk-api</artifactId>

  <dependencies>
    <dependency>
      <groupId>townsfolk</groupId>
      <artifactId>townsfolk-cli</artifactId>
      <version>${project.version}</version>
      <!-- Only the commands use these, and a caller has its own. -->
      <exclusions>
        <exclusion><groupId>info.picocli</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>ch.qos.logback</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
