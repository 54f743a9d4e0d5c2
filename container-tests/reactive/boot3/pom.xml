<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>container-tests-reactive</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>container-tests-reactive-boot3</artifactId>
  <name>OpenAPI Validation: reactive container tests on Spring Boot 3</name>

  <properties>
    <boot.version>3.5.16</boot.version>
    <cloud.version>2025.0.0</cloud.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-test-autoconfigure</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
