<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.openapivalidation</groupId>
    <artifactId>container-tests</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>container-tests-boot3</artifactId>
  <name>OpenAPI Validation: container tests on Spring Boot 3</name>

  <properties>
    <boot.version>3.5.16</boot.version>
  </properties>

  <dependencies>
    <dependency>
      <!-- Boot 4 no longer supports it. -->
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-undertow</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>undertow</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportsDirectory>${project.build.directory}/surefire-reports/undertow</reportsDirectory>
              <systemPropertyVariables>
                <container>undertow</container>
              </systemPropertyVariables>
              <includes>
                <include>**/containers/servlet/*Test.java</include>
                <include>**/containers/spring/*Test.java</include>
              </includes>
              <classpathDependencyExcludes>
                <exclude>org.eclipse.jetty*:*</exclude>
                <exclude>org.apache.tomcat.embed:tomcat-embed-core</exclude>
                <exclude>org.apache.tomcat.embed:tomcat-embed-websocket</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
