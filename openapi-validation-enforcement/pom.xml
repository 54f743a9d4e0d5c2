<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>openapi-validation-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>openapi-validation-enforcement</artifactId>
  <name>OpenAPI Validation: enforcement</name>
  <description>Validation modes, sampling, memory limits and logging, shared by the servlet and WebFlux filters.</description>

  <properties>
    <module.name>io.openapivalidation.enforcement</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.openapivalidation</groupId>
      <artifactId>openapi-validation-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
