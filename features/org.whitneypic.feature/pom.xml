<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whitneypic</groupId>
    <artifactId>whitney</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.whitneypic.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <!-- The examples and the manual become root files, without the results that a checkout may hold. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/library</outputDirectory>
              <resources>
                <resource>
                  <directory>${whitney.root}</directory>
                  <includes>
                    <include>README.md</include>
                    <include>docs/**</include>
                    <include>examples/**</include>
                  </includes>
                  <excludes>
                    <exclude>**/*.run-*/**</exclude>
                    <exclude>**/target/**</exclude>
                  </excludes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
