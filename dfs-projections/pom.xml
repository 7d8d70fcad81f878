<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dfs4j</groupId>
    <artifactId>dfs4j</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dfs-projections</artifactId>
  <name>dfs-projections</name>
  <description>Geographic, projected and grid coordinates of MIKE files</description>

  <dependencies>
    <dependency>
      <groupId>io.dfs4j</groupId>
      <artifactId>dfs-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.sis.core</groupId>
      <artifactId>sis-referencing</artifactId>
      <version>1.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
    </dependency>
  </dependencies>
</project>
