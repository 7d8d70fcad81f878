<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dfs4j</groupId>
    <artifactId>dfs4j</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pfs-core</artifactId>
  <description>Reads, changes and builds MIKE set-up (PFS) files, keeping every other byte</description>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
    </dependency>
  </dependencies>
</project>
