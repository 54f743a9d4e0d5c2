<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>container-tests</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>container-tests-boot34</artifactId>
  <name>OpenAPI Validation: container tests on Spring Boot 3.4</name>
  <description>The oldest line that is supported. It differs little from 3.5, so it gets a few tests, on Tomcat.</description>

  <properties>
    <boot.version>3.4.13</boot.version>
  </properties>

  <dependencies>
    <dependency>
      <!-- Not the standalone jar, which hides its networknt. -->
      <groupId>org.wiremock</groupId>
      <artifactId>wiremock-jetty12</artifactId>
      <version>3.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <testIncludes>
            <testInclude>**/containers/classpath/*.java</testInclude>
            <testInclude>**/containers/neighbours/*.java</testInclude>
            <testInclude>**/containers/spring/MvcTest.java</testInclude>
          </testIncludes>
          <!-- Whatever those tests use is compiled with them. -->
          <implicit>class</implicit>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <!-- WireMock needs Jetty. Boot prefers Tomcat when it has both. -->
              <classpathDependencyExcludes combine.self="override"/>
            </configuration>
          </execution>
          <execution>
            <id>jetty</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>plain</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
