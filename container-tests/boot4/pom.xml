<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>container-tests</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>container-tests-boot4</artifactId>
  <name>OpenAPI Validation: container tests on Spring Boot 4</name>

  <properties>
    <boot.version>4.2.0</boot.version>
  </properties>
</project>
