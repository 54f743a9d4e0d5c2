<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>container-tests-reactive</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>container-tests-reactive-boot4</artifactId>
  <name>OpenAPI Validation: reactive container tests on Spring Boot 4</name>

  <properties>
    <boot.version>4.2.0</boot.version>
    <cloud.version>2026.0.0</cloud.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-webflux-test</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
