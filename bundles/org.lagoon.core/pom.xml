<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lagoon</groupId>
    <artifactId>org.lagoon.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lagoon.core</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- `lagoon explain` prints the manual's own text. -->
  <build>
    <resources>
      <resource>
        <directory>../../docs</directory>
        <includes><include>diagnostics.md</include></includes>
        <targetPath>org/lagoon/core/internal/diagnostic</targetPath>
      </resource>
    </resources>
  </build>
</project>
