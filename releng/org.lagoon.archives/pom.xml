<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lagoon</groupId>
    <artifactId>org.lagoon.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lagoon.archives</artifactId>
  <packaging>pom</packaging>

  <!-- No phase runs these executions. "./build archives" names them, and sets "product". -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <!-- The GNU licences ask that a library's source goes with it. -->
            <id>sources</id>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>org.jfree</groupId><artifactId>jfreechart</artifactId><version>1.5.6</version><classifier>sources</classifier></artifactItem>
                <artifactItem><groupId>org.scilab.forge</groupId><artifactId>jlatexmath</artifactId><version>1.0.7</version><classifier>sources</classifier></artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/sources</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>archives</id>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <!-- For CommonMark. -->
                <argument>--class-path</argument>
                <argument>${product}/plugins/*</argument>
                <argument>src/Archives.java</argument>
                <argument>${maven.multiModuleProjectDirectory}</argument>
                <argument>${product}</argument>
                <argument>${settings.localRepository}</argument>
                <argument>${platforms}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
