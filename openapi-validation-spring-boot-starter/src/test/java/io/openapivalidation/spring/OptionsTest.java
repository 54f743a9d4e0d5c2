package io.openapivalidation.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.spi.BodyDecoder;
import io.openapivalidation.spi.Format;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Properties and beans reach the validator and the filter. */
class OptionsTest {

    @Test
    void theDocumentFillsInDefaultsStripsRepliesAndAnswersWithExamples() throws Exception {
        try (App app = App.start(
                List.of(Pets.class),
                "request.set-default-parameters=true",
                "response.strip-properties=true",
                "response.examples=true")) {
            assertThat(app.get("/v1/pets").body()).isEqualTo("{\"name\":\"20\"}");
            assertThat(app.post("/v1/pets", "{\"name\":\"Rex\",\"owner\":\"Ann\"}")
                            .body())
                    .isEqualTo("{\"name\":\"Rex\"}");
            assertThat(app.get("/v1/pets/featured").body()).isEqualTo("{\"name\":\"Example\"}");

            HttpResponse<String> chosen = app.get("/v1/pets/featured", "Prefer", "code=404, example=sold");
            assertThat(chosen.statusCode()).isEqualTo(404);
            assertThat(chosen.body()).isEqualTo("{\"reason\":\"sold\"}");
        }
    }

    @Test
    void rulesAndChoicesSoftenTheCheck() throws Exception {
        try (App app = App.start(
                List.of(Pets.class),
                "rules[0].level=warn",
                "rules[0].operation=getPet",
                "rules[0].code=INVALID_RSP",
                "rules[0].keyword=type",
                "rules[0].location=/response/body/*",
                "request.always-allowed-parameters=utm_source",
                "method-map.PATCH=GET",
                "limits.max-depth=2")) {
            assertThat(app.get("/v1/pets/13").body()).isEqualTo("{\"name\":13}");
            assertThat(app.get("/v1/pets/101").statusCode()).isEqualTo(400);
            assertThat(app.send("PATCH", "/v1/pets?limit=99", "").body()).contains("/request/query/limit");
            assertThat(app.get("/v1/pets?utm_source=mail").statusCode()).isEqualTo(200);
            assertThat(app.get("/v1/pets?utm_medium=mail").statusCode()).isEqualTo(400);
            assertThat(app.post("/v1/pets", "{\"name\":\"Rex\",\"toys\":[[1]]}").body())
                    .contains("\"limit\"");
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Plugins {
        @Bean
        Format chip() {
            return Format.ofText("chip", text -> text.length() == 15).describedAs("a chip number");
        }

        @Bean
        BodyDecoder csv() {
            return new BodyDecoder() {
                @Override
                public boolean supports(String mediaType) {
                    return mediaType.equals("text/csv");
                }

                @Override
                public Object decode(byte[] body, String contentType) {
                    return List.of(new String(body, UTF_8).split(",", -1));
                }
            };
        }
    }

    @Test
    void formatAndDecoderBeansServeEveryDocument() throws Exception {
        try (App app = App.start(
                List.of(Pets.class, Plugins.class),
                "unknown-format=fail",
                "spec=openapi.yaml",
                "specs.admin.spec=admin.yaml")) {
            assertThat(app.post("/v1/pets", "{\"name\":\"Rex\",\"chip\":\"1\"}").body())
                    .contains("chip must be a chip number");
            assertThat(app.send("PUT", "/admin/jobs/1", "a,b,c", "Content-Type", "text/csv")
                            .body())
                    .contains("maxItems");
        }
    }

    @Test
    void eachDocumentHasItsOwnSettingsAndInheritsTheRest() throws Exception {
        try (App app = App.start(
                List.of(Pets.class),
                "mode=log-only",
                "request.additional-parameters=true",
                "specs.shop.spec=openapi.yaml",
                "specs.back-office.spec=admin.yaml",
                "specs.back-office.base-path=/internal",
                "specs.back-office.mode=enforce")) {
            assertThat(app.get("/v1/pets/101").statusCode()).isEqualTo(200);
            assertThat(app.get("/internal/jobs/10?extra=1").body())
                    .contains("/request/path/id")
                    .doesNotContain("extra");
        }
    }

    @RestControllerAdvice
    static class Advice {
        @ExceptionHandler
        ResponseEntity<Map<String, Object>> invalid(OpenApiValidationException e) {
            return ResponseEntity.status(422)
                    .body(Map.of("at", e.report().violations().get(0).location()));
        }
    }

    @Test
    void theAdviceGetsTheExceptionInBothDirections() throws Exception {
        try (App app = App.start(List.of(Pets.class, Advice.class), "error-handling=exception")) {
            HttpResponse<String> reply = app.post("/v1/pets", "{}");
            assertThat(reply.statusCode()).isEqualTo(422);
            assertThat(reply.body()).isEqualTo("{\"at\":\"/request/body/name\"}");
            assertThat(app.get("/v1/pets/13").body()).isEqualTo("{\"at\":\"/response/body/name\"}");
        }
    }

    @Test
    void withNoAdviceTheProblemDetailsAreSent() throws Exception {
        try (App app = App.start(List.of(Pets.class), "error-handling=exception")) {
            HttpResponse<String> reply = app.post("/v1/pets", "{}");
            assertThat(reply.statusCode()).isEqualTo(400);
            assertThat(reply.body()).contains("INVALID_BODY");
        }
    }

    @Test
    void swaggerUiIsServedOnlyOnRequest() throws Exception {
        try (App app = App.start(List.of(Pets.class), "docs.enabled=true", "/server.servlet.context-path=/shop")) {
            assertThat(app.get("/shop/docs").headers().firstValue("Location").orElseThrow())
                    .endsWith("docs/");
            assertThat(app.get("/shop/docs/").body()).contains("<title>Pets</title>");
            assertThat(app.get("/shop/docs/openapi.json").body()).contains("listPets");
            assertThat(app.get("/shop/docs/_ui/swagger-ui-bundle.js").statusCode())
                    .isEqualTo(200);
        }
        try (App app = App.start(List.of(Pets.class))) {
            assertThat(app.get("/docs/openapi.json").statusCode()).isEqualTo(404);
        }
    }
}
