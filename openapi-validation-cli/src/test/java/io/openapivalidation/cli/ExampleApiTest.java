package io.openapivalidation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleApiTest {
    private final LocalCors api = new LocalCors(
            new ExampleApi(OpenApiValidator.builder().documentText("""
            openapi: 3.1.0
            paths:
              /menu:
                get:
                  responses:
                    '200': {description: Menu, content: {application/json: {examples: {tea: {value: [tea]}}}}}
                    '410': {description: Gone, content: {application/problem+json: {}}}
            """).build()));

    @ParameterizedTest
    @CsvSource({
        "http://localhost:5173, true",
        "https://127.0.0.1, true",
        "http://[::1]:3000, true",
        "http://app.localhost, true",
        "https://example.org, false",
        "http://localhost.example.org, false",
        "http://127.0.0.1.example.org, false",
        "http://notlocalhost, false",
        "null, false"
    })
    void onlyPagesOnThisMachineMayCall(String origin, boolean allowed) {
        Response preflight = api.apply(Request.builder("OPTIONS", "/menu")
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "GET")
                .header("Access-Control-Request-Headers", "prefer")
                .build());
        Response answer = api.apply(
                Request.builder("GET", "/menu").header("Origin", origin).build());

        assertThat(preflight.status()).isEqualTo(allowed ? 204 : 403);
        assertThat(preflight.headers().all("Access-Control-Allow-Headers"))
                .isEqualTo(allowed ? List.of("prefer") : List.of());
        for (Response response : List.of(preflight, answer)) {
            assertThat(response.headers().all("Access-Control-Allow-Origin"))
                    .isEqualTo(allowed ? List.of(origin) : List.of());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "*/*, example=tea, 200, tea",
        "application/json, code=410, 410, {}",
        "*/*, code=404, 400, use 200 or 410",
        "*/*, code=x, 400, status x",
        "*/*, example=coffee, 400, use tea",
        "text/csv, respond-async, 406, declares application/json"
    })
    void whatTheDocumentLacksIsNamed(String accept, String prefer, int status, String text) {
        Response response = api.apply(Request.builder("GET", "/menu")
                .header("Accept", accept)
                .header("Prefer", prefer)
                .build());

        assertThat(response.status()).isEqualTo(status);
        assertThat(new String(((Body.Bytes) response.body()).toByteArray(), UTF_8))
                .contains(text);
    }
}
