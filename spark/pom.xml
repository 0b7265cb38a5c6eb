<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>townsfolk</groupId>
    <artifactId>townsfolk</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>townsfolk-spark</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.0.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>townsfolk</groupId>
      <artifactId>townsfolk-cli</artifactId>
      <version>${project.version}</version>
      <!-- Its finished jar is packed below, so that Spark's libraries have no say in the versions of its own. -->
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <outputFile>${project.build.directory}/townsfolk-spark.jar</outputFile>
              <extraJars><jar>${project.basedir}/../cli/target/townsfolk.jar</jar></extraJars>
              <artifactSet>
                <includes><include>com.google.jimfs:*</include><include>com.google.guava:*</include></includes>
              </artifactSet>
              <!-- Spark brings other versions of these, and would load its own first. -->
              <relocations>
                <relocation><pattern>ch.qos.</pattern><shadedPattern>townsfolk.packed.qos.</shadedPattern></relocation>
                <relocation><pattern>com.fasterxml.</pattern><shadedPattern>townsfolk.packed.fasterxml.</shadedPattern></relocation>
                <relocation><pattern>com.google.</pattern><shadedPattern>townsfolk.packed.google.</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons.</pattern><shadedPattern>townsfolk.packed.commons.</shadedPattern></relocation>
                <relocation><pattern>org.apache.parquet.</pattern><shadedPattern>townsfolk.packed.parquet.</shadedPattern></relocation>
                <relocation><pattern>shaded.parquet.</pattern><shadedPattern>townsfolk.packed.thrift.</shadedPattern></relocation>
                <relocation><pattern>org.codehaus.stax2.</pattern><shadedPattern>townsfolk.packed.stax2.</shadedPattern></relocation>
                <relocation><pattern>org.locationtech.</pattern><shadedPattern>townsfolk.packed.locationtech.</shadedPattern></relocation>
                <relocation><pattern>org.slf4j.</pattern><shadedPattern>townsfolk.packed.slf4j.</shadedPattern></relocation>
                <relocation><pattern>org.yaml.</pattern><shadedPattern>townsfolk.packed.yaml.</shadedPattern></relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>townsfolk.spark.SparkBackend</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The test submits the finished jar, so it runs after packaging. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <goals><goal>integration-test</goal><goal>verify</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
