<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whitneypic</groupId>
    <artifactId>whitney</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.whitneypic.sweep</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <!-- The tests run cases with the built-in sources. -->
    <dependency>
      <groupId>org.whitneypic</groupId>
      <artifactId>org.whitneypic.sources</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
