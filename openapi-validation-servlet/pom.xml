<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>openapi-validation-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>openapi-validation-servlet</artifactId>
  <name>OpenAPI Validation: servlet filter</name>
  <description>A Jakarta servlet filter that validates requests and responses against an OpenAPI document.</description>

  <properties>
    <module.name>io.openapivalidation.servlet</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.openapivalidation</groupId>
      <artifactId>openapi-validation-enforcement</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- 6.1, to override the methods that it added. The filter runs on 6.0 as well. -->
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>6.1.0</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <version>11.0.27</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>${slf4j.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
