<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lagoon</groupId>
    <artifactId>org.lagoon.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.lagoon.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties>
    <test.classes>**/*Test.class</test.classes>
  </properties>
  <profiles>
    <profile>
      <id>bench</id>
      <activation>
        <property><name>bench</name></property>
      </activation>
      <properties>
        <test.classes>**/*Benchmark.class</test.classes>
      </properties>
    </profile>
  </profiles>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <!-- The test runtime gets everything that the product has. -->
              <requirement>
                <type>eclipse-feature</type>
                <id>org.lagoon.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Tycho's UI harness needs the IDE's bundles, so RunningWorkbench starts ours. -->
          <product>org.lagoon.ui.product</product>
          <argLine>${test.jvm} -XX:+UseSerialGC -Xmn128m -XX:+UnlockDiagnosticVMOptions "-XX:CompilerDirectivesFile=${maven.multiModuleProjectDirectory}/features/org.lagoon.feature/rootfiles/bin/jit.json"</argLine>
          <includes><include>${test.classes}</include></includes>
          <forkedProcessTimeoutInSeconds>400</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
