<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lagoon</groupId>
    <artifactId>org.lagoon.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lagoon.dsl</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <!-- Only orders the reactor: the generator fills src-gen/ before this bundle compiles. -->
    <dependency>
      <groupId>org.lagoon</groupId>
      <artifactId>org.lagoon.generator</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
