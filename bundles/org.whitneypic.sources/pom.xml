<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whitneypic</groupId>
    <artifactId>whitney</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.whitneypic.sources</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <!-- The tests run the sources on the test kit. -->
    <dependency>
      <groupId>org.whitneypic</groupId>
      <artifactId>org.whitneypic.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
