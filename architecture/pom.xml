<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.ugm</groupId><artifactId>ugm-parent</artifactId><version>0.2.0</version></parent>
  <artifactId>ugm-architecture</artifactId>
  <description>Tests of the rules between modules, in the one place that sees them all. Never installed.</description>
  <properties>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>
  <dependencies>
    <dependency><groupId>org.ugm</groupId><artifactId>ugm-cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.ugm</groupId><artifactId>ugm-spark</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>
</project>
