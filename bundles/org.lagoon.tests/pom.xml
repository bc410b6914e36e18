<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lagoon</groupId>
    <artifactId>org.lagoon.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lagoon.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- Nearly every test starts from a model's text, so they share one module. -->
  <properties>
    <!-- The optimising JIT would take a whole core and save a sixth. A second JVM uses it better. -->
    <test.jit>-XX:TieredStopAtLevel=1</test.jit>
    <vectors.skip>false</vectors.skip>
  </properties>
  <dependencies>
    <!-- Only orders the reactor: ArchitectureTest reads the workbench's classes, and runs none. -->
    <dependency>
      <groupId>org.lagoon</groupId>
      <artifactId>org.lagoon.ui</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource><directory>resources</directory></testResource>
    </testResources>
    <plugins>
      <plugin>
        <!-- Not bound in eclipse-plugin: without this the tests compile and never run. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <additionalClasspathElements>
            <element>${project.basedir}/../org.lagoon.ui/target/classes</element>
          </additionalClasspathElements>
        </configuration>
        <executions>
          <execution>
            <goals><goal>test</goal></goals>
            <configuration>
              <argLine>${test.jvm} -XX:+UseSerialGC -Xms1g -Xmn512m -XX:MaxTenuringThreshold=1 -Xmx3g ${test.jit}</argLine>
              <forkCount>2</forkCount>
              <excludes><exclude>**/vector/*</exclude></excludes>
            </configuration>
          </execution>
          <execution>
            <!-- Only the optimising JIT makes vector instructions. -->
            <id>vectors</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <includes><include>**/vector/*Test.java</include></includes>
              <skip>${vectors.skip}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
