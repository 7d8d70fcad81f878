<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of JUnit and SLF4J would reach every project that imports it. -->
  <groupId>io.dfs4j</groupId>
  <artifactId>dfs4j-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <description>The versions of the dfs4j modules that belong together</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>pfs-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-eum</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-projections</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-analysis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.dfs4j</groupId>
        <artifactId>dfs-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <!-- "mvn spotless:apply" looks this prefix up in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
