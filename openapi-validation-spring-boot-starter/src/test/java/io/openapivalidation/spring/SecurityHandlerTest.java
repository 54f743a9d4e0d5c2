package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.spi.SecurityHandler;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

class SecurityHandlerTest {

    @Configuration(proxyBeanMethods = false)
    static class Staff {
        @Bean
        SecurityHandler staff() {
            return (credential, scopes, request) -> switch (credential) {
                case "keeper" ->
                    scopes.equals(List.of("write"))
                            ? SecurityHandler.Decision.ALLOW
                            : SecurityHandler.Decision.FORBIDDEN;
                case "visitor" -> SecurityHandler.Decision.FORBIDDEN;
                default -> SecurityHandler.Decision.UNAUTHORIZED;
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Misnamed {
        @Bean
        SecurityHandler nobody() {
            return (credential, scopes, request) -> SecurityHandler.Decision.FORBIDDEN;
        }
    }

    private static HttpResponse<String> remove(App app, String token) throws Exception {
        return app.send("DELETE", "/v1/pets/1", "", "Authorization", "Bearer " + token);
    }

    @Test
    void neitherLogOnlyNorSamplingNorARuleSkipsAHandler() throws Exception {
        try (App app = App.start(
                List.of(Pets.class, Staff.class), "mode=log-only", "sample-rate=0", "rules[0].level=ignore")) {
            assertThat(remove(app, "keeper").statusCode()).isEqualTo(200);
            assertThat(remove(app, "visitor").statusCode()).isEqualTo(403);
            HttpResponse<String> unknown = remove(app, "stranger");
            assertThat(unknown.statusCode()).isEqualTo(401);
            assertThat(unknown.headers().firstValue("WWW-Authenticate").orElseThrow())
                    .startsWith("Bearer");
            assertThat(app.send("DELETE", "/v1/pets/1", "").statusCode()).isEqualTo(401);
        }
    }

    @Test
    void securityHasAModeOfItsOwn() throws Exception {
        try (App app = App.start(List.of(Pets.class, Staff.class), "security.mode=log-only")) {
            assertThat(remove(app, "visitor").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aSchemeWithNoHandlerStopsStartUpUnlessItIsAccountedFor() throws Exception {
        assertThat(App.failure(List.of(Pets.class, Misnamed.class)))
                .contains("security scheme staff", "security.presence-only");
        try (App app = App.start(List.of(Pets.class, Misnamed.class), "security.presence-only=staff")) {
            assertThat(remove(app, "anyone").statusCode()).isEqualTo(200);
        }
        try (App app = App.start(List.of(Pets.class, Misnamed.class), "security.handlers.staff=nobody")) {
            assertThat(remove(app, "anyone").statusCode()).isEqualTo(403);
        }
    }
}
