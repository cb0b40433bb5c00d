<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.ugm</groupId><artifactId>ugm-parent</artifactId><version>0.2.0</version></parent>
  <artifactId>ugm-api</artifactId>
  <description>What a plugin is written against. Needs only the JDK.</description>
</project>
