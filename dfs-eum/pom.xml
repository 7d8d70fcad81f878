<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.dfs4j</groupId>
    <artifactId>dfs4j</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>dfs-eum</artifactId>
  <description>EUM item types and units, unit conversion and UBG settings</description>

  <dependencies>
    <dependency>
      <groupId>io.dfs4j</groupId>
      <artifactId>pfs-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
  </dependencies>
</project>
