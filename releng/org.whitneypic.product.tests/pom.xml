<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.whitneypic</groupId>
    <artifactId>whitney</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.whitneypic.product.tests</artifactId>
  <packaging>jar</packaging>

  <properties>
    <products>${whitney.root}/releng/org.whitneypic.product/target/products</products>
  </properties>

  <dependencies>
    <!-- Only orders the build: these tests see the product as a process, not as classes. -->
    <dependency>
      <groupId>org.whitneypic</groupId>
      <artifactId>org.whitneypic.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Runs the example plug-in's test. -->
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-console</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludedGroups>${whitney.omitted}</excludedGroups>
          <systemPropertyVariables>
            <whitney.command>${products}/whitney/${platform.os}/${platform.ws}/${platform.arch}/${platform.folder}/whitney</whitney.command>
            <whitney.examples>${whitney.root}/examples</whitney.examples>
            <whitney.fixtures>${project.basedir}/fixtures</whitney.fixtures>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
