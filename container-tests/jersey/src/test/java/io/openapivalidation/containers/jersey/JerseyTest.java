package io.openapivalidation.containers.jersey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.spring.ValidateOpenApi;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.glassfish.jersey.server.ResourceConfig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** The starter in an application that has Jersey and no Spring MVC. */
class JerseyTest {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Path("/pets")
    @Produces(JSON)
    public static class Pets {
        @POST
        @Consumes(JSON)
        public Map<String, String> add(Map<String, String> pet) {
            return add(pet.get("name"));
        }

        @POST
        @Consumes(FORM)
        public Map<String, String> add(@FormParam("name") String name) {
            return Map.of("name", name + name);
        }
    }

    @ValidateOpenApi
    @Path("/annotated")
    public static class Annotated extends Pets {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {
        @Bean
        ResourceConfig resources(Environment environment) {
            return new ResourceConfig(environment.containsProperty("annotated") ? Annotated.class : Pets.class);
        }
    }

    private static ConfigurableApplicationContext start(String property) {
        return new SpringApplicationBuilder(Application.class)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "management.endpoints.web.exposure.include=health,contract")
                .properties(property.split(" ", -1))
                .run();
    }

    private static HttpResponse<String> send(ConfigurableApplicationContext app, String path, String type, String body)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + path));
        return CLIENT.send(
                (body == null
                                ? request.header("Accept", type)
                                : request.header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"servlet", "filter"})
    void requestsAndResponsesAreEnforced(String type) throws Exception {
        try (var app = start("server.servlet.register-default-servlet=true spring.jersey.type=" + type)) {
            assertThat(send(app, "/pets", JSON, "{\"name\":\"Rex\"}").body()).isEqualTo("{\"name\":\"RexRex\"}");
            assertThat(send(app, "/pets", FORM, "name=Rex").body()).isEqualTo("{\"name\":\"RexRex\"}");
            assertThat(send(app, "/pets", JSON, "{}").body()).contains("\"status\":400", "/request/body/name");
            assertThat(send(app, "/pets;a=b", FORM, "name=Far-too-long").body()).contains("/request/body/name");
            assertThat(send(app, "/pets/", JSON, "{}").body()).contains("INVALID_ROUTE");
            assertThat(send(app, "/pets", JSON, "{\"name\":\"Rexona\"}").body()).contains("does not match");

            assertThat(send(app, "/actuator/health", JSON, null).statusCode()).isEqualTo(200);
            assertThat(send(app, "/actuator/contract", JSON, null).body()).contains("addPet", "maxLength");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "openapi.validation.scope=annotated, needs Spring MVC",
        "openapi.validation.routing.enabled=true, needs Spring MVC",
        "openapi.validation.error-handling=exception, needs Spring MVC",
        "annotated=true, @ValidateOpenApi has no effect",
        "spring.jersey.type=filter openapi.validation.filter-order=5, before it is checked"
    })
    void whatCannotWorkStopsStartUp(String property, String message) {
        assertThatThrownBy(() -> start(property).close()).hasStackTraceContaining(message);
    }
}
